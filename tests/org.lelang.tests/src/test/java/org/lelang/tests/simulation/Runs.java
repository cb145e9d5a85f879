package org.lelang.tests.simulation;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.base.SourceText;
import org.lelang.circuit.netlist.Xi;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.simulation.breakpoints.Stop;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Column;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Notice;
import org.lelang.tests.support.Programs;

/** Short ways to drive a simulation and to read it. */
final class Runs {
    static final Path GRIPPER = Programs.examples().resolve("gripper/Gripper.le");

    static final String LAMP =
            """
            module Main:
            Input: Push, Cut;
            Output: Lit;
            automaton
              state Off;
              state On / Lit;
              state Broken;
            transition
              initial -> Off;
              Off Push -> On;
              On Cut -> Broken;
              On Push -> Off;
            end
            """;

    /** It purges for 60,000 ticks. Its third start overflows, and a fan that stands still breaks its assumption. */
    static final String OVEN =
            """
            module Main:
            Const: Warm = 50;
            Input: Ms, Temp : -40..150 := 20, Gain : real, Stalled;
            Output: Fan, Starts : 0..2;
            Var: n : 0..9;
            Assume: not Stalled;
            automaton
              state idle;
              state purging / Fan;
              state burning / Fan;
            transition
              initial -> idle;
              idle ?Temp < 10 -> purging;
              purging 60000 times Ms / n := n + 1, Starts(n) -> burning;
              burning ?Temp > Warm -> idle;
            end
            """;

    private Runs() {}

    /** The model of a text that may have a live cycle. */
    static Model model(String text) {
        return new Model(Programs.main(Programs.build(text)).linked().orElseThrow());
    }

    static Model model(Path file) {
        return new Model(Programs.linked(Programs.build(file)));
    }

    static Simulation replay(Model model, String trace) throws CannotRun {
        return Simulation.ofTrace(
                model, TraceParser.parse(new SourceText(Path.of("test.trace"), trace), model.signals()));
    }

    static int input(Simulation run, String name) {
        return run.model().signals().inputs().indexOf(name);
    }

    /** Steps with exactly these inputs. */
    static Optional<Stop> step(Simulation run, String... inputs) {
        for (String name : run.model().signals().inputs()) {
            if (List.of(inputs).contains(name) != (run.next().status(input(run, name)) == Xi.PRESENT)) {
                run.next().toggle(input(run, name));
            }
        }
        return run.step();
    }

    /** The signals that are not absent, with ⊥ after those that are unknown. */
    static String words(Model model, Function<Watch, Xi> status) {
        return model.watches().stream()
                .filter(signal -> status.apply(signal) != Xi.ABSENT)
                .map(signal -> signal.name() + (status.apply(signal).def() ? "" : "⊥"))
                .collect(Collectors.joining(" "));
    }

    static String now(Simulation run) {
        return words(run.model(), run.current().orElseThrow()::of);
    }

    /** The same of any instant, as the waves give it. */
    static String wave(Simulation run, int instant) {
        List<Track> tracks =
                run.model().watches().stream().<Track>map(Track.OfStatus::new).toList();
        Column column =
                run.waves().read(tracks, 1, instant, instant, () -> true).get(0);
        return words(run.model(), signal -> column.extent(signal.index())
                .map(extent -> Xi.of(extent.low() == 1))
                .orElse(Xi.BOTTOM));
    }

    static String preview(Simulation run) {
        return words(run.model(), run.preview()::of);
    }

    static List<String> notices(Simulation run) {
        return Notice.about(run).stream().map(Notice::text).toList();
    }

    static List<BitSet> inputs(Simulation run) {
        return IntStream.rangeClosed(1, run.length()).mapToObj(run::inputs).toList();
    }
}
