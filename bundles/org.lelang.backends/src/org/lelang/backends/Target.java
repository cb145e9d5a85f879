package org.lelang.backends;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a module can be compiled to. */
public enum Target {
    C("C99 source and header"),
    JAVA("Java class"),
    VHDL("VHDL entity"),
    VERILOG("Verilog module"),
    BLIF("BLIF netlist"),
    AIGER("AIGER netlist"),
    LUSTRE("Lustre node"),
    ESTEREL("Esterel module"),
    SMV("SMV model");

    private final String description;

    Target(String description) {
        this.description = description;
    }

    /** The target with this {@link #id}, in any letter case. */
    public static Optional<Target> named(String id) {
        return Stream.of(values())
                .filter(target -> target.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** Its name on the command line and in a project's settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }
}
