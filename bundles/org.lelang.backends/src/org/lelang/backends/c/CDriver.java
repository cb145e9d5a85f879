package org.lelang.backends.c;

import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.module.ModuleInterface;

/** Writes a program that runs the generated C as {@code le run} runs the module. */
final class CDriver {
    /** Room to show a mistyped name whole, and to tell a name that is too long from every real one. */
    private static final int SPARE_LENGTH = 64;

    private CDriver() {}

    static GeneratedFile write(TargetNames names) {
        String module = names.module();
        ModuleInterface signals = names.original();
        CodeLines out = CodeLines.headed(
                "//",
                names,
                "Build: cc -o " + module + " " + module + ".c " + module + "_main.c\n"
                        + "Usage: ./" + module + " [TRACE]\n"
                        + "Answers each instant of the trace, or of standard input, as le run does.");
        int longest = signals.signals().stream().mapToInt(String::length).max().orElse(0);
        return out.addBlock(CodeTemplate.of(CDriver.class, "driver.c.in")
                        .with("M", module)
                        .with("NAME", signals.name())
                        .with("LONGEST", longest + SPARE_LENGTH)
                        .with("WARNINGS", FaultBits.warnings())
                        .with("SIGNALS", CSignals.write(names))
                        .text())
                .toFile(module + "_main.c");
    }
}
