package org.lelang.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Texts of a chosen size, which the benchmarks and the tests share. */
public final class Families {
    private static final String STATION =
            """
            module Station:
            Input: Ask, In, Token, Used;
            Output: Grant, Out, Next, UsedOn, Bad;
            loop { present Token or In { present Ask { emit Grant } else { emit Out } } >> pause }
            || loop { wait immediate Token >> pause >> emit Next }
            || loop { present Used or Grant { emit UsedOn } >> present Used and Grant { emit Bad } >> pause }
            end
            """;

    private Families() {}

    /** The texts for 1 to {@code count}, with each # replaced by the number. */
    public static String repeat(int count, String template, String separator) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> template.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    /**
     * The module Ring. A token goes round, and the first station to ask from there on is granted. Its first output,
     * Bad, is for two grants at once.
     */
    public static String ringArbiter(int stations) {
        String run = "|| run Station[R%d\\Ask, P%1$d\\In, T%1$d\\Token, G%1$d\\Grant, P%d\\Out, T%2$d\\Next,"
                + " U%1$d\\Used, U%d\\UsedOn]\n";
        String runs = IntStream.rangeClosed(1, stations)
                .mapToObj(i -> run.formatted(i, i % stations + 1, i + 1))
                .collect(Collectors.joining());
        return STATION + "module Ring:\nInput: " + repeat(stations, "R#", ", ") + ";\nOutput: Bad, "
                + repeat(stations, "G#", ", ") + ";\nlocal " + repeat(stations, "P#, T#, U#", ", ") + ", U"
                + (stations + 1) + " {\nemit T1\n" + runs + "}\nend\n";
    }

    /**
     * The automaton Large, with no geometry: a ring of the states s0, s1 and so on, and from each two more transitions
     * to states that are less than {@code reach} ahead.
     */
    public static String automaton(int states, int reach) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("module Large:\nInput: A, B;\nOutput: X, Y;\nautomaton\n");
        IntStream.range(0, states).forEach(i -> text.append("state s" + i + ";\n"));
        text.append("transition\ninitial -> s0;\n");
        for (int i = 0; i < states; i++) {
            text.append("s" + i + " A / X -> s" + (i + 1) % states + ";\n");
            for (String more : List.of("B", "not A and not B / Y")) {
                text.append("s" + i + " " + more + " -> s" + (i + random.nextInt(reach)) % states + ";\n");
            }
        }
        return text + "end\n";
    }
}
