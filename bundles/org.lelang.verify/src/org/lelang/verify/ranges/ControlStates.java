package org.lelang.verify.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordRegister;

/**
 * For each value that the bits of a {@link Slice} can take, bounds on its words that hold whenever they do (Cousot and
 * Cousot, "Abstract interpretation", 1977). States are numbered as they are found, so each loop has a step that goes to
 * no higher number. Only there are bounds widened; two passes of narrowing follow.
 */
final class ControlStates {
    private static final int PATIENCE = 2;
    private static final int MOST_STOPS = 40;
    private static final int MOST_STOPS_OF_A_PAIR = 6;
    private static final int NARROWINGS = 2;

    private final Circuit circuit;
    private final Slice slice;
    private final PathWalker walker;
    private final StepBudget budget;

    /** The next bits, then the next values of the related words. */
    private final int[] targets;

    /** The bounds that were known before. */
    private final double[] widest;

    private Map<BitSet, double[]> states = new LinkedHashMap<>();

    /** Throws {@link StepBudget.Spent} if it takes too many steps. */
    ControlStates(
            Circuit circuit,
            Slice slice,
            PathWalker walker,
            Thresholds thresholds,
            Function<WordRegister, Interval> held,
            StepBudget budget) {
        this.circuit = circuit;
        this.slice = slice;
        this.walker = walker;
        this.budget = budget;
        targets = IntStream.concat(
                        Arrays.stream(slice.bits()).map(wire -> circuit.next(wire - circuit.registerWire(0))),
                        slice.words().stream().limit(slice.relatedWords()).mapToInt(WordRegister::next))
                .toArray();
        widest = boundsOf(held);
        ascend(thresholds);
        for (int pass = 0; pass < NARROWINGS && !slice.words().isEmpty(); pass++) {
            narrow();
        }
    }

    Slice slice() {
        return slice;
    }

    Map<BitSet, double[]> states() {
        return Collections.unmodifiableMap(states);
    }

    /** What a word of the slice can hold, in any state. */
    Interval held(int word) {
        return states.values().stream().map(state -> Slice.range(state, word)).reduce(Interval.EMPTY, Interval::hull);
    }

    /** What a literal can be in the instants where a guard holds; for a bit, 0 if there are any. */
    Interval observe(int guard, int value) {
        Interval[] found = {Interval.EMPTY};
        boolean isBit = circuit.type(value).isBool();
        BooleanSupplier wanted = () -> !isBit || found[0].isEmpty();
        Runnable record = () -> found[0] =
                found[0].hull(isBit ? new Interval(0, 0) : walker.values().range(value));
        states.forEach((control, state) -> {
            if (wanted.getAsBoolean()) {
                walker.from(
                        slice,
                        control,
                        state,
                        () -> walker.onEachPath(new int[] {guard}, wanted, () -> {
                            if (walker.values().holds(guard)) {
                                walker.onEachPath(new int[] {value}, wanted, record);
                            }
                        }));
            }
        });
        return found[0];
    }

    private void ascend(Thresholds thresholds) {
        List<BitSet> controls = new ArrayList<>(List.of(initialControl()));
        Map<BitSet, Integer> numbers = new HashMap<>(Map.of(initialControl(), 0));
        Map<BitSet, int[]> growths = new HashMap<>();
        states.put(initialControl(), initialBounds());
        BitSet pending = new BitSet();
        for (int from = 0; from >= 0; from = pending.nextSetBit(0)) {
            pending.clear(from);
            for (Map.Entry<BitSet, double[]> step :
                    successors(controls.get(from)).entrySet()) {
                double[] old = states.putIfAbsent(step.getKey(), step.getValue());
                int to = numbers.computeIfAbsent(step.getKey(), fresh -> controls.size());
                if (old == null) {
                    controls.add(step.getKey());
                    pending.set(to);
                    continue;
                }
                for (int i = 0; i < old.length; i++) {
                    if (step.getValue()[i] > old[i]) {
                        int grown =
                                to > from ? 0 : ++growths.computeIfAbsent(step.getKey(), any -> new int[old.length])[i];
                        old[i] = Math.min(widest[i], widened(i, step.getValue()[i], grown, thresholds));
                        pending.set(to);
                    }
                }
            }
        }
    }

    private double widened(int index, double bound, int grown, Thresholds thresholds) {
        Slice.Bound which = slice.bounds().get(index);
        if (grown <= PATIENCE) {
            return bound;
        } else if (grown > PATIENCE + (which.first() == which.second() ? MOST_STOPS : MOST_STOPS_OF_A_PAIR)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.min(
                thresholds.above(slice.words().get(which.first() / 2), bound),
                thresholds.above(slice.words().get(which.second() / 2), bound));
    }

    /** The start and what follows an invariant are an invariant too. */
    private void narrow() {
        Map<BitSet, double[]> after = new LinkedHashMap<>(Map.of(initialControl(), initialBounds()));
        for (BitSet control : states.keySet()) {
            successors(control).forEach((next, bounds) -> after.merge(next, bounds, ControlStates::join));
        }
        after.keySet().retainAll(states.keySet());
        after.forEach((control, bounds) -> {
            double[] before = Objects.requireNonNull(states.get(control));
            Arrays.setAll(bounds, i -> Math.min(bounds[i], before[i]));
        });
        after.values().removeIf(this::isEmpty);
        states = after;
    }

    private Map<BitSet, double[]> successors(BitSet control) {
        Map<BitSet, double[]> found = new LinkedHashMap<>();
        walker.from(
                slice,
                control,
                Objects.requireNonNull(states.get(control)),
                () -> walker.onEachPath(targets, () -> true, () -> {
                    BitSet next = new BitSet();
                    for (int bit = 0; bit < slice.bits().length; bit++) {
                        next.set(bit, walker.values().holds(targets[bit]));
                    }
                    budget.spend(widest.length + targets.length);
                    byModes(next, nextBounds(), 0, (whole, bounds) -> found.merge(whole, bounds, ControlStates::join));
                }));
        return found;
    }

    /** Splits a state by the values of its modes, from this one on. */
    private void byModes(BitSet control, double[] bounds, int mode, BiConsumer<BitSet, double[]> each) {
        if (mode == slice.modes().length) {
            each.accept(control, bounds);
            return;
        }
        int word = slice.modes()[mode];
        for (long value = (long) -bounds[2 * word + 1]; value <= bounds[2 * word]; value++) {
            double[] pinned = bounds.clone();
            pinned[2 * word] = value;
            pinned[2 * word + 1] = -value;
            budget.spend(bounds.length / Long.BYTES);
            byModes(withMode(control, mode, value), pinned, mode + 1, each);
        }
    }

    private BitSet withMode(BitSet control, int mode, long value) {
        BitSet longer = (BitSet) control.clone();
        long code = value - slice.words().get(slice.modes()[mode]).type().low();
        for (int bit = 0; bit < Slice.MODE_BITS; bit++) {
            longer.set(slice.bits().length + mode * Slice.MODE_BITS + bit, (code >> bit & 1) != 0);
        }
        return longer;
    }

    /** The words that are not related split the path each for itself, so that their cases do not multiply. */
    private double[] nextBounds() {
        double[] bounds = new double[widest.length];
        for (int word = 0; word < slice.words().size(); word++) {
            int next = slice.words().get(word).next();
            Interval[] range = {Interval.EMPTY};
            walker.onEachPath(
                    new int[] {next},
                    () -> true,
                    () -> range[0] = range[0].hull(walker.values().range(next)));
            Interval possible = PathFacts.feasible(range[0].meet(Slice.range(widest, word)));
            bounds[2 * word] = possible.high();
            bounds[2 * word + 1] = -possible.low();
        }
        Map<Slice.Bound, Interval> sums = new HashMap<>();
        for (int i = 2 * slice.words().size(); i < bounds.length; i++) {
            Slice.Bound pair = slice.bounds().get(i);
            int flip = pair.first() & 1;
            Interval sum = sums.computeIfAbsent(
                    new Slice.Bound(pair.first() ^ flip, pair.second() ^ flip), plain -> walker.values()
                            .range(
                                    slice.words().get(plain.first() / 2).next(),
                                    1 - 2 * (plain.second() & 1),
                                    slice.words().get(plain.second() / 2).next()));
            double apart = Interval.up(bounds[pair.first()] + bounds[pair.second()]);
            bounds[i] = Math.min(Math.min(widest[i], apart), flip == 0 ? sum.high() : -sum.low());
        }
        return bounds;
    }

    private BitSet initialControl() {
        BitSet control = new BitSet();
        for (int bit = 0; bit < slice.bits().length; bit++) {
            control.set(bit, circuit.initial(slice.bits()[bit] - circuit.registerWire(0)));
        }
        for (int mode = 0; mode < slice.modes().length; mode++) {
            control = withMode(
                    control, mode, slice.words().get(slice.modes()[mode]).initial());
        }
        return control;
    }

    private double[] initialBounds() {
        return boundsOf(word -> Interval.of(word.type(), word.initial()));
    }

    private double[] boundsOf(Function<WordRegister, Interval> range) {
        double[] bounds = new double[slice.bounds().size()];
        for (int i = 0; i < bounds.length; i++) {
            Slice.Bound bound = slice.bounds().get(i);
            if (bound.first() == bound.second()) {
                Interval own = range.apply(slice.words().get(i / 2));
                bounds[i] = i % 2 == 0 ? own.high() : -own.low();
            } else {
                bounds[i] = Interval.up(bounds[bound.first()] + bounds[bound.second()]);
            }
        }
        return bounds;
    }

    private static double[] join(double[] old, double[] more) {
        Arrays.setAll(old, i -> Math.max(old[i], more[i]));
        return old;
    }

    private boolean isEmpty(double[] bounds) {
        return IntStream.range(0, slice.words().size())
                .anyMatch(word -> Slice.range(bounds, word).isEmpty());
    }
}
