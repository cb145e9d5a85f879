package org.lelang.verify.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;

/**
 * Looks for a violation by simulation, with values at the ends of their types and next to the circuit's constants. Its
 * work is counted and its seed is fixed, so it always finds the same.
 */
public final class RandomRuns {
    /** Some milliseconds' worth of steps. */
    public static final long FEW_STEPS = 2_000_000;

    /** About a second's worth. */
    public static final long MANY_STEPS = 60_000_000;

    private static final int LONGEST_LOG = 18;
    private static final int TRIES = 30;
    private static final List<Double> REALS = List.of(0.0, 0.5, 1.0, 10.0, 1e3, 1e19, 1e-300, 1e300, Double.MAX_VALUE);

    private final SafetyProblem problem;
    private final ModuleInterface signals;
    private final Machine machine;
    private final Deadline deadline;
    private final Random random = new Random(1);
    private final List<Double> constants = new ArrayList<>();
    private final int[] heard;
    private final long mostSteps;
    private long steps;

    private RandomRuns(SafetyProblem problem, long mostSteps, Deadline deadline) {
        this.mostSteps = mostSteps;
        this.problem = problem;
        this.deadline = deadline;
        Circuit circuit = problem.circuit();
        signals = circuit.signals();
        machine = new Machine(circuit);
        int[] readers = circuit.readerCounts();
        BitSet read = new BitSet();
        IntStream.range(0, circuit.inputCount())
                .forEach(input -> read.set(input, readers[circuit.inputWire(input)] > 0));
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            if (circuit.isWordGate(wire) && circuit.wordGate(wire) instanceof WordGate.Constant known) {
                constants.add(known.type().isReal() ? Arithmetic.real(known.value()) : known.value());
            } else if (circuit.isWordGate(wire) && circuit.wordGate(wire) instanceof WordGate.Input input) {
                read.set(input.input());
            }
        }
        heard = read.stream().toArray();
        constants.add(0.0);
    }

    /** Takes a run of an abstraction, whose statuses and integers it tries first. */
    public static Optional<Stimulus> violation(
            SafetyProblem problem, Optional<Stimulus> hint, long mostSteps, Deadline deadline) {
        RandomRuns runs = new RandomRuns(problem, mostSteps, deadline);
        Optional<Stimulus> skeleton = hint.map(run -> run.on(runs.signals));
        Optional<Stimulus> found = skeleton.flatMap(runs::replay);
        for (int round = 0; found.isEmpty() && runs.steps < mostSteps; round++) {
            runs.steps += problem.circuit().size();
            found = skeleton.isPresent() && round % 2 == 0
                    ? runs.replay(runs.withOtherReals(skeleton.get()))
                    : runs.wander(4L << Math.min(LONGEST_LOG, 2 * Integer.numberOfTrailingZeros(round / 2 + 1)));
        }
        return found.map(runs::shrink);
    }

    /** Whether it finds a run that comes back to one of its states, with a literal true in every instant. */
    static boolean findsEndlessRun(Circuit circuit, int literal, Deadline deadline) {
        RandomRuns runs = new RandomRuns(new SafetyProblem(circuit, literal, Literal.FALSE), FEW_STEPS, deadline);
        while (runs.steps < runs.mostSteps) {
            runs.machine.reset();
            Set<BitSet> seen = new HashSet<>();
            for (int stretch = 0; stretch < TRIES; stretch++) {
                Stimulus.Stretch held =
                        runs.instant(runs.random.doubles(circuit.inputCount()).toArray());
                for (int time = 0; time < TRIES && runs.play(held); time++) {
                    if (!seen.add(runs.machine.state())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private Stimulus withOtherReals(Stimulus skeleton) {
        List<Stimulus.Stretch> stretches = new ArrayList<>();
        for (Stimulus.Stretch stretch : skeleton.stretches()) {
            BitSet present = (BitSet) stretch.present().clone();
            Map<Integer, Long> values = new HashMap<>(stretch.values());
            for (int input : heard) {
                if (type(input).filter(ValueType::isReal).isPresent() && (present.get(input) || random.nextBoolean())) {
                    present.set(input);
                    values.put(input, value(ValueType.REAL));
                }
            }
            stretches.add(new Stimulus.Stretch(present, values, stretch.times()));
        }
        return new Stimulus(stretches);
    }

    /** One run, which takes back any instant that breaks the assumption. */
    private Optional<Stimulus> wander(long instants) {
        machine.reset();
        double[] shares = random.doubles(signals.inputs().size())
                .map(share -> share < 0.15 ? 0 : share > 0.85 ? 1 : share)
                .toArray();
        long longestStretch = random.nextBoolean() ? 1 : instants / 2;
        List<Stimulus.Stretch> run = new ArrayList<>();
        for (long done = 0, refused = 0; done < instants && refused < TRIES && steps < mostSteps; ) {
            Stimulus.Stretch stretch = instant(shares);
            long times = 0;
            for (long wanted = 1 + random.nextLong(longestStretch);
                    times < wanted && steps < mostSteps && play(stretch);
                    times++) {
                if (machine.value(problem.bad())) {
                    run.add(stretch.lasting(times + 1));
                    return Optional.of(new Stimulus(run));
                }
            }
            run.add(stretch.lasting(times));
            done += times;
            refused = times == 0 ? refused + 1 : 0;
        }
        return Optional.empty();
    }

    private boolean play(Stimulus.Stretch stretch) {
        deadline.check();
        steps += problem.circuit().size() + 50;
        BitSet before = problem.assumed() == Literal.TRUE ? new BitSet() : machine.state();
        stretch.playOn(machine);
        boolean allowed = machine.value(problem.assumed());
        if (!allowed) {
            machine.restore(before);
        }
        return allowed;
    }

    private Stimulus.Stretch instant(double[] shares) {
        BitSet present = new BitSet();
        Map<Integer, Long> values = new HashMap<>();
        for (int input : heard) {
            if (random.nextDouble() < shares[input]) {
                present.set(input);
                type(input).ifPresent(type -> values.put(input, value(type)));
            }
        }
        return new Stimulus.Stretch(present, values, 1);
    }

    private long value(ValueType type) {
        double constant = constants.get(random.nextInt(constants.size()));
        int sign = random.nextBoolean() ? 1 : -1;
        if (type.isReal()) {
            return Arithmetic.ofReal(
                    switch (random.nextInt(5)) {
                        case 0 -> sign * REALS.get(random.nextInt(REALS.size()));
                        case 1 -> constant;
                        case 2 -> constant + sign * REALS.get(random.nextInt(4));
                        case 3 -> sign * constant * random.nextInt(9) / 4;
                        default -> Math.rint(random.nextGaussian() * 400) / 4;
                    });
        }
        return type.fit(
                switch (random.nextInt(4)) {
                    case 0 -> sign < 0 ? type.low() : type.high();
                    case 1 -> (long) constant + random.nextInt(3) - 1;
                    case 2 -> random.nextInt(9) - 4;
                    default -> (long) (type.low() + random.nextDouble() * (1.0 + type.high() - type.low()));
                });
    }

    /** Drops instants, in ever smaller pieces, and then inputs, for as long as the violation stays. */
    private Stimulus shrink(Stimulus found) {
        long allowed = steps + mostSteps / 2;
        Stimulus best = found;
        for (long piece = Long.highestOneBit(best.length()); piece > 0; piece /= 2) {
            for (long from = 0; from + piece < best.length() && steps < allowed; ) {
                Optional<Stimulus> shorter = replay(best.prefix(from).followedBy(best.after(from + piece)));
                best = shorter.orElse(best);
                from += shorter.isPresent() ? 0 : piece;
            }
        }
        for (int i = best.stretches().size() - 1; i >= 0 && steps < allowed; i--) {
            for (int input : heard) {
                if (i < best.stretches().size()
                        && best.stretches().get(i).present().get(input)) {
                    List<Stimulus.Stretch> fewer = new ArrayList<>(best.stretches());
                    BitSet present = (BitSet) fewer.get(i).present().clone();
                    present.clear(input);
                    fewer.set(
                            i,
                            new Stimulus.Stretch(
                                    present, fewer.get(i).values(), fewer.get(i).times()));
                    best = replay(new Stimulus(fewer).on(signals)).orElse(best);
                }
            }
        }
        return best;
    }

    private Optional<Stimulus> replay(Stimulus run) {
        deadline.check();
        steps += (run.length() + 4) * (problem.circuit().size() + 50);
        return problem.violation(run, deadline);
    }

    private Optional<ValueType> type(int input) {
        return signals.valued(input).map(Valued::type);
    }
}
