package org.lelang.backends.output;

/**
 * How the targets are generated.
 *
 * @param driver whether to add a program or a test bench that behaves like {@code le run}
 */
public record CodeOptions(CodeStyle style, boolean driver) {
    public static final CodeOptions DEFAULT = new CodeOptions(CodeStyle.FAST, false);
}
