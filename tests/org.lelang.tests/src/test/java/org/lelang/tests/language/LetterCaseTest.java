package org.lelang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Diagnostic;
import org.lelang.tests.support.Programs;

/** A keyword in the wrong case gets its spelling, even where it first reads as a name or as another keyword. */
class LetterCaseTest {
    private static final String EVERY_CONSTRUCT =
            """
            module Leaf:
            Input: A, B;
            Output: X;
            nothing >> pause >> emit X >> wait A >> wait immediate A >> wait immediate not B
            || present A and not B or tick { halt } else { sustain X }
            || present not (A or B) emit X else pause
            || loop { weak abort { pause } when delayed A >> strong abort { pause } when delayed (A) }
            || local S { abort { emit S } when S and A }
            end
            module Main:
            Input: A, B;
            Output: X;
            Run: "." : Leaf;
            automaton
              state s run Leaf / X geometry: <1,2>;
              state t / X geometry: <1,2>;
              state u geometry: <1,2>;
              state v final;
              state w final run Leaf[A\\B];
            transition
              initial final A;
              initial final A and B / X;
              initial final;
              initial not A -> t geometry: <1,2>;
              initial -> s;
              strong s A -> t;
              strong s -> u;
              weak s not A -> v;
              weak final s A;
              strong final s;
              final t;
              final t A or B / X;
              t A geometry: <1,2>;
              t tick -> w;
            end
            """;

    @ParameterizedTest
    @CsvSource({
        "wait Immediate A, Immediate, immediate",
        "abort { halt } when Delayed A, Delayed, delayed",
        "wait NOT A, NOT, not",
        "present Not (A) halt, Not, not",
        "automaton state s; transition initial Not A -> s;, Not, not",
        "Run Other, Run, run",
        "pause >> Run Other, Run, run",
        "automaton state s Run Other; transition, Run, run",
        "wait Tick, Tick, tick"
    })
    void theErrorStandsAtTheWordAndSpellsIt(String body, String written, String keyword) {
        String text = "module Main: Input: A; " + body + " end";
        List<Diagnostic> errors = Programs.errors(Programs.build(text));
        assertEquals(1, errors.size(), errors::toString);
        assertEquals(text.indexOf(written), errors.get(0).location().offset());
        assertTrue(errors.get(0).message().matches(".*(write '|mean )" + keyword + "\\b.*"), errors::toString);
    }

    @Test
    void everyKeywordOfEveryConstructIsSpelt() {
        assertEquals(List.of(), Programs.errors(Programs.build(EVERY_CONSTRUCT)));
        List<String> unspelt = new ArrayList<>();
        Matcher keyword = Pattern.compile("\\b([a-z]{2,}|Input|Output|Run)\\b").matcher(EVERY_CONSTRUCT);
        while (keyword.find()) {
            String word = keyword.group();
            String upper = word.toUpperCase(Locale.ROOT);
            for (String wrong : List.of(upper, upper.charAt(0) + word.substring(1))) {
                String text = EVERY_CONSTRUCT.substring(0, keyword.start())
                        + wrong
                        + EVERY_CONSTRUCT.substring(keyword.end());
                List<Diagnostic> errors = Programs.errors(Programs.build(text));
                if (!wrong.equals(word)
                        && errors.stream()
                                .noneMatch(error -> error.location().offset() == keyword.start()
                                        && error.message().matches(".*(write '|mean '?)" + word + "\\b.*"))) {
                    unspelt.add(text.substring(keyword.start()).lines().findFirst() + ": "
                            + errors.stream().map(Diagnostic::message).toList());
                }
            }
        }
        assertEquals("", String.join("\n", unspelt));
    }
}
