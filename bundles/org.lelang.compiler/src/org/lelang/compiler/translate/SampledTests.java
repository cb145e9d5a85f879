package org.lelang.compiler.translate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.StateMachine.Transition;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.logic.Sat;

/**
 * Some transitions' tests as a SAT problem over the inputs. Each input's value is one of a few samples, around the
 * constants that it is compared with. What the inputs do not decide, such as a variable or a count, is neither sure to
 * hold nor sure to fail.
 */
final class SampledTests implements Expr.Visitor<SampledTests.Sure> {
    /** The literals that say that a test surely holds, and that it surely fails. */
    record Sure(int holds, int fails) {
        static final Sure UNKNOWN = new Sure(Literal.FALSE, Literal.FALSE);

        static Sure exactly(int holds) {
            return new Sure(holds, Literal.not(holds));
        }

        Sure not() {
            return new Sure(fails, holds);
        }

        boolean isExact() {
            return fails == Literal.not(holds);
        }
    }

    /** A comparison that needs more evaluations is left undecided. */
    private static final int MOST_CASES = 4_096;

    private final Sat sat;
    private final Deadline deadline;
    private final boolean arePure;
    private final Map<Signal, Integer> statuses = new HashMap<>();
    private final Map<Signal, Map<Long, Integer>> choices = new HashMap<>();

    SampledTests(List<Transition> rivals, Sat sat, Deadline deadline) {
        this.sat = sat;
        this.deadline = deadline;
        List<Construct> nodes =
                rivals.stream().flatMap(rival -> rival.test().all().stream()).toList();
        arePure = nodes.stream()
                .allMatch(node -> node instanceof Expr.Status
                        || node instanceof Expr.Tick
                        || node instanceof Expr.Not
                        || node instanceof Expr.And
                        || node instanceof Expr.Or);
        InputSamples.of(nodes).forEach((input, values) -> choices.put(input, oneOf(values)));
    }

    Sure of(Transition transition) {
        Sure test = transition.test().accept(this);
        return transition.count().filter(count -> count.type().high() > 1).isPresent()
                ? new Sure(Literal.FALSE, test.fails())
                : test;
    }

    /** What the last solution says of the signals in these tests, such as "A is present and ?T is 6". */
    String describe(List<Expr> tests) {
        Set<String> present = new LinkedHashSet<>();
        Set<String> absent = new LinkedHashSet<>();
        Set<String> values = new LinkedHashSet<>();
        for (Construct node :
                tests.stream().flatMap(test -> test.all().stream()).toList()) {
            if (node instanceof Expr.Status read && statuses.containsKey(read.signal())) {
                (sat.value(Objects.requireNonNull(statuses.get(read.signal()))) ? present : absent)
                        .add(read.signal().name());
            } else if (node instanceof Expr.Value read) {
                choices.getOrDefault(read.signal(), Map.of()).entrySet().stream()
                        .filter(choice -> sat.value(choice.getValue()))
                        .forEach(choice -> values.add("?" + read.signal().name() + " is "
                                + read.type().format(choice.getKey())));
            }
        }
        return Stream.concat(Stream.of(clause(present, "present"), clause(absent, "absent")), values.stream())
                .filter(clause -> !clause.isEmpty())
                .collect(Collectors.joining(" and "));
    }

    @Override
    public Sure visit(Expr.Tick tick) {
        return Sure.exactly(Literal.TRUE);
    }

    @Override
    public Sure visit(Expr.Constant constant) {
        return sample(constant);
    }

    @Override
    public Sure visit(Expr.Status status) {
        return arePure || status.signal().kind() == Signal.Kind.INPUT
                ? Sure.exactly(statuses.computeIfAbsent(status.signal(), fresh -> sat.newVariable()))
                : Sure.UNKNOWN;
    }

    @Override
    public Sure visit(Expr.Value value) {
        return sample(value);
    }

    @Override
    public Sure visit(Expr.PreStatus pre) {
        return Sure.UNKNOWN;
    }

    @Override
    public Sure visit(Expr.PreValue pre) {
        return Sure.UNKNOWN;
    }

    @Override
    public Sure visit(Expr.Read read) {
        return Sure.UNKNOWN;
    }

    @Override
    public Sure visit(Expr.Param param) {
        return Sure.UNKNOWN;
    }

    @Override
    public Sure visit(Expr.Not not) {
        return not.operand().accept(this).not();
    }

    @Override
    public Sure visit(Expr.And and) {
        return and.operands().stream()
                .map(operand -> operand.accept(this))
                .reduce(this::and)
                .orElseThrow();
    }

    @Override
    public Sure visit(Expr.Or or) {
        return or.operands().stream()
                .map(operand -> operand.accept(this).not())
                .reduce(this::and)
                .orElseThrow()
                .not();
    }

    @Override
    public Sure visit(Expr.Same same) {
        Sure left = same.left().accept(this);
        Sure right = same.right().accept(this);
        return and(and(left, right.not()).not(), and(left.not(), right).not());
    }

    @Override
    public Sure visit(Expr.Operation operation) {
        return sample(operation);
    }

    private Sure and(Sure a, Sure b) {
        int both = sat.and(a.holds(), b.holds());
        return a.isExact() && b.isExact() ? Sure.exactly(both) : new Sure(both, sat.or(a.fails(), b.fails()));
    }

    private Sure sample(Expr test) {
        deadline.check();
        Set<Signal> inputs = new LinkedHashSet<>();
        long cases = 1;
        for (Construct node : test.all()) {
            if (node instanceof Expr.Value read && choices.containsKey(read.signal())) {
                cases *= inputs.add(read.signal())
                        ? choices.getOrDefault(read.signal(), Map.of()).size()
                        : 1;
            } else if (!(node instanceof Expr.Constant || node instanceof Expr.Operation)) {
                return Sure.UNKNOWN;
            }
            if (cases > MOST_CASES) {
                return Sure.UNKNOWN;
            }
        }
        return Sure.exactly(cases(test, List.copyOf(inputs), new HashMap<>()));
    }

    /** The choices for the inputs that have no value yet under which a test holds. */
    private int cases(Expr test, List<Signal> inputs, Map<Signal, Long> values) {
        if (inputs.isEmpty()) {
            return InputSamples.evaluate(test, values) != 0 ? Literal.TRUE : Literal.FALSE;
        }
        int any = Literal.FALSE;
        for (Map.Entry<Long, Integer> choice :
                choices.getOrDefault(inputs.get(0), Map.of()).entrySet()) {
            values.put(inputs.get(0), choice.getKey());
            any = sat.or(any, sat.and(choice.getValue(), cases(test, inputs.subList(1, inputs.size()), values)));
        }
        return any;
    }

    /** A literal for each value, of which exactly one holds. */
    private Map<Long, Integer> oneOf(List<Long> values) {
        Map<Long, Integer> literals = new LinkedHashMap<>();
        int none = Literal.TRUE;
        for (long value : values) {
            int passed = literals.size() == values.size() - 1 ? Literal.FALSE : sat.newVariable();
            literals.put(value, sat.and(none, Literal.not(passed)));
            none = sat.and(none, passed);
        }
        return literals;
    }

    private static String clause(Set<String> names, String status) {
        return names.isEmpty() ? "" : String.join(", ", names) + (names.size() == 1 ? " is " : " are ") + status;
    }
}
