package org.lelang.backends.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;

/** Writes a program that runs the generated class as {@code le run} runs the module. */
final class JavaDriver {
    /** A string constant holds at most 65,535 bytes, and a method some thousands of them. */
    private static final int PIECE_LENGTH = 4_000;

    private JavaDriver() {}

    static GeneratedFile write(TargetNames names, Optional<String> javaPackage) {
        String driver = names.module() + "_main";
        CodeLines out = CodeLines.headed(
                "//",
                names,
                "Usage: java " + javaPackage.map(name -> name + ".").orElse("") + driver + " [TRACE]\n"
                        + "Answers each instant of the trace, or of standard input, as le run does.");
        javaPackage.ifPresent(name -> out.addBlock("package " + name + ";").blank());
        out.open("public final class " + driver + " {");
        table(out, "INPUTS", names, names.inputPorts());
        table(out, "OUTPUTS", names, names.outputPorts());
        out.addBlock(CodeTemplate.of(JavaDriver.class, "driver.java.in")
                .with("M", names.module())
                .with("NAME", names.original().name())
                .with("WARNINGS", FaultBits.warnings())
                .text());
        return out.close("}").toFile(driver + ".java");
    }

    private static void table(CodeLines out, String constant, TargetNames names, List<TargetPort> ports) {
        List<String> signals = ports.stream()
                .map(port -> names.original().declaration(port.first()).name() + ":"
                        + port.size().orElse(0)
                        + port.type()
                                .map(type -> ":" + port.value() + ":" + type.low() + ":" + type.high())
                                .orElse(""))
                .toList();
        List<String> pieces = new ArrayList<>();
        int from = 0;
        while (from < signals.size()) {
            StringJoiner piece = new StringJoiner(",", "\"", "\"");
            while (from < signals.size() && piece.length() < PIECE_LENGTH) {
                piece.add(signals.get(from++));
            }
            pieces.add(piece.toString());
        }
        out.add("private static final java.util.Map<String, Signal$> " + constant + " = declared("
                + String.join(", ", pieces) + ");");
    }
}
