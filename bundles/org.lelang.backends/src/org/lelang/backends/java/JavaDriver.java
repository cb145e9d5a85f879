package org.lelang.backends.java;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;

/** Writes a program that runs the generated class as {@code le run} runs the module. */
final class JavaDriver {
    /** A string constant holds at most 65,535 bytes, and a method some thousands of them. */
    private static final int PIECE_LENGTH = 4_000;

    private static final String BODY =
            """
            private final $Class program = new $Class();
            private final boolean[] inputs = new boolean[INPUTS.size()];
            private final boolean[] outputs = new boolean[OUTPUTS.size()];
            private final java.io.PrintStream out =
                    new java.io.PrintStream(new java.io.BufferedOutputStream(System.out));
            private String file = "<stdin>";
            private int line;
            /** The place of the last word of the instant under way, or nothing between instants. */
            private String place = "";
            private boolean afterArrow;
            private boolean reset;

            private $Class_main() {}

            public static void main(String[] arguments) {
                $Class_main driver = new $Class_main();
                if (arguments.length > 1) {
                    driver.stop(2, "usage: java $Class_main [TRACE]");
                }
                boolean named = arguments.length == 1 && !arguments[0].equals("-");
                driver.file = named ? arguments[0] : driver.file;
                try (java.io.InputStream in = named ? new java.io.FileInputStream(driver.file) : System.in) {
                    driver.run(new java.io.BufferedReader(new java.io.InputStreamReader(in, "UTF-8")));
                } catch (java.io.IOException failure) {
                    driver.stop(2, "cannot read " + driver.file + ": " + failure.getMessage());
                }
            }

            private void run(java.io.BufferedReader in) throws java.io.IOException {
                for (String text = in.readLine(); text != null; text = in.readLine()) {
                    line++;
                    java.util.regex.Matcher word = WORD.matcher(text);
                    while (word.find() && text.charAt(word.start()) != '%') {
                        boolean first = place.isEmpty();
                        place = file + ":" + line + ":" + (word.start() + 1);
                        take(word.group(), first);
                    }
                    if (out.checkError()) {
                        stop(2, "cannot write to standard output");
                    }
                }
                if (!place.isEmpty()) {
                    stop(1, place + ": error[syntax]: ';' is missing at the end of the last instant");
                }
            }

            private void take(String word, boolean first) {
                if (word.equals(";")) {
                    answer();
                } else if (word.equals("!reset") && first) {
                    reset = true;
                } else if (word.equals("=>") && !afterArrow && !reset) {
                    afterArrow = true;
                } else if (reset || !word.matches("\\\\w+")) {
                    stop(1, place + ": error[syntax]: a trace holds 'INPUTS => OUTPUTS ;', '!reset;' and '%' comments");
                } else if (!(afterArrow ? OUTPUTS : INPUTS).containsKey(word)) {
                    String kind = afterArrow ? "output " : "input ";
                    stop(1, place + ": error[unknown-signal]: $Module has no " + kind + word);
                } else if (!afterArrow) {
                    inputs[INPUTS.get(word)] = true;
                }
            }

            private void answer() {
                if (reset) {
                    program.reset();
                    out.println("!reset;");
                } else {
                    program.step(inputs, outputs);
                    out.println(present(INPUTS, inputs) + "=> " + present(OUTPUTS, outputs) + ";");
                }
                java.util.Arrays.fill(inputs, false);
                place = "";
                afterArrow = false;
                reset = false;
            }

            private void stop(int status, String message) {
                out.flush();
                System.err.println(message);
                System.exit(status);
            }

            private static String present(java.util.Map<String, java.lang.Integer> signals, boolean[] values) {
                StringBuilder names = new StringBuilder();
                signals.forEach((name, number) -> names.append(values[number] ? name + " " : ""));
                return names.toString();
            }

            private static java.util.Map<String, java.lang.Integer> numbered(String... pieces) {
                java.util.Map<String, java.lang.Integer> numbers = new java.util.LinkedHashMap<>();
                for (String piece : pieces) {
                    for (String name : piece.split(",")) {
                        numbers.put(name, numbers.size());
                    }
                }
                return numbers;
            }""";

    private JavaDriver() {}

    static GeneratedFile write(TargetNames names) {
        String driver = names.module() + "_main";
        CodeLines out = CodeLines.headed(
                "//",
                names,
                "Usage: java " + driver + " [TRACE]\n"
                        + "Answers each instant of the trace, or of standard input, as le run does.");
        out.open("public final class " + driver + " {");
        out.add("private static final java.util.regex.Pattern WORD =");
        out.addBlock("    java.util.regex.Pattern.compile(\"%|=>|![A-Za-z]*|\\\\w+|[^\\\\s\\\\h,\\\\x{FEFF}]\");");
        table(out, "INPUTS", names.original().inputs());
        table(out, "OUTPUTS", names.original().outputs());
        out.blank()
                .addBlock(BODY.replace("$Class", names.module())
                        .replace("$Module", names.original().name()));
        return out.close("}").toFile(driver + ".java");
    }

    private static void table(CodeLines out, String constant, List<String> signals) {
        List<String> pieces = new ArrayList<>();
        int from = 0;
        while (from < signals.size()) {
            StringJoiner piece = new StringJoiner(",", "\"", "\"");
            while (from < signals.size() && piece.length() < PIECE_LENGTH) {
                piece.add(signals.get(from++));
            }
            pieces.add(piece.toString());
        }
        out.add("private static final java.util.Map<String, java.lang.Integer> " + constant + " = numbered("
                + String.join(", ", pieces) + ");");
    }
}
