package org.lelang.backends.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lelang.backends.plan.Region;
import org.lelang.backends.text.CodeLines;

/** A run of assignments as the body of one function, with a block for each stay in a region. */
final class FunctionBody {
    private static final int DECLARED_PER_LINE = 8;

    /** A line of the body. */
    private sealed interface Line {}

    private record Enter(Region region, Expression condition) implements Line {}

    private record Leave() implements Line {}

    private record Assign(CAssignment assignment) implements Line {}

    /** Where a variable is first assigned, and whether that is its only assignment and in sight of every read. */
    private static final class Life {
        final int block;
        boolean constant = true;

        Life(int block) {
            this.block = block;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final Map<CVariable, Life> lives = new LinkedHashMap<>();
    private final Deque<Region> regions = new ArrayDeque<>();
    /** Each open block, as the number of the lines before it. */
    private final Deque<Integer> blocks = new ArrayDeque<>(List.of(0));

    FunctionBody(List<CAssignment> assignments, Function<Region, Expression> conditions) {
        for (CAssignment assignment : assignments) {
            while (!regions.isEmpty() && !regions.element().holds(assignment.region())) {
                leave();
            }
            enter(assignment.region(), conditions);
            read(assignment.value());
            Life earlier = lives.putIfAbsent(assignment.target(), new Life(blocks.element()));
            if (earlier != null) {
                earlier.constant = false;
            }
            lines.add(new Assign(assignment));
        }
        while (!regions.isEmpty()) {
            leave();
        }
        lives.forEach((variable, life) -> life.constant &= life.block == 0 || !variable.isResult());
    }

    /** Those that it reads or assigns. */
    Set<CVariable> variables() {
        return lives.keySet();
    }

    /** Whether it reads an element of the array of this name. */
    boolean mentions(String array) {
        Predicate<String> reads = Pattern.compile("(?<![\\w>])" + array + "\\[").asPredicate();
        return lines.stream()
                .anyMatch(line -> line instanceof Enter enter
                                && reads.test(enter.condition().pattern())
                        || line instanceof Assign assign
                                && reads.test(assign.assignment().value().pattern()));
    }

    /** Takes the places of the variables that are not its own, and adds to those that were assigned before. */
    void write(CodeLines out, Map<CVariable, String> frame, Set<CVariable> assigned) {
        Map<CVariable, String> own = new HashMap<>();
        Function<CVariable, String> places = variable -> frame.containsKey(variable) || variable.isResult()
                ? frame.getOrDefault(variable, variable.name())
                : own.computeIfAbsent(variable, first -> first.kind().stem + own.size());
        Map<String, List<String>> declared = new TreeMap<>();
        lives.forEach((variable, life) -> {
            if (!life.constant && !frame.containsKey(variable)) {
                declared.computeIfAbsent(variable.type(), first -> new ArrayList<>())
                        .add(places.apply(variable) + " = 0");
            }
        });
        declared.forEach((type, variables) -> {
            for (int from = 0; from < variables.size(); from += DECLARED_PER_LINE) {
                List<String> some = variables.subList(from, Math.min(from + DECLARED_PER_LINE, variables.size()));
                out.add(type + " " + String.join(", ", some) + ";");
            }
        });
        for (Line line : lines) {
            if (line instanceof Enter enter) {
                String label = enter.region().label().replaceAll("\\W", "?");
                out.open("if (" + enter.condition().text(places) + ") {"
                        + (label.isEmpty() ? "" : " /* " + label + " */"));
            } else if (line instanceof Assign assign) {
                CVariable target = assign.assignment().target();
                boolean constant = !frame.containsKey(target) && Objects.requireNonNull(lives.get(target)).constant;
                boolean first = assigned.add(target);
                out.add((constant ? "const " + target.type() + " " : "") + places.apply(target)
                        + (first ? " = " : " |= ") + assign.assignment().value().text(places) + ";");
            } else {
                out.close("}");
            }
        }
    }

    private void enter(Region region, Function<Region, Expression> conditions) {
        if (!region.isRoot() && region != regions.peek()) {
            enter(region.outer(), conditions);
            Expression condition = conditions.apply(region);
            read(condition);
            lines.add(new Enter(region, condition));
            regions.push(region);
            blocks.push(lines.size());
        }
    }

    private void leave() {
        lines.add(new Leave());
        regions.pop();
        blocks.pop();
    }

    private void read(Expression expression) {
        for (CVariable variable : expression.reads()) {
            Life life = lives.computeIfAbsent(variable, fromEarlierPart -> new Life(0));
            life.constant &= blocks.contains(life.block);
        }
    }
}
