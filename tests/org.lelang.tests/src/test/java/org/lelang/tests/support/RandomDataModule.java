package org.lelang.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.tests.support.RandomDataScope.Name;
import org.lelang.tests.support.RandomDataScope.Role;
import org.lelang.tests.support.RandomDataScope.Sort;

/** The text of a random module with every statement that has to do with data. All have the same signals. */
final class RandomDataModule {
    private static final List<Name> PORTS = List.of(
            new Name("A", Role.INPUT, Sort.PURE),
            new Name("B", Role.INPUT, Sort.PURE),
            new Name("N", Role.INPUT, Sort.SMALL),
            new Name("W", Role.INPUT, Sort.WIDE),
            new Name("F", Role.INPUT, Sort.BOOL),
            new Name("R", Role.INPUT, Sort.REAL),
            new Name("X", Role.EMITTED, Sort.PURE),
            new Name("Y", Role.EMITTED, Sort.PURE),
            new Name("U", Role.EMITTED, Sort.SMALL),
            new Name("V", Role.EMITTED, Sort.SIGNED),
            new Name("H", Role.EMITTED, Sort.WIDE),
            new Name("G", Role.EMITTED, Sort.BOOL),
            new Name("Z", Role.EMITTED, Sort.REAL));

    private final Random random;
    private final List<String> callees;
    private int names;

    RandomDataModule(Random random, List<String> callees) {
        this.random = random;
        this.callees = callees;
    }

    String text(String name, boolean main) {
        RandomDataScope scope = new RandomDataScope(random, PORTS)
                .with(new Name("P", Role.PARAM, Sort.SMALL))
                .with(new Name("K", Role.PARAM, Sort.BOOL))
                .with(new Name("I[0]", Role.INPUT, Sort.PURE))
                .with(new Name("I[1]", Role.INPUT, Sort.PURE))
                .with(new Name("Q[0]", Role.EMITTED, Sort.SMALL))
                .with(new Name("Q[1]", Role.EMITTED, Sort.SMALL));
        StringBuilder text = new StringBuilder(
                "module " + name + ":\nConst: Two = 2, Ten = 5 * Two;\nParam: P : 0..Ten / 2 := Two, K : bool;\n");
        for (Name port : PORTS) {
            text.append(port.role() == Role.INPUT ? "Input: " : "Output: ");
            text.append(declare(scope, port.text(), port.sort(), main)).append(";\n");
        }
        text.append("Input: I[Two];\nOutput: ")
                .append(declare(scope, "Q[2]", Sort.SMALL, main))
                .append(";\n");
        if (scope.oneIn(3)) {
            text.append(scope.oneIn(2) ? "Assume: " : "Guarantee: ")
                    .append(scope.test(2))
                    .append(";\n");
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            Name variable = variable(scope);
            text.append("Var: ").append(declare(scope, variable)).append(";\n");
            scope = scope.with(variable);
        }
        String body = scope.oneIn(4) ? automaton(scope) : statement(scope, 3 + random.nextInt(3), 0);
        boolean loops = !body.startsWith("automaton") && (main || scope.oneIn(3));
        return text + (loops ? "loop { " + lasting(scope, body) + " }" : body) + "\nend\n";
    }

    private String statement(RandomDataScope scope, int depth, int traps) {
        if (depth == 0) {
            return leaf(scope, traps);
        }
        int less = depth - 1;
        return switch (random.nextInt(20)) {
            case 0, 1, 2, 3, 4 ->
                IntStream.range(0, 2 + random.nextInt(3))
                        .mapToObj(i -> statement(scope, random.nextInt(depth), traps))
                        .collect(Collectors.joining(" >>\n", "{ ", " }"));
            case 5, 6 -> parallel(scope, less, traps);
            case 7, 8 ->
                scope.any(List.of("if ", "present "))
                        + scope.test(2)
                        + block(scope, less, traps)
                        + (scope.oneIn(3) ? "" : " else" + block(scope, less, traps));
            case 9 -> "loop { " + lasting(scope, statement(scope, less, traps)) + " }";
            case 10, 11 ->
                scope.any(List.of("abort", "weak abort", "strong abort", "strong abort")) + block(scope, less, traps)
                        + " when " + (scope.oneIn(2) ? "delayed " : "") + trigger(scope);
            case 12 ->
                "suspend" + block(scope, less, traps) + " when " + (scope.oneIn(2) ? "delayed " : "") + scope.test(1);
            case 13, 14 -> "trap T" + traps + block(scope, less, traps + 1);
            case 15 -> {
                Name local = new Name("L" + names++, Role.EMITTED, scope.any(List.of(Sort.values())));
                RandomDataScope inner =
                        scope.with(local).with(local).with(local).with(local);
                if (scope.oneIn(4)) {
                    // It hides the module's own array, and callees get it by name.
                    yield "local " + declare(scope, "Q[Two]", Sort.SMALL, true) + block(scope, less, traps);
                }
                yield "local " + declare(scope, local.text(), local.sort(), true) + block(inner, less, traps);
            }
            case 16 -> {
                Name variable = variable(scope);
                RandomDataScope inner = scope.with(variable);
                Name second = variable(inner);
                yield "var " + declare(scope, variable)
                        + (scope.oneIn(2)
                                ? block(inner, less, traps)
                                : ", " + declare(inner, second) + block(inner.with(second), less, traps));
            }
            case 17 -> "repeat " + scope.count() + " { " + lasting(scope, statement(scope, less, traps)) + " }";
            case 18 -> "{ " + deadCycle(scope) + " >>" + block(scope, less, traps) + " }";
            default -> "every " + (scope.oneIn(3) ? "immediate " : "") + trigger(scope) + block(scope, less, traps);
        };
    }

    private String leaf(RandomDataScope scope, int traps) {
        return switch (random.nextInt(12)) {
            case 0, 1 -> "pause";
            case 2 -> "wait " + (scope.oneIn(3) ? "immediate " : "") + trigger(scope);
            case 3 -> scope.oneIn(3) ? "sustain " + emission(scope) : scope.oneIn(6) ? "halt" : "pause";
            case 4, 5 ->
                traps == 0
                        ? "nothing"
                        : (scope.oneIn(2) ? "" : "if " + scope.test(1) + " ") + "{ exit T" + random.nextInt(traps)
                                + " }";
            case 6 -> callees.isEmpty() ? "pause" : run(scope);
            default -> {
                String effect = effect(scope);
                yield effect.contains(":=") ? effect : "emit " + effect;
            }
        };
    }

    /** Two values that each need the other, but in different branches. */
    private static String deadCycle(RandomDataScope scope) {
        return "local C : -20..20, D : -20..20 := 5 { if " + scope.test(1) + " { emit C(?D + " + scope.integer(1)
                + ") } else { emit D(?C - 1) >> if ?D < 0 { emit Y } } >> emit V(?C + ?D) }";
    }

    private String block(RandomDataScope scope, int depth, int traps) {
        return " { " + statement(scope, depth, traps) + " }";
    }

    /** A body that cannot end at once. Beside a pause it can end and start again in one instant. */
    private static String lasting(RandomDataScope scope, String body) {
        return scope.oneIn(2) ? "{ " + body + " } || pause" : scope.oneIn(2) ? body + " >> pause" : "pause >> " + body;
    }

    /** Each variable goes to one branch, or to both for reading. */
    private String parallel(RandomDataScope scope, int depth, int traps) {
        boolean copies = scope.oneIn(6);
        List<Name> left = new ArrayList<>();
        List<Name> right = new ArrayList<>();
        for (Name name : scope.names()) {
            if (name.role() == Role.VARIABLE && !copies && !scope.oneIn(4)) {
                (scope.oneIn(2) ? left : right).add(name);
            } else {
                Name shared = name.role() == Role.VARIABLE ? new Name(name.text(), Role.SHARED, name.sort()) : name;
                left.add(shared);
                right.add(shared);
            }
        }
        String first = statement(new RandomDataScope(random, left), depth, traps);
        if (copies) {
            return scope.any(List.of(
                            "parallel i in 0..1 { emit Q[i](i) >> ",
                            "parallel i in 0..Two { if i > 0 { if I[i - 1] { emit Q[i mod 2](i) } } >> ",
                            "parallel i in 1..Two { emit X >> ",
                            "parallel i in 1..0 { emit X >> "))
                    + first + " }";
        }
        return "{ " + first + "\n|| " + statement(new RandomDataScope(random, right), depth, traps) + " }";
    }

    private String run(RandomDataScope scope) {
        List<String> renamings = new ArrayList<>();
        for (Name port : PORTS) {
            if (scope.oneIn(4)) {
                Name actual = scope.any(name -> port.role() == Role.INPUT
                        ? name.isSignal()
                                && (port.sort() == Sort.PURE
                                        || port.sort() == name.sort()
                                        || port.sort() == Sort.WIDE
                                                && name.sort().isInteger())
                        : name.role() == Role.EMITTED && name.sort() == port.sort());
                boolean tick = port.role() == Role.INPUT && port.sort() == Sort.PURE && scope.oneIn(6);
                renamings.add((tick ? "tick" : actual.text()) + "\\" + port.text());
            }
        }
        if (scope.oneIn(2)) {
            renamings.add(scope.any(
                    List.of("1\\P", "P * 3\\P", "4 / (P - 2)\\P", "not K\\K", "P > 1\\K", "Two + 1\\P, true\\K")));
        }
        return "run " + scope.any(callees) + (renamings.isEmpty() ? "" : "[" + String.join(", ", renamings) + "]");
    }

    private String automaton(RandomDataScope scope) {
        int states = 1 + random.nextInt(4);
        StringBuilder text = new StringBuilder("automaton\n");
        for (int state = 0; state < states; state++) {
            text.append("state s").append(state).append(callees.isEmpty() || scope.oneIn(2) ? "" : " " + run(scope));
            text.append(action(scope)).append(";\n");
        }
        boolean hasFinal = scope.oneIn(4);
        if (hasFinal) {
            text.append("state last final")
                    .append(callees.isEmpty() || scope.oneIn(2) ? "" : " " + run(scope))
                    .append(action(scope))
                    .append(";\n");
        }
        text.append("transition\n")
                .append(hasFinal ? "s0 " + trigger(scope) + " -> last;\n" : "")
                .append("initial ")
                .append(scope.oneIn(4) ? scope.test(1) : "")
                .append(action(scope))
                .append(" -> s0;\n");
        for (int i = 0; i < 3 * states; i++) {
            String kind = scope.any(List.of("", "", "", "strong ", "weak "));
            boolean ends = scope.oneIn(10);
            text.append(kind)
                    .append(ends ? "final " : "")
                    .append("s")
                    .append(i % states)
                    .append(" ");
            text.append(trigger(scope)).append(action(scope));
            text.append(ends || kind.isEmpty() && scope.oneIn(4) ? "" : " -> s" + random.nextInt(states))
                    .append(";\n");
        }
        return text.toString();
    }

    private String action(RandomDataScope scope) {
        return IntStream.range(0, random.nextInt(3))
                .mapToObj(i -> (i == 0 ? " / " : ", ") + effect(scope))
                .collect(Collectors.joining());
    }

    private static String trigger(RandomDataScope scope) {
        return (scope.oneIn(2) ? scope.count() + " times " : "") + scope.test(1);
    }

    private static String effect(RandomDataScope scope) {
        RandomDataScope assignable = scope.only(name -> name.role() == Role.VARIABLE);
        if (assignable.names().isEmpty() || scope.oneIn(2)) {
            return emission(scope);
        }
        Name variable = scope.any(assignable.names());
        return variable.text() + " := " + scope.value(variable.sort());
    }

    private static String emission(RandomDataScope scope) {
        Name signal = scope.any(name -> name.role() == Role.EMITTED);
        return signal.text() + (signal.sort() == Sort.PURE ? "" : "(" + scope.value(signal.sort()) + ")");
    }

    private Name variable(RandomDataScope scope) {
        return new Name(
                "v" + names++,
                Role.VARIABLE,
                scope.any(List.of(Sort.SMALL, Sort.SIGNED, Sort.SIGNED, Sort.WIDE, Sort.BOOL, Sort.REAL)));
    }

    private static String declare(RandomDataScope scope, Name variable) {
        return variable.text() + " : " + variable.sort().type
                + (scope.oneIn(3) ? "" : " := " + scope.value(variable.sort()));
    }

    /** A callee names no combine, so that it takes any. */
    private static String declare(RandomDataScope scope, String signal, Sort sort, boolean owner) {
        if (sort == Sort.PURE) {
            return signal;
        }
        return signal + " : " + sort.type + (scope.oneIn(2) ? " := " + sort.initial : "")
                + (owner && scope.oneIn(2) ? " combine " + scope.any(sort.combines) : "");
    }
}
