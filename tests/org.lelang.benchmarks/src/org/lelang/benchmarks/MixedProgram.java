package org.lelang.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A call tree of different seeded random modules. A caller runs its callees in parallel, in sequence, or in the states
 * of an automaton. Each has the outputs X and Y, which answer at once, and F, which only ever follows a pause. In
 * parallel, X feeds the next sibling and F the one before, so there is feedback but no cycle, which the peers refuse.
 *
 * <p>With data, each module also reads the value N and adds to the sum V, and has variables, counts, traps and
 * suspension. Two outputs tell of the sum, so a wrong value shows in the statuses.
 */
public final class MixedProgram {
    static final String MAIN = "MIXED";
    static final String DATA_MAIN = "DATA";

    private static final List<String> INPUTS = List.of("A", "B", "C", "D");
    private static final String HEADER = ":\nInput: A, B, C, D;\nOutput: X, Y, F;\n";

    private final Random random;
    private final Map<String, String> files = new LinkedHashMap<>();

    private final boolean data;

    private MixedProgram(int seed, boolean data) {
        this.data = data;
        random = new Random(seed);
    }

    /** At least three modules, callees first. */
    public static Map<String, String> files(int modules) {
        MixedProgram program = new MixedProgram(modules, false);
        List<String> callees = program.callees(modules - 1, 4);
        program.files.put(
                MAIN + ".le",
                "module " + MAIN + ":\nInput: A, B, C, D;\nOutput: X, Y, " + links(callees.size()) + ";\n"
                        + program.parallel(callees) + "\nend\n");
        return program.files;
    }

    /** The same with data. */
    static Map<String, String> dataFiles(int modules) {
        MixedProgram program = new MixedProgram(modules, true);
        List<String> callees = program.callees(modules - 1, 4);
        program.files.put(
                DATA_MAIN + ".le",
                """
        module %s:
        Input: A, B, C, D;
        Output: X, Y, Odd, High, %s;
        local N : 0..99, V : 0..9999999 combine + {
        var n : 0..99 { loop { n := (n * 21 + 13) mod 100 >>
        present A { n := (n + 1) mod 100 } >> emit N(n) >> pause } } ||
        loop { present V { if ?V mod 2 = 1 { emit Odd } >> if ?V > 150 { emit High } } >> pause } ||
        %s
        }
        end
        """
                        .formatted(DATA_MAIN, links(callees.size()), program.parallel(callees)));
        return program.files;
    }

    /** A module that tests B wherever it tested A, and the reverse. */
    public static String edited(String module) {
        int body = module.indexOf(HEADER) + HEADER.length();
        String swapped = Pattern.compile("\\b[AB]\\b")
                .matcher(module.substring(body))
                .replaceAll(input -> input.group().equals("A") ? "B" : "A");
        return module.substring(0, body) + swapped + ";; edited\n";
    }

    /** Shares so many modules among at most so many subtrees. */
    private List<String> callees(int modules, int most) {
        int[] sizes = new int[Math.min(modules, most)];
        for (int i = 0; i < modules; i++) {
            sizes[i < sizes.length ? i : random.nextInt(sizes.length)]++;
        }
        return IntStream.of(sizes).mapToObj(this::module).toList();
    }

    private String module(int modules) {
        List<String> callees = callees(modules - 1, 2 + random.nextInt(3));
        int kind = random.nextInt(10);
        String body;
        if (kind < 3) {
            body = automaton(callees);
        } else if (callees.isEmpty()) {
            body = repeated(statement(3));
        } else if (kind < 8 && callees.size() > 1) {
            body = repeated(rarelyAborted("local " + links(callees.size()) + " {\n" + parallel(callees) + "\n}"));
        } else {
            body = repeated(
                    callees.stream().map(callee -> rarelyAborted(run(callee))).collect(Collectors.joining(" >>\n")));
        }
        String name = "M" + (files.size() + 1);
        files.put(
                name + ".le",
                "module " + name + HEADER + (data ? "Input: N : 0..99;\nOutput: V : 0..9999999 combine +;\n" : "")
                        + body + "\nend\n");
        return name;
    }

    private static String repeated(String body) {
        return "loop {\n" + body + " >>\npause >> emit F\n}";
    }

    private String rarelyAborted(String body) {
        return pick("", "strong ") + "abort { " + body + " } when delayed " + rareTest();
    }

    private static String links(int callees) {
        return IntStream.range(1, callees).mapToObj(i -> "S" + i + ", F" + i).collect(Collectors.joining(", "));
    }

    private String parallel(List<String> callees) {
        List<String> runs = new ArrayList<>();
        for (int i = 0; i < callees.size(); i++) {
            boolean last = i == callees.size() - 1;
            List<String> inputs = shuffledInputs();
            inputs.set(0, i > 0 ? "S" + i : inputs.get(0));
            inputs.set(1, last ? inputs.get(1) : "F" + (i + 1));
            runs.add(run(callees.get(i), inputs, last ? "X" : "S" + (i + 1), i > 0 ? "F" + i : "Y"));
        }
        return String.join(" ||\n", runs);
    }

    private String run(String callee) {
        return run(callee, shuffledInputs(), "X", pick("X", "Y"));
    }

    private static String run(String callee, List<String> inputs, String x, String f) {
        return "run " + callee
                + IntStream.range(0, INPUTS.size())
                        .mapToObj(i -> inputs.get(i) + "\\" + INPUTS.get(i))
                        .collect(Collectors.joining(", ", "[", ", " + x + "\\X, " + f + "\\F]"));
    }

    private String automaton(List<String> callees) {
        int count = Math.max(callees.size() + 1, 3 + random.nextInt(4));
        StringBuilder states = new StringBuilder("automaton\n");
        StringBuilder transitions = new StringBuilder("transition\ninitial -> s0;\n");
        for (int state = 0; state < count; state++) {
            boolean runs = state < callees.size();
            states.append("state s" + state + (runs ? " " + run(callees.get(state)) : "")
                    + (state == count - 1 ? " / F" : "") + ";\n");
            for (int target : new int[] {(state + 1) % count, random.nextInt(count)}) {
                transitions.append(
                        (runs ? pick("strong ", "weak ") : "") + "s" + state + " " + (runs ? rareTest() : test())
                                + (data ? pick("", " / X", " / Y", " / V(?N)", " / X, V(1)") : pick("", " / X", " / Y"))
                                + " -> s" + target + ";\n");
            }
        }
        return states.append(transitions).toString().strip();
    }

    /** Esterel v5 loses control when it suspends a parallel with an ended branch, so only these are suspended. */
    private String dataLeaf() {
        int number = 2 + random.nextInt(5);
        String leaf = pick(
                "wait " + number + " times (" + test() + ") >> emit X",
                "var n : 0..99 := ?N { wait " + test() + " >> if n < ?N { emit Y } else { emit V(n) } }",
                "var n : 0..99 { repeat " + number + " { wait " + test()
                        + " >> n := (n * 3 + ?N) mod 100 } >> emit V(n) }",
                "wait " + test() + " >> emit V(?N / " + number + ")");
        return random.nextInt(4) == 0 ? "suspend { " + leaf + " } when delayed " + test() : leaf;
    }

    private String statement(int depth) {
        if (data && random.nextInt(depth == 0 ? 2 : 6) == 0) {
            return depth == 0
                    ? dataLeaf()
                    : "trap T" + depth + " { " + statement(depth - 1) + " >> exit T" + depth + " ||\n"
                            + statement(depth - 1) + " >> halt }";
        }
        if (depth == 0) {
            return pick("pause", "wait " + test(), "wait " + test() + " >> emit X", "wait " + test() + " >> emit Y");
        }
        String first = statement(depth - 1);
        return switch (random.nextInt(7)) {
            case 0, 1, 2 -> first + " >>\n" + statement(depth - 1);
            case 3 -> "{ " + first + " ||\n" + statement(depth - 1) + " }";
            case 4 -> "present " + test() + " { " + first + " } else { " + statement(depth - 1) + " }";
            case 5 -> pick("", "strong ") + "abort { " + first + " } when delayed " + test() + " >> emit X";
            default -> "abort { sustain Y || " + first + " } when delayed " + test();
        };
    }

    private String test() {
        List<String> inputs = shuffledInputs();
        return inputs.get(0)
                + pick("", "", " and " + inputs.get(1), " or " + inputs.get(1), " and not " + inputs.get(1));
    }

    private String rareTest() {
        return shuffledInputs().stream().map(input -> pick("", "not ") + input).collect(Collectors.joining(" and "));
    }

    private List<String> shuffledInputs() {
        List<String> inputs = new ArrayList<>(INPUTS);
        Collections.shuffle(inputs, random);
        return inputs;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
