package org.lelang.backends.output;

import java.util.Optional;

/**
 * How the targets are generated.
 *
 * @param driver whether to add a program or a test bench that behaves like {@code le run}
 * @param javaPackage a name that Java takes for a package, if the class is to be in one
 */
public record CodeOptions(CodeStyle style, boolean driver, Optional<String> javaPackage) {
    public static final CodeOptions DEFAULT = new CodeOptions(CodeStyle.FAST, false);

    public CodeOptions(CodeStyle style, boolean driver) {
        this(style, driver, Optional.empty());
    }
}
