package org.lelang.tests.support;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Programs of a chosen size. */
public final class Families {
    private Families() {}

    /** The texts for 1 to {@code count}, with each # replaced by the number. */
    public static String repeat(int count, String template, String separator) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> template.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    /** A ring of stations, cut wherever the token is, with an output Clash for two grants at once. */
    public static String ringArbiter(int stations) {
        String run = " || run Station[R#\\Ask, P#\\In, T#\\Token, G#\\Grant, P+\\Out, T+\\Next,"
                + " U#\\Used, U*\\UsedOn]\n";
        String runs = IntStream.rangeClosed(1, stations)
                .mapToObj(i -> run.replace("#", "" + i)
                        .replace("+", "" + (i % stations + 1))
                        .replace("*", "" + (i + 1)))
                .collect(Collectors.joining());
        return """
                module Station: Input: Ask, In, Token, Used; Output: Grant, Out, Next, UsedOn, Clash;
                loop { present Token or In { present Ask { emit Grant } else { emit Out } } >> pause }
                || loop { wait immediate Token >> pause >> emit Next }
                || loop { present Used or Grant { emit UsedOn } >> present Used and Grant { emit Clash } >> pause }
                end
                """
                + "module Main: Input: " + repeat(stations, "R#", ", ") + "; Output: Clash, "
                + repeat(stations, "G#", ", ") + ";\n"
                + "local " + repeat(stations + 1, "P#, T#, U#", ", ") + " { emit T1\n" + runs + "} end\n";
    }
}
