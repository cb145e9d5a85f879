package org.lelang.verify.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.logic.Sat;

/**
 * What property-directed reachability has learnt. Frame k holds at least the states of the first k + 1 instants: frame
 * 0 is the initial state, and each later one is all states but the cubes blocked at its level or above. A cube is a
 * sorted array of {@link Literal}s over register numbers.
 */
final class Frames {
    /** One-off clauses leave dead variables behind, which slow every later call; so the solver is renewed. */
    private static final int MOST_ONE_OFF_CLAUSES = 400;

    /** States that these inputs all lead to where the search came from. */
    record Predecessor(int[] cube, BitSet inputs) {}

    /** One instant of the circuit, from any state. */
    private final class Step {
        private final Unrolling unrolling = new Unrolling(circuit, deadline, false);
        private final Sat sat = unrolling.sat();
        private final int[] now = unrolling.state();
        private final int bad = unrolling.extend();
        private final int[] next = unrolling.state();
        private int oneOffClauses;

        /** Whether the assumptions can hold while one of the literals is false. */
        boolean allowsOutside(int[] literals, IntStream assumptions) {
            int active = sat.newVariable();
            oneOffClauses++;
            sat.require(IntStream.concat(IntStream.of(active), Arrays.stream(literals))
                    .map(Literal::not)
                    .toArray());
            boolean satisfiable = sat.isSatisfiable(
                    IntStream.concat(IntStream.of(active), assumptions).toArray());
            sat.require(Literal.not(active));
            return satisfiable;
        }
    }

    private final Circuit circuit;
    private final Deadline deadline;
    private final List<List<int[]>> blocked = new ArrayList<>();
    private IntList switches = new IntList();
    private Step search;
    private Step lifting;

    Frames(Circuit circuit, Deadline deadline) {
        this.circuit = circuit;
        this.deadline = deadline;
        search = new Step();
        lifting = new Step();
        addFrame();
    }

    int last() {
        return blocked.size() - 1;
    }

    void addFrame() {
        blocked.add(new ArrayList<>());
        switches.add(search.sat.newVariable());
    }

    List<int[]> blockedAt(int level) {
        return List.copyOf(blocked.get(level));
    }

    /** Blocks a cube in the frames up to a level, and forgets the cubes that it contains. */
    void block(int[] cube, int level) {
        for (int lower = 1; lower <= level; lower++) {
            blocked.get(lower).removeIf(other -> Arrays.stream(cube)
                    .allMatch(literal -> Arrays.binarySearch(other, literal) >= 0));
        }
        blocked.get(level).add(cube);
        forbid(cube, level);
    }

    boolean isInitial(int[] cube) {
        return Arrays.stream(cube)
                .allMatch(literal -> circuit.initial(Literal.wire(literal)) != Literal.isNegated(literal));
    }

    /** States of the last frame in which some inputs make the output true. */
    Optional<Predecessor> badStates() {
        return search.sat.isSatisfiable(IntStream.concat(frame(last()), IntStream.of(search.bad))
                        .toArray())
                ? Optional.of(lift(step -> new int[] {step.bad}))
                : Optional.empty();
    }

    /**
     * If no state outside the cube in the frame below this level leads into it, a part of the cube of which that is
     * also true, and which does not hold the initial state. Otherwise {@link #predecessor} tells which states do.
     */
    Optional<int[]> unreachable(int[] cube, int level) {
        if (search.oneOffClauses > MOST_ONE_OFF_CLAUSES) {
            renewSearch();
        }
        if (search.allowsOutside(
                in(search.now, cube), IntStream.concat(frame(level - 1), Arrays.stream(in(search.next, cube))))) {
            return Optional.empty();
        }
        Set<Integer> needed = search.sat.conflictingAssumptions();
        IntPredicate isNeeded = literal -> needed.contains(Literal.map(literal, search.next));
        int[] core = Arrays.stream(cube).filter(isNeeded).toArray();
        int notInitial = Arrays.stream(cube)
                .filter(literal -> !isInitial(new int[] {literal}))
                .findFirst()
                .orElseThrow();
        return Optional.of(
                isInitial(core)
                        ? Arrays.stream(cube)
                                .filter(isNeeded.or(literal -> literal == notInitial))
                                .toArray()
                        : core);
    }

    Predecessor predecessor(int[] cube) {
        return lift(step -> in(step.next, cube));
    }

    /** Widens the state of the last solution to all those that the same inputs lead to the target. */
    private Predecessor lift(Function<Step, int[]> target) {
        if (lifting.oneOffClauses > MOST_ONE_OFF_CLAUSES) {
            lifting = new Step();
        }
        BitSet inputs = search.unrolling.inputs().get(0);
        int[] state = IntStream.range(0, circuit.registerCount())
                .map(register -> Literal.negateIf(Literal.of(register), !search.sat.value(search.now[register])))
                .toArray();
        IntStream given =
                IntStream.concat(lifting.unrolling.firstInputs(inputs), Arrays.stream(in(lifting.now, state)));
        if (lifting.allowsOutside(target.apply(lifting), given)) {
            throw new IllegalStateException("a state and its inputs decide the instant");
        }
        Set<Integer> needed = lifting.sat.conflictingAssumptions();
        return new Predecessor(
                Arrays.stream(state)
                        .filter(literal -> needed.contains(Literal.map(literal, lifting.now)))
                        .toArray(),
                inputs);
    }

    private IntStream frame(int level) {
        return level == 0
                ? IntStream.range(0, circuit.registerCount())
                        .map(register -> Literal.negateIf(search.now[register], !circuit.initial(register)))
                : IntStream.rangeClosed(level, last()).map(switches::get);
    }

    private void forbid(int[] cube, int level) {
        search.sat.require(IntStream.concat(IntStream.of(switches.get(level)), Arrays.stream(in(search.now, cube)))
                .map(Literal::not)
                .toArray());
    }

    private void renewSearch() {
        search = new Step();
        switches = new IntList();
        for (int level = 0; level <= last(); level++) {
            switches.add(search.sat.newVariable());
            for (int[] cube : blocked.get(level)) {
                forbid(cube, level);
            }
        }
    }

    private static int[] in(int[] registers, int[] cube) {
        return Arrays.stream(cube)
                .map(literal -> Literal.map(literal, registers))
                .toArray();
    }
}
