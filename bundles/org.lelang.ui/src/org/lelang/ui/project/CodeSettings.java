package org.lelang.ui.project;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.circuit.closed.StateEncoding;
import org.osgi.service.prefs.Preferences;

/**
 * How a project's targets are written, as the options of {@code le compile} say it. Later releases must read these
 * keys.
 *
 * @param options whose package is as it was stored, and may be none that Java takes
 */
public record CodeSettings(StateEncoding encoding, CodeOptions options) {
    public static final CodeSettings DEFAULT = new CodeSettings(StateEncoding.BINARY, CodeOptions.DEFAULT);

    private static final String STYLE = "style";
    private static final String ONE_HOT = "one-hot";
    private static final String DRIVER = "driver";
    private static final String PACKAGE = "package";

    /** What is wrong with them, in words for the user. */
    public Optional<String> fault() {
        return options.javaPackage().filter(name -> !Target.isJavaPackage(name)).map(Target::noJavaPackage);
    }

    static CodeSettings read(Preferences node) {
        CodeStyle style = Stream.of(CodeStyle.values())
                .filter(any -> id(any).equals(node.get(STYLE, "")))
                .findAny()
                .orElse(CodeStyle.FAST);
        return new CodeSettings(
                node.getBoolean(ONE_HOT, false) ? StateEncoding.ONE_HOT : StateEncoding.BINARY,
                new CodeOptions(
                        style,
                        node.getBoolean(DRIVER, false),
                        Optional.of(node.get(PACKAGE, "")).filter(name -> !name.isEmpty())));
    }

    /** What is as by default is left out. */
    void write(Preferences node) {
        put(node, STYLE, options.style() == CodeStyle.FAST ? "" : id(options.style()));
        put(node, ONE_HOT, encoding == StateEncoding.ONE_HOT ? "true" : "");
        put(node, DRIVER, options.driver() ? "true" : "");
        put(node, PACKAGE, options.javaPackage().orElse(""));
    }

    static String id(CodeStyle style) {
        return style.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static void put(Preferences node, String key, String value) {
        if (value.isEmpty()) {
            node.remove(key);
        } else {
            node.put(key, value);
        }
    }
}
