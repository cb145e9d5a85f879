package org.lelang.tests.diagram;

import java.util.List;
import java.util.Random;

/** A file with an automaton M between two other modules, in a random manner of spelling, spacing and commenting. */
final class RandomFile {
    static final String BEFORE = ";; first\nmodule Before: Output: X;\n  emit   X ;; keep\nend\n";
    static final String AFTER = "\nmodule After:\nautomaton state s0; transition initial -> s0; end ;; last";

    static final List<String> TESTS = List.of("", "A", "not B", "A and ( B or C )", "~ A & B", "tick", "{ A or B }");
    static final List<String> ACTIONS = List.of("", "X", "X , Y", "Y Z", "Z");
    static final List<String> RUNS = List.of("", "", "Before", "Before [ Y \\ X ]");

    private final Random random;
    private final StringBuilder text = new StringBuilder(BEFORE);
    private final String newline;
    private final boolean wild;
    private int comments;

    private RandomFile(Random random) {
        this.random = random;
        newline = pick(random, List.of("\n", "\n", "\r\n", "\r"));
        wild = random.nextBoolean();
    }

    static String text(Random random) {
        return new RandomFile(random).write();
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String write() {
        boolean galaxy = random.nextInt(4) == 0;
        String colon = galaxy ? " :" : "";
        statement("module M :");
        statement(pick(random, List.of("Input : A , B ;", "Input : A ; Output : X ;", "")));
        statement(galaxy ? "" : "automaton");
        int states = 1 + random.nextInt(5);
        for (int i = 0; i < states; i++) {
            statement("state" + colon + " s" + i + part(" run ", RUNS) + part(" / ", ACTIONS) + geometry(i) + " ;");
        }
        statement("transition" + colon);
        for (int i = random.nextInt(9); i > 0; i--) {
            String source = "s" + random.nextInt(states);
            String test = pick(random, TESTS);
            String target = random.nextInt(6) == 0 ? "" : " -> s" + random.nextInt(states);
            String geometry = geometry(i + 7);
            statement(pick(
                            random,
                            List.of("initial", source, source, "weak " + source, "strong " + source, "final " + source))
                    + (galaxy && !test.isEmpty() ? " [ " + test + " ]" : " " + test)
                    + part(" / ", ACTIONS)
                    + target
                    + geometry
                    + (target.isEmpty() || !geometry.isEmpty() || random.nextInt(4) > 0 ? " ;" : ""));
        }
        return text + "end" + AFTER;
    }

    private String part(String prefix, List<String> choices) {
        String choice = pick(random, choices);
        return choice.isEmpty() ? "" : prefix + choice;
    }

    private String geometry(int place) {
        return random.nextInt(3) > 0 ? "" : " geometry : < " + 200 * place + ".0 , " + random.nextInt(400) + " >";
    }

    private void statement(String words) {
        String[] split = words.strip().split(" +");
        for (int i = 0; i < split.length; i++) {
            text.append(split[i]);
            if (i + 1 < split.length) {
                boolean mayTouch = !Character.isLetterOrDigit(split[i].charAt(0)) || ";,:".contains(split[i + 1]);
                text.append(
                        wild && random.nextInt(7) == 0
                                ? comment()
                                : pick(random, List.of(" ", "\t ", mayTouch ? "" : " ")));
            }
        }
        switch (random.nextInt(wild ? 6 : 4)) {
            case 0 -> text.append(comment());
            case 1 -> text.append(newline).append(comment());
            case 4 -> text.append(" ");
            case 5 -> text.append(words.endsWith(";") ? "" : " ");
            default -> text.append(newline).append("  ");
        }
    }

    private String comment() {
        boolean mayTouch = text.charAt(text.length() - 1) != ';' && random.nextBoolean();
        return (mayTouch ? "" : " ") + ";; note " + comments++ + " é -> s0; " + newline + "  ";
    }
}
