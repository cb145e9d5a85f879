package org.lelang.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.circuit.module.ModuleInterface;

/** Writes one random module. */
public final class RandomModule {
    /** A statement, and whether some path through it ends at once. */
    private record Piece(String text, boolean instant) {}

    private final Random random;
    private final ModuleInterface signals;
    private final List<ModuleInterface> callees;
    private final List<String> emittable;
    /** How often a test reads an emittable signal, which is what makes cycles. */
    private final int feedbackPercent;

    public RandomModule(Random random, ModuleInterface signals, List<ModuleInterface> callees) {
        this.random = random;
        this.signals = signals;
        this.callees = callees;
        emittable = new ArrayList<>(signals.outputs());
        feedbackPercent = 5 + random.nextInt(45);
    }

    public String text() {
        String body =
                chance(30) ? automaton() : statement(2 + random.nextInt(4)).text();
        boolean repeats = !body.startsWith("automaton") && chance(50);
        return "module " + signals.name() + ":\nInput: " + String.join(", ", signals.inputs()) + ";\nOutput: "
                + String.join(", ", signals.outputs()) + ";\n" + (repeats ? "loop { " + body + " || pause }" : body)
                + "\nend\n";
    }

    private Piece statement(int depth) {
        if (depth == 0) {
            return leaf();
        }
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> group(" >> ", depth);
            case 3, 4 -> group(" ||\n", depth);
            case 5, 6 -> present(depth);
            case 7 -> loop(depth);
            case 8, 9 -> abort(depth);
            case 10 -> local(depth);
            default -> leaf();
        };
    }

    private Piece leaf() {
        return switch (random.nextInt(16)) {
            case 0 -> new Piece("nothing", true);
            case 1, 2, 3 -> new Piece("pause", false);
            case 4 -> new Piece(chance(30) ? "halt" : "sustain " + pick(emittable), false);
            case 5, 6 -> new Piece("wait " + test(2), false);
            case 7 -> new Piece("wait immediate " + test(2), true);
            case 8, 9, 10 -> new Piece(callees.isEmpty() ? "pause" : run(), false);
            default -> new Piece("emit " + pick(emittable), true);
        };
    }

    private Piece group(String operator, int depth) {
        List<Piece> pieces = Stream.generate(() -> statement(depth - 1))
                .limit(2 + random.nextInt(2))
                .toList();
        return new Piece(
                pieces.stream().map(Piece::text).collect(Collectors.joining(operator, "{ ", " }")),
                pieces.stream().allMatch(Piece::instant));
    }

    private Piece present(int depth) {
        String start = "present " + test(2) + " { ";
        Piece then = statement(depth - 1);
        if (chance(35)) {
            return new Piece(start + then.text() + " }", true);
        }
        Piece otherwise = statement(depth - 1);
        return new Piece(
                start + then.text() + " } else { " + otherwise.text() + " }", then.instant() || otherwise.instant());
    }

    private Piece loop(int depth) {
        Piece body = chance(40) ? local(depth) : statement(depth - 1);
        return new Piece(
                "loop { " + body.text() + (body.instant() ? pick(List.of(" >> pause", " || pause")) : "") + " }",
                false);
    }

    private Piece abort(int depth) {
        Piece body = chance(30) ? loop(depth) : statement(depth - 1);
        boolean delayed = chance(60);
        return new Piece(
                pick(List.of("", "weak ", "strong ", "strong ")) + "abort { " + body.text() + " } when "
                        + (delayed ? "delayed " : "") + test(1),
                body.instant() || !delayed);
    }

    /** Sometimes it shadows. The name goes in twice, so that it is used more often. */
    private Piece local(int depth) {
        String name = pick(List.of("S", "T", "U", "X"));
        emittable.addAll(List.of(name, name));
        Piece body = group(chance(50) ? " >> " : " || ", depth);
        emittable.subList(emittable.size() - 2, emittable.size()).clear();
        return new Piece("local " + name + " " + body.text(), body.instant());
    }

    private String run() {
        ModuleInterface callee = pick(callees);
        List<String> renamings = new ArrayList<>();
        for (String input : callee.inputs()) {
            if (!signals.inputs().contains(input) || chance(60)) {
                renamings.add(testable() + "\\" + input);
            }
        }
        for (String output : callee.outputs()) {
            if (!emittable.contains(output) || chance(60)) {
                renamings.add(pick(emittable) + "\\" + output);
            }
        }
        return "run " + callee.name() + (renamings.isEmpty() ? "" : "[" + String.join(", ", renamings) + "]");
    }

    private String test(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(10)) {
            case 1, 2 -> "not " + test(depth - 1);
            case 3 -> "(" + test(depth - 1) + " and " + test(depth - 1) + ")";
            case 4 -> "{" + test(depth - 1) + " or " + test(depth - 1) + "}";
            default -> chance(3) ? "tick" : testable();
        };
    }

    private String automaton() {
        int count = 1 + random.nextInt(5);
        StringBuilder states = new StringBuilder("automaton\n");
        StringBuilder transitions = new StringBuilder("transition\n");
        for (int i = random.nextInt(3); i > 0; i--) {
            transitions.append(transition("initial ", "", count));
        }
        for (int state = 0; state < count; state++) {
            boolean last = state > 0 && chance(20);
            states.append("state s").append(state).append(last ? " final" : "");
            states.append(!callees.isEmpty() && chance(50) ? " " + run() : "")
                    .append(action())
                    .append(";\n");
            for (int i = last ? 0 : 1 + random.nextInt(3); i > 0; i--) {
                transitions.append(transition(pick(List.of("", "", "strong ", "weak ")), "s" + state + " ", count));
            }
        }
        return states.append(transitions).toString().strip();
    }

    private String transition(String kind, String source, int states) {
        boolean ends = chance(10);
        boolean hasTarget = ends ? chance(30) : !kind.isEmpty() || chance(85);
        return kind + (ends ? "final " : "") + source + (chance(80) ? test(2) : "") + action()
                + (hasTarget ? " -> s" + random.nextInt(states) : "") + ";\n";
    }

    private String action() {
        return chance(50) ? " / " + pick(emittable) + (chance(20) ? ", " + pick(emittable) : "") : "";
    }

    private String testable() {
        return pick(chance(feedbackPercent) ? emittable : signals.inputs());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
