package org.lelang.tests.backends;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.lelang.tests.support.RandomProgram;

/** Programs made of many random ones, which are what the fast paths of the C target are for. */
final class WideProgram {
    private static final List<String> INPUTS = List.of("A", "B", "C");
    private static final List<String> OUTPUTS = List.of("X", "Y", "Z");

    private WideProgram() {}

    /**
     * One program many times over. Each of its signals is either its own, shared by all, or for an input an earlier
     * copy's output; and the signals are declared by name, by copy, backwards or in no order.
     */
    static String copies(Random random, RandomProgram program, String name) {
        int copies = 8 + random.nextInt(random.nextBoolean() ? 20 : 130);
        int[] wiring = random.ints(6, 0, 8).toArray();
        Set<String> inputs = new LinkedHashSet<>(List.of("Stop"));
        Set<String> outputs = new LinkedHashSet<>();
        List<String> runs = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            List<String> renamings = new ArrayList<>();
            for (int i = 0; i < INPUTS.size(); i++) {
                boolean fed = i == 2 && wiring[i] < 4 && wiring[3 + i] > 0 && copy % 3 > 0;
                String actual = fed ? OUTPUTS.get(i) + (copy - 1) : INPUTS.get(i) + (wiring[i] == 7 ? copy % 2 : copy);
                if (!fed) {
                    inputs.add(actual);
                }
                String emitted = OUTPUTS.get(i) + (wiring[3 + i] == 0 ? 0 : copy);
                outputs.add(emitted);
                renamings.addAll(List.of(actual + "\\" + INPUTS.get(i), emitted + "\\" + OUTPUTS.get(i)));
            }
            runs.add("run Copy[" + String.join(", ", renamings) + "]");
        }
        return program.text().replace("module Main", "module Copy") + "module " + name + ": Input: "
                + declare(random, inputs) + "; Output: "
                + declare(random, outputs) + ";\nloop { " + (random.nextBoolean() ? "strong " : "") + "abort { "
                + String.join(" ||\n", runs) + " } when delayed Stop and A0 and B0 }\nend\n";
    }

    /** Different programs, in sequences and in the states of automata, so that most are idle at any time. */
    static String mixture(Random random, List<RandomProgram> programs, String name) {
        StringBuilder text = new StringBuilder();
        Deque<String> modules = new ArrayDeque<>();
        for (RandomProgram program : programs) {
            String prefix = "P" + modules.size();
            text.append(program.text().replaceAll("\\b(Main|M\\d)\\b", prefix + "$1"));
            // A program that heard the others' outputs could close a cycle.
            text.append(
                    """
                    module #: Input: A, B, C; Output: X, Y, Z;
                    local S, T, U { abort {
                      run #Main[S\\X, T\\Y, U\\Z] ||
                      loop { present S { emit X } >> present T { emit Y } >> present U { emit Z } >> pause }
                    } when delayed S and A and B } end
                    """
                            .replace("#", prefix));
            modules.add(prefix);
        }
        while (modules.size() > 1) {
            String first = modules.remove();
            String second = modules.remove();
            modules.add(modules.isEmpty() ? name : "N" + text.length());
            String body =
                    switch (random.nextInt(4)) {
                        case 0 -> "local S { run #1[S\\Z] || run #2[S\\A, Z\\X] }";
                        case 1 -> "loop { abort { run #1 } when delayed A and B >> run #2[B\\A] }";
                        case 2 ->
                            "run #1[Y\\X, X\\Y] || loop { wait C >> strong abort { run #2 } when delayed A and not B }";
                        default ->
                            "automaton state p run #1; state q run #2 / X; transition initial -> p;"
                                    + " strong p A and B and C -> q; p -> q; weak q A and not C -> p; q B / Y -> q;";
                    };
            text.append("module " + modules.getLast() + ": Input: A, B, C; Output: X, Y, Z;\n"
                    + body.replace("#1", first).replace("#2", second) + "\nend\n");
        }
        return text.toString();
    }

    private static String declare(Random random, Set<String> signals) {
        List<String> order = new ArrayList<>(signals);
        switch (random.nextInt(5)) {
            case 0 -> Collections.shuffle(order, random);
            case 1 -> Collections.reverse(order);
            case 2, 3 -> order.sort(Comparator.comparing(signal -> signal.charAt(0)));
            default -> Collections.rotate(order, random.nextInt(3));
        }
        return String.join(", ", order);
    }
}
