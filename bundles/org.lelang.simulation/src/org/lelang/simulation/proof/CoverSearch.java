package org.lelang.simulation.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.lelang.base.IntList;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.netlist.Literal;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Site;
import org.lelang.simulation.testing.Coverage;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.problem.Obligation;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.safety.Agenda;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;

/**
 * Finds runs that together start every statement, state and transition that can start. Each run goes on to the nearest
 * that is left, for as long as there is one. The main module's assumptions are broken only for what needs that.
 */
public final class CoverSearch {
    /**
     * What was found. An element counts once for all its instances.
     *
     * @param dead proved never to start, whatever the inputs
     * @param unknown neither run nor proved dead
     */
    public record Found(List<Stimulus> runs, int covered, List<Coverage.Element> dead, List<Coverage.Element> unknown) {
        /** As in {@code covered 20 of 22 statements, states and transitions in 9 instants; 2 cannot run}. */
        public String summary() {
            return "covered " + covered + " of " + (covered + dead.size() + unknown.size())
                    + " statements, states and transitions in "
                    + Words.count(runs.stream().mapToLong(Stimulus::length).sum(), "instant")
                    + (dead.isEmpty() ? "" : "; " + dead.size() + " cannot run")
                    + (unknown.isEmpty() ? "" : "; " + unknown.size() + " undecided");
        }

        /** The runs as one trace. */
        public String trace(Circuit program) {
            return runs.stream()
                    .map(run -> StimulusTrace.text(program, run))
                    .collect(Collectors.joining(Traces.RESET + "\n"));
        }
    }

    private static final Duration SLICE = Duration.ofSeconds(20);

    private final Circuit circuit;
    private final Engine engine;
    private final Deadline deadline;
    private final Map<Coverage.Element, int[]> left = new LinkedHashMap<>();
    private final List<Stimulus> runs = new ArrayList<>();
    private final int assumed;
    private int covered;

    private CoverSearch(Model model, Engine engine, Deadline deadline) {
        this.engine = engine;
        this.deadline = deadline;
        Graft copy = Graft.of(model.circuit()).complete();
        assumed = assumptions(model.circuit(), copy);
        circuit = copy.builder().build();
        starts(model)
                .forEach((element, literals) ->
                        left.put(element, Arrays.stream(literals).map(copy::get).toArray()));
    }

    /** Throws {@link CancellationException} if cancelled. */
    public static Found of(Model model, Engine engine, Deadline deadline) {
        return new CoverSearch(model, engine, deadline).run();
    }

    /** For each element, in the order of files and text, the literals of which one is true when it starts. */
    static Map<Coverage.Element, int[]> starts(Model model) {
        Map<Coverage.Element, IntList> found = new LinkedHashMap<>();
        for (Scope scope : model.scopes()) {
            for (Site site : scope.sites()) {
                IntList literals = found.computeIfAbsent(
                        new Coverage.Element(scope.module().source(), site.origin()), fresh -> new IntList());
                Arrays.stream(site.starts()).map(model.design()::literal).forEach(literals::add);
            }
        }
        Map<Coverage.Element, int[]> sorted = new LinkedHashMap<>();
        found.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(Coverage.Element::file)
                        .thenComparingInt(element -> element.origin().offset())))
                .forEachOrdered(
                        entry -> sorted.put(entry.getKey(), entry.getValue().toArray()));
        return sorted;
    }

    /** The literal of a copy that is true in the instants where the main module's assumptions hold. */
    static int assumptions(Circuit program, Graft copy) {
        return copy.builder()
                .andAll(Obligation.of(program.checks()).stream()
                        .filter(Obligation::isGranted)
                        .flatMap(each -> each.literals().stream())
                        .mapToInt(broken -> Literal.not(copy.get(broken)))
                        .toArray());
    }

    private Found run() {
        if (assumed != Literal.TRUE) {
            extend(assumed);
        }
        boolean restIsDead = extend(Literal.TRUE);
        List<Coverage.Element> rest = List.copyOf(left.keySet());
        List<Coverage.Element> dead = new ArrayList<>(restIsDead ? rest : List.of());
        if (!restIsDead) {
            List<Outcome> outcomes =
                    new Agenda(circuit, Literal.TRUE, engine, false, deadline).decide(List.copyOf(left.values()));
            for (int i = 0; i < rest.size(); i++) {
                if (outcomes.get(i) instanceof Outcome.Proved) {
                    dead.add(rest.get(i));
                } else if (outcomes.get(i) instanceof Outcome.Violated found && left.containsKey(rest.get(i))) {
                    runs.add(found.run());
                    play(found.run(), new Machine(circuit));
                }
            }
        }
        dead.forEach(left::remove);
        return new Found(List.copyOf(runs), covered, dead, List.copyOf(left.keySet()));
    }

    /** Adds runs until none is found. Gives whether it is proved that there is no more. */
    private boolean extend(int kept) {
        while (true) {
            Outcome first = next(circuit, IntUnaryOperator.identity(), kept);
            if (!(first instanceof Outcome.Violated)) {
                return first instanceof Outcome.Proved;
            }
            Machine machine = new Machine(circuit);
            Stimulus run = new Stimulus(List.of());
            for (Outcome step = first; step instanceof Outcome.Violated found; ) {
                run = run.followedBy(found.run());
                play(found.run(), machine);
                Graft later = Graft.from(circuit, machine);
                step = next(later.builder().build(), later::get, kept);
            }
            runs.add(run);
        }
    }

    private Outcome next(Circuit from, IntUnaryOperator literal, int kept) {
        deadline.report("Covering: " + left.size() + " to go");
        int[] wanted =
                left.values().stream().flatMapToInt(Arrays::stream).map(literal).toArray();
        Deadline time = deadline.atMost(SLICE).atMost(deadline.remaining().dividedBy(3));
        return Prover.decide(SafetyProblem.ofAny(from, literal.applyAsInt(kept), wanted), engine, false, time);
    }

    private void play(Stimulus run, Machine machine) {
        int before = left.size();
        for (Stimulus.Stretch stretch : run.stretches()) {
            for (long time = 0; time < stretch.times(); time++) {
                stretch.playOn(machine);
                left.values().removeIf(literals -> anyHolds(literals, machine));
            }
        }
        covered += before - left.size();
    }

    private static boolean anyHolds(int[] literals, Machine machine) {
        for (int literal : literals) {
            if (machine.value(literal)) {
                return true;
            }
        }
        return false;
    }
}
