package org.lelang.simulation.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.netlist.Xi;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.simulation.breakpoints.Breakpoints;
import org.lelang.simulation.breakpoints.Stop;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;

/**
 * A run of a model that can be rewound. Instants count from 1; the position is the instant shown, or 0 before the
 * first. One thread uses it at a time, and {@link #copy} gives another thread its own.
 */
public final class Simulation {

    private final Model model;
    private final History history;
    private final Player head;
    private final Waves waves;
    private final InputRecord layout;
    private final RandomInputs randomInputs;
    private final NextInputs next;
    private final Findings findings;
    private Breakpoints breakpoints = Breakpoints.NONE;
    private long seed = 1;
    private long edits;

    public Simulation(Model model) {
        this(model, new History(model.circuit(), new Machine(model.circuit()).state()), new Findings());
    }

    private Simulation(Model model, History history, Findings findings) {
        this.model = model;
        this.history = history;
        this.findings = findings;
        layout = new InputRecord(model.signals());
        randomInputs = new RandomInputs(model.circuit(), layout);
        next = new NextInputs(model.signals());
        head = new Player(model, history);
        waves = new Waves(history, new Player(model, history));
    }

    /** A run of these instants, shown at the last. It ends early at an instant that a cycle leaves unsettled. */
    public static Simulation of(Model model, List<BitSet> instants) {
        return ofSides(model, instants.stream().map(TraceSide::pure).toList());
    }

    /** The same for inputs with values. */
    public static Simulation ofSides(Model model, List<TraceSide> instants) {
        Simulation simulation = new Simulation(model);
        instants.forEach(inputs -> simulation.record(inputs, Optional.empty()));
        simulation.goTo(simulation.length());
        return simulation;
    }

    /** A run of a whole trace, shown at the first instant whose outputs are not those expected, else at the last. */
    public static Simulation ofTrace(Model model, List<TraceStep> steps) throws CannotRun {
        Simulation simulation = new Simulation(model);
        for (TraceStep step : steps) {
            if (!(step instanceof TraceStep.Instant instant)) {
                simulation.recordReset();
            } else if (instant.times() > simulation.capacity() - simulation.length()) {
                throw new CannotRun(String.format(
                        Locale.ROOT,
                        "the trace is longer than the %,d instants that a run keeps",
                        simulation.capacity()));
            } else {
                Optional<OutputsGiven> expected =
                        instant.expected().map(side -> OutputsGiven.of(model.signals(), side));
                for (int time = 0; time < instant.times(); time++) {
                    simulation.record(instant.given(), expected);
                }
            }
        }
        simulation.goTo(simulation.findings.mismatch().map(Difference::instant).orElse(simulation.length()));
        return simulation;
    }

    public Model model() {
        return model;
    }

    public int length() {
        return history.length();
    }

    /** The most instants that a run of this model keeps. */
    public int capacity() {
        return history.capacity();
    }

    public int position() {
        return head.position();
    }

    /** An instant's number as the user knows it: counted since the start, or since the last reset of a trace. */
    public int number(int instant) {
        return history.number(instant);
    }

    public boolean isAfterReset(int instant) {
        return history.isAfterReset(instant);
    }

    public NextInputs next() {
        return next;
    }

    public Waves waves() {
        return waves;
    }

    public Findings findings() {
        return findings;
    }

    public long seed() {
        return seed;
    }

    public void setSeed(long newSeed) {
        seed = newSeed;
    }

    public void setBreakpoints(Collection<Breakpoint> all) {
        breakpoints = Breakpoints.in(model, all);
    }

    /** The instant shown, to be read before the simulation moves again. */
    public Optional<Reaction> current() {
        return position() == 0 ? Optional.empty() : Optional.of(head.reaction());
    }

    /** Whether a cycle leaves signals ⊥ in the instant shown, so that no instant can follow it. */
    public boolean isStuck() {
        return head.isStuck();
    }

    /** What the chosen inputs decide in the next instant. */
    public Reaction preview() {
        return isStuck() ? point -> Xi.BOTTOM : model.propagate(head.nextState(), next::status, next::value);
    }

    /** Shows another instant of the run, and proposes the inputs that followed it. */
    public void goTo(int instant) {
        head.moveTo(Math.max(0, Math.min(instant, length())));
        if (model.signals().hasValues()) {
            current()
                    .ifPresent(reaction -> next.recall(
                            input -> reaction.valueOf(model.watches().get(input))));
        }
        next.propose(position() < length() ? given(position() + 1) : TraceSide.pure(next.held()));
    }

    /** Forgets the run, and starts again. */
    public void reset() {
        head.moveTo(0);
        cutFuture();
        goTo(0);
    }

    /** Runs one instant on the chosen inputs; see {@link #play}. */
    public Optional<Stop> step() {
        return play(1, false);
    }

    /**
     * Runs instants: the first on the chosen inputs, then on those recorded, then on those held. Inputs other than the
     * recorded ones start a new future.
     *
     * @param random gives each input that is not held half the time, as the seed and the instant decide
     * @return why it cannot or should not go on: a breakpoint, a cycle, or a full history
     */
    public Optional<Stop> play(int instants, boolean random) {
        long[] held = layout.of(next.held(), next::value);
        long[] given = layout.of(next.present(), next::value);
        long[] recorded = history.newInputs();
        Optional<Stop> stop = Optional.empty();
        int start = position();
        for (int i = 0; i < instants && stop.isEmpty(); i++) {
            int instant = position() + 1;
            if (instant <= length()) {
                history.read(instant, recorded);
            }
            if (random) {
                randomInputs.draw(seed, instant, held, next, given);
            } else if (i > 0) {
                given = instant <= length() ? recorded : held;
            }
            stop = advance(given, recorded);
        }
        if (position() != start) {
            goTo(position());
        }
        return stop;
    }

    /** The inputs present in an instant of the run. */
    public BitSet inputs(int instant) {
        return given(instant).present();
    }

    /** The same with their values. */
    public TraceSide given(int instant) {
        long[] buffer = history.newInputs();
        history.read(Objects.checkIndex(instant - 1, length()) + 1, buffer);
        return layout.side(buffer);
    }

    /** The same run, at its start. */
    public Simulation copy() {
        Simulation copy = new Simulation(model, new History(history), new Findings(findings));
        copy.edits = edits;
        return copy;
    }

    /** Whether this run has the same instants as when the copy was taken. */
    public boolean isUnchangedSince(Simulation copy) {
        return edits == copy.edits;
    }

    /** Whether it holds just the instants that it was made with. */
    public boolean isAsRecorded() {
        return edits == 0;
    }

    /** Adds an instant at the end, which must be shown, unless the run can hold no more. */
    void record(TraceSide inputs, Optional<OutputsGiven> expected) {
        if (!isStuck() && length() < capacity()) {
            head.extend(layout.of(inputs));
            expected.ifPresent(wanted -> findings.expect(length(), wanted, outputsGiven()));
        }
    }

    BitSet nextState() {
        return head.nextState();
    }

    void recordReset() {
        history.appendReset();
    }

    /** The outputs present in the instant shown. */
    OutputsGiven outputsGiven() {
        return OutputsGiven.of(model.signals(), model.outputs(head.reaction()));
    }

    public BitSet outputs(Reaction reaction) {
        return model.outputs(reaction).present();
    }

    private Optional<Stop> advance(long[] given, long[] recorded) {
        if (isStuck()) {
            return Stop.because("No instant can follow one that a causality cycle leaves undecided.");
        }
        if (!breakpoints.isEmpty()) {
            breakpoints.remember(current().filter(any -> !isAfterReset(position() + 1)));
        }
        if (position() < length() && Arrays.equals(given, recorded)) {
            head.moveTo(position() + 1);
        } else if (position() == capacity()) {
            return Stop.because(String.format(
                    Locale.ROOT, "The run is full, at %,d instants. Save it if you need it, then reset.", capacity()));
        } else {
            cutFuture();
            head.extend(given);
        }
        return breakpoints.isEmpty() ? Optional.empty() : breakpoints.hit(head.reaction());
    }

    private void cutFuture() {
        edits++;
        if (position() < length()) {
            history.truncate(position());
            waves.forgetAfter(position());
            findings.forgetAfter(position());
        }
    }
}
