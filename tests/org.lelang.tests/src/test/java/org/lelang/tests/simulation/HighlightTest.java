package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.InstanceSite;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.ControlView;
import org.lelang.simulation.view.Row;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class HighlightTest {
    private static final String TWICE =
            """
            module Blink: Input: Go; Output: On;
            local L { wait Go >> emit L >> strong abort { sustain On } when delayed Go }
            end
            module Main: Input: A, B; Output: X, Y;
            run Blink[A\\Go, X\\On] || run Blink[B\\Go, Y\\On]
            end
            """;

    @Test
    void controlIsShownInTheCallerAndInTheCallee() throws Exception {
        Simulation run =
                Runs.replay(Runs.model(Runs.GRIPPER), Files.readString(Runs.GRIPPER.resolveSibling("Gripper.trace")));
        run.goTo(7);
        ControlView snapshot = new ControlView(run.model(), run.current(), Optional.empty());
        Function<Path, String> texts = run.model().sources()::get;
        assertEquals(
                List.of("run Pick", "run Timer", "sustain MoveDown", "sustain SuckUp", "pause"),
                texts(snapshot.resting(), texts));
        assertEquals(
                List.of("sustain MoveDown", "emit StartTimer", "sustain SuckUp", "pause"),
                texts(snapshot.ran(), texts));
        Reaction reaction = run.current().orElseThrow();
        Path timer = Runs.GRIPPER.resolveSibling("Timer.le");
        assertEquals(
                "Gripper/Pick",
                snapshot.move(reaction, Optional.of(Runs.GRIPPER))
                        .orElseThrow()
                        .scope()
                        .path());
        assertEquals(
                timer, snapshot.move(reaction, Optional.of(timer)).orElseThrow().file());
    }

    @Test
    void anAutomatonShowsTheTransitionTakenAndTheStateEntered() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "; Push;");
        ControlView snapshot = new ControlView(run.model(), run.current(), Optional.empty());
        assertEquals(List.of("state On / Lit;"), texts(snapshot.resting(), file -> Runs.LAMP));
        assertEquals(List.of("state Off;", "Off Push -> On;"), texts(snapshot.ran(), file -> Runs.LAMP));
    }

    @Test
    void aModuleShowsOneInstanceAtATime() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(TWICE), "; B;");
        Scope second = run.model().scopes().get(2);
        assertEquals("Main/Blink#2", second.path());
        ControlView first = new ControlView(run.model(), run.current(), Optional.empty());
        assertEquals(List.of(), texts(first.ran(), file -> TWICE));
        assertTrue(first.isActive(second) && !first.isShown(second));
        ControlView pinned = new ControlView(run.model(), run.current(), Optional.of(second));
        assertEquals(List.of("emit L", "strong", "sustain On"), texts(pinned.ran(), file -> TWICE));
        assertEquals(Xi.PRESENT, run.current().orElseThrow().of(second.locals().get(0)));
        assertEquals(
                Xi.ABSENT,
                run.current()
                        .orElseThrow()
                        .of(run.model().scopes().get(1).locals().get(0)));

        Runs.step(run, "B");
        ControlView aborted = new ControlView(run.model(), run.current(), Optional.of(second));
        assertEquals(List.of(), texts(aborted.ran(), file -> TWICE), "a strong abort keeps the sustain from running");
        assertEquals(List.of("run Blink[A\\Go, X\\On]"), texts(aborted.resting(), file -> TWICE));
    }

    @Test
    void anOutputIsPresentExactlyWhenAnEmissionOfItIsHighlighted() {
        int emissions = 0;
        List<RandomProgram> programs = new Random(7)
                .longs(400)
                .mapToObj(RandomProgram::of)
                .filter(each -> each.modules().size() == 1
                        && Programs.errors(Programs.build(each.text())).isEmpty())
                .toList();
        for (RandomProgram program : programs) {
            Simulation run = new Simulation(Runs.model(program.text()));
            boolean shadows = run.model().watches().stream()
                    .anyMatch(signal -> signal.name().matches("[XYZ]#.*"));
            for (int instant = 0; instant < 20 && !shadows; instant++) {
                run.play(1, true);
                List<String> ran = texts(
                        new ControlView(run.model(), run.current(), Optional.empty()).ran(), file -> program.text());
                for (Watch output : run.model().watches().subList(3, 6)) {
                    boolean shown = ran.stream()
                            .anyMatch(text -> text.matches("(?s)(emit|sustain|.*/).*\\b" + output.name() + "\\b.*"));
                    assertEquals(run.current().orElseThrow().of(output), Xi.of(shown), program::text);
                    emissions += shown ? 1 : 0;
                }
            }
        }
        assertTrue(emissions > 100, emissions + " emissions");
    }

    @Test
    void theFilterKeepsMatchingSignalsUnderTheirInstances() {
        Model model = Runs.model(Runs.GRIPPER);
        assertEquals(
                "Inputs backward Outputs MoveBack Gripper Carry Placed", labels(Row.of(model, "BACK, plac", true)));
        assertEquals("Gripper GoHome#1 GoHome#2", labels(Row.of(model, "home", true)));
        assertEquals("", labels(Row.of(model, "home", false)));
        assertEquals(21, Row.of(model, " ", true).size());
    }

    @Test
    void aSourceThatIsNewerThanItsLecFileIsNotHighlighted(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Main.le"), Runs.LAMP);
        Cli.run("compile", source).expect(0);
        // Under its own name it would be refused as stale.
        Path lec = Files.move(folder.resolve("le-gen/Main.lec"), folder.resolve("le-gen/Kept.lec"));
        assertEquals(Map.of(source, Runs.LAMP), Runs.model(lec).sources());
        Files.writeString(source, ";; A lamp.\n" + Runs.LAMP);
        assertEquals(Map.of(), Runs.model(lec).sources());
    }

    private static String labels(List<Row> rows) {
        return rows.stream().map(Row::label).collect(Collectors.joining(" "));
    }

    private static List<String> texts(List<InstanceSite> places, Function<Path, String> sources) {
        return places.stream()
                .map(place -> {
                    String text = sources.apply(place.file());
                    return text.substring(
                            place.locate(text).offset(), place.locate(text).end());
                })
                .toList();
    }
}
