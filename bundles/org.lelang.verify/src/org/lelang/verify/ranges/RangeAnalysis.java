package org.lelang.verify.ranges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.base.DeepStack;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Fanin;
import org.lelang.verify.problem.Graft;

/**
 * What some literals of a circuit can be, in any run on any inputs. It first follows all registers together. If that
 * takes too many steps, or relates too few of them, it follows the nearest ones of each register and then of each
 * question.
 */
public final class RangeAnalysis {
    /** The steps for work that nobody asked to wait for: a compilation, a save. */
    public static final long BRIEF = 4_000_000;

    /** The steps for a proof or a listing. */
    public static final long THOROUGH = 100_000_000;

    /** Asks what a number can be in the instants where a guard holds. */
    public record Query(int guard, int value) {
        /** Asks only whether the guard can hold. */
        public static Query whether(int guard) {
            return new Query(guard, Literal.FALSE);
        }
    }

    private static final Slice.Size WHOLE = new Slice.Size(Integer.MAX_VALUE, Integer.MAX_VALUE, 10, 1);
    private static final Slice.Size WITH_MODES = new Slice.Size(Integer.MAX_VALUE, Integer.MAX_VALUE, 10, 32);

    /** Tried from the smallest, up to the first that takes too long. */
    private static final List<Slice.Size> NEAR = List.of(
            new Slice.Size(0, 1, 0, 1),
            new Slice.Size(6, 4, 3, 1),
            new Slice.Size(16, 8, 5, 1),
            new Slice.Size(64, 24, 10, 1));

    private static final long FEWEST_STEPS = 100_000;

    private final Circuit circuit;
    private final StepBudget budget;
    private final Thresholds thresholds;
    private final PathWalker walker;
    private final Map<Integer, Interval> held = new HashMap<>();
    private final Map<Query, Interval> answers = new LinkedHashMap<>();
    private Optional<ControlStates> finest = Optional.empty();

    private RangeAnalysis(Circuit circuit, StepBudget budget) {
        this.circuit = circuit;
        this.budget = budget;
        thresholds = new Thresholds(circuit);
        walker = new PathWalker(
                circuit,
                new PathValues(circuit, register -> held(circuit.wordRegisters().get(register)), budget));
    }

    /** Throws if the deadline passes, but not when the steps are spent: it then knows less. */
    public static RangeAnalysis of(Circuit circuit, List<Query> queries, long steps, Deadline deadline) {
        return DeepStack.call(() -> new RangeAnalysis(circuit, new StepBudget(steps, deadline)).run(queries));
    }

    /** The same circuit without the faults that cannot occur. */
    public static Circuit withoutImpossibleFaults(Circuit circuit) {
        List<Query> faults = circuit.checks().stream()
                .filter(check -> !check.incident().kind().isContract())
                .map(check -> Query.whether(check.literal()))
                .toList();
        if (faults.isEmpty()) {
            return circuit;
        }
        RangeAnalysis analysis = of(circuit, faults, BRIEF, Deadline.never());
        List<Check> left = circuit.checks().stream()
                .filter(check -> check.incident().kind().isContract() || analysis.mayHold(check.literal()))
                .toList();
        return left.size() == circuit.checks().size() ? circuit : Optimiser.optimise(circuit.withChecks(left));
    }

    /** The answer to one of the queries. It is empty if the guard never holds. */
    public Interval answer(Query query) {
        return Objects.requireNonNull(answers.get(query));
    }

    public boolean mayHold(int guard) {
        return !answer(Query.whether(guard)).isEmpty();
    }

    /** What a register can hold as an instant starts. */
    public Interval held(WordRegister register) {
        return held.getOrDefault(register.literal(), Interval.of(register.type()));
    }

    /** A literal of a copy of the circuit that is true in every instant of every run, and says more than the types. */
    public int invariantIn(Graft copy) {
        return finest.map(states -> Invariants.literal(states, copy)).orElse(Literal.TRUE);
    }

    private RangeAnalysis run(List<Query> queries) {
        for (Query query : queries) {
            answers.put(
                    query, query.guard() == Literal.FALSE ? Interval.EMPTY : Interval.of(circuit.type(query.value())));
        }
        int[] cone = cone(queries);
        budget.allow(budget.left() / 3);
        if (attempt(new Slice(circuit, cone, WHOLE), List.copyOf(answers.keySet()))) {
            Slice finer = new Slice(circuit, cone, WITH_MODES);
            if (finer.modes().length > 0 && !answers.values().stream().allMatch(Interval::isEmpty)) {
                budget.allow(budget.left() / 2);
                attempt(finer, List.copyOf(answers.keySet()));
            }
            if (finer.isComplete()) {
                return this;
            }
        }
        List<WordRegister> registers = new ArrayList<>(new Slice(circuit, cone, WHOLE).words());
        registers.sort(Comparator.comparingInt(WordRegister::next));
        long share = budget.left() / 2 / Math.max(1, registers.size());
        for (WordRegister register : registers) {
            near(new Query(Literal.TRUE, register.literal()), List.of(), share);
        }
        List<Query> open = answers.keySet().stream()
                .filter(query -> !answer(query).isEmpty())
                .toList();
        for (int i = 0; i < open.size(); i++) {
            near(open.get(i), List.of(open.get(i)), budget.left() / (open.size() - i));
        }
        return this;
    }

    private void near(Query centre, List<Query> queries, long steps) {
        if (budget.left() <= 0) {
            return;
        }
        budget.allow(Math.max(FEWEST_STEPS, steps));
        int[] cone = cone(List.of(centre));
        for (Slice.Size size : NEAR) {
            Slice slice = new Slice(circuit, cone, size);
            boolean done = !attempt(slice, queries) || slice.isComplete();
            if (done || !queries.isEmpty() && answer(centre).isEmpty()) {
                break;
            }
        }
        budget.charge(cone.length);
    }

    private boolean attempt(Slice slice, List<Query> queries) {
        try {
            ControlStates states = new ControlStates(circuit, slice, walker, thresholds, this::held, budget);
            for (int word = 0; word < slice.words().size(); word++) {
                WordRegister register = slice.words().get(word);
                held.put(register.literal(), held(register).meet(states.held(word)));
            }
            if (!queries.isEmpty() && slice.modes().length == 0) {
                finest = Optional.of(states);
            }
            for (Query query : queries) {
                if (!answer(query).isEmpty()) {
                    answers.merge(query, states.observe(query.guard(), query.value()), Interval::meet);
                }
            }
            return true;
        } catch (StepBudget.Spent spent) {
            return false;
        }
    }

    private int[] cone(List<Query> queries) {
        return Fanin.cone(
                circuit,
                queries.stream()
                        .flatMapToInt(query -> IntStream.of(query.value(), query.guard()))
                        .toArray(),
                wire -> false);
    }
}
