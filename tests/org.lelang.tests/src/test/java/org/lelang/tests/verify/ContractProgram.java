package org.lelang.tests.verify;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.tests.support.Programs;

/**
 * A random program with contracts, small enough for a {@link PlainSearch}. Most contracts hold for a callee alone, and
 * the caller is apt to spoil them: it starts late, restarts, suspends, sets parameters, emits too, and closes rings.
 */
final class ContractProgram {
    /** A body, and guarantees that it keeps when it runs alone on inputs of at most 2. */
    private static final List<List<String>> CALLEES = List.of(
            List.of("sustain Y(?X)", "?Y <= 2", "?Y = ?X", "Y"),
            List.of("sustain Y(pre(?X))", "?Y <= 2", "?Y = pre(?X)"),
            List.of("every Go { emit Y(min(?X + K, 3)) }", "?Y <= 2 + K", "not Y or Go", "Y or ?Y = pre(?Y)"),
            List.of("loop { if Go { n := min(n + 1, 2) } >> emit Y(n) >> pause }", "?Y <= 2", "?Y >= pre(?Y)"),
            List.of("loop { emit Y(n) >> n := ?X + K - 1 >> pause }", "?Y <= 2", "?Y = pre(?X)"),
            List.of("wait 2 times Go >> emit P >> emit Y(K)", "?Y <= 1", "not P or Go", "P = Y"),
            List.of("loop { emit P >> pause >> pause }", "P <> pre(P)", "?Y = 0"),
            List.of("loop { emit Y(3 / (3 - ?X) - 1) >> pause }", "?Y <= 2"));

    private static final List<String> CONTEXTS = List.of(
            "#", "#", "#", "#", "wait A >> #", "suspend { # } when A", "every A { # }", "abort { # } when F >> #");

    private static final List<String> OTHERS = List.of(
            "nothing",
            "nothing",
            "nothing",
            "wait A >> emit L(3)",
            "every A { emit F }",
            "emit M(?V)",
            "if ?V = 3 and ?W > 2 { emit F }",
            "wait 3 times A >> if ?L > ?M { emit F } else { emit W(1) }");

    private static final List<String> GUESSES = List.of("?Y <= 1", "not P", "Y", "?Y <= 2", "?Y <> ?X");

    private final Random random;

    private ContractProgram(Random random) {
        this.random = random;
    }

    /** Those that have no error, by their seeds. */
    static Stream<String> legal(int count) {
        return IntStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> new ContractProgram(new Random(seed * 7919L)).text())
                .filter(text -> Programs.errors(Programs.build(text)).isEmpty())
                .limit(count);
    }

    private String text() {
        return callee("First") + callee("Second")
                + "module Main:\nInput: A, V : 0..3;\nOutput: W : 0..3;\n"
                + pick(List.of("Assume: ?V <= 2;\n", "Assume: ?V <= 2;\n", "Assume: ?V <= 1 or A;\n", ""))
                + "Guarantee: " + pick(List.of("?W <= 2", "?W <= 2", "?W <= 1 or W")) + ";\n"
                + "local F, L : 0..3" + pick(List.of("", "", " := 3", " combine max")) + ", M : 0..3 {\n{ "
                + run("First", pick(List.of("V", "V", "V", "M")), "L") + " } ||\n{ "
                + run("Second", "L", "M") + " } ||\n{ "
                + run(pick(List.of("First", "Second")), "M", pick(List.of("W", "W", "W", "L"))) + " } ||\n{ "
                + pick(OTHERS) + " }\n}\nend\n";
    }

    private String callee(String name) {
        List<String> kind = pick(CALLEES);
        return "module " + name
                + ":\nParam: K : 0..3 := 1;\nInput: Go, X : 0..3;\nOutput: P, Y : 0..3;\nVar: n : 0..3;\n"
                + (random.nextInt(4) == 0 ? "" : "Assume: ?X <= 2;\n")
                + "Guarantee: " + kind.get(1) + ";\n"
                + "Guarantee: " + pick(random.nextInt(5) == 0 ? GUESSES : kind.subList(1, kind.size())) + ";\n"
                + kind.get(0) + "\nend\n";
    }

    private String run(String module, String input, String output) {
        return pick(CONTEXTS)
                .replace(
                        "#",
                        "run " + module + "[A\\Go, F\\P, " + input + "\\X, " + output + "\\Y"
                                + pick(List.of("", "", "", ", 2\\K", ", 0\\K")) + "]");
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
