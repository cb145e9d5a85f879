package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.circuit.equations.EquationSystem;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.compiler.trace.TraceParser;
import org.lelang.compiler.trace.Traces;
import org.lelang.simulation.export.Export;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Replay;
import org.lelang.simulation.run.Simulation;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class ValuesTest {
    private static final String TANK =
            """
            module Main:
            Input: Add : -5..5 := 1, Ms;
            Output: Level : 0..9, Half : real, Full;
            Var: n : 0..9;
            Guarantee: not Full;
            local Last[2] : -5..5 {
              every Add { n := n + ?Add >> emit Level(n) >> emit Half(n / 2.0) >> emit Last[1](?Add) }
              || wait 3 times Ms >> var late : bool := true { pause } >> run Alarm
            }
            end
            module Alarm: Input: Level : 0..9, Ms; Output: Full;
            automaton state low; state high / Full; transition initial -> low; low 2 times (?Level = 9) -> high; end
            """;

    @TempDir
    Path folder;

    private static String held(Simulation run, Reaction reaction) {
        return run.model().gauges().stream()
                .filter(gauge -> reaction.valueOf(gauge).isPresent())
                .map(gauge -> gauge.name() + "="
                        + gauge.type().format(reaction.valueOf(gauge).getAsLong()))
                .collect(Collectors.joining(" "));
    }

    private static Watch watch(Simulation run, String name) {
        return run.model().watches().stream()
                .filter(signal -> signal.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void variablesAndCountsShowWhileTheyExist() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(TANK), "; Ms Add(4); Ms; Ms Add(5); ; Add(0); ; ;");
        List<String> seen = new ArrayList<>();
        for (int instant = 1; instant <= run.length(); instant++) {
            run.goTo(instant);
            seen.add(held(run, run.current().orElseThrow()));
        }
        assertEquals(
                List.of(
                        "n=0 wait@8=3",
                        "n=4 wait@8=2",
                        "n=4 wait@8=1",
                        "n=9 late=true",
                        "n=9",
                        "n=9 low@12=1",
                        "n=9",
                        "n=9"),
                seen);
        assertEquals(
                "high",
                run.model()
                        .scopes()
                        .get(1)
                        .state(run.current().orElseThrow())
                        .orElseThrow()
                        .origin()
                        .name());
        assertEquals(List.of("Main.le:5:12: guarantee in instant 8: the guarantee does not hold."), Runs.notices(run));
        run.goTo(3);
        assertEquals(OptionalLong.of(4), run.current().orElseThrow().valueOf(watch(run, "Last[1]")));
        assertEquals(OptionalLong.of(0), run.current().orElseThrow().valueOf(watch(run, "Last[0]")));
    }

    @Test
    void thePreviewDecidesValuesOnlyOnceTheirInputsAre() {
        Simulation run = new Simulation(Runs.model(TANK));
        run.step();
        run.next().give(0, -99);
        assertEquals(OptionalLong.of(-5), run.preview().valueOf(watch(run, "Last[1]")));
        assertEquals(
                List.of(Fault.OVERFLOW),
                run.preview().incidents().stream().map(Incident::kind).toList());
        run.next().toggleUnknown(0);
        assertEquals(OptionalLong.empty(), run.preview().valueOf(watch(run, "Level")));
        assertEquals(List.of(), run.preview().incidents());
    }

    @Test
    void anotherValueStartsANewFutureAndTheSameKeepsTheOld() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(TANK), "; Add(2); Add(3);");
        run.goTo(1);
        assertEquals(2, run.next().value(0));
        run.step();
        assertEquals(3, run.length());
        run.goTo(1);
        run.next().give(0, 4);
        run.step();
        assertEquals(2, run.length());
    }

    @Test
    void aTraceFailsOnAValueAndAnEditIsFoundByOne() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(TANK), "; Add(2) => Level Half(1); Add(3) => Level(4) Half;");
        assertEquals(
                List.of("The trace fails at instant 3: expected Level(4) and Half, but got Level(5) and Half(2.5)."),
                Runs.notices(run));
        Simulation edited = Replay.on(Runs.model(TANK.replace("Add : -5..5", "Add : 0..2")), run.copy(), Progress.NONE);
        assertEquals(Optional.empty(), edited.findings().mismatch());
        assertEquals(3, edited.findings().change().orElseThrow().instant());
    }

    /** Rewinding crosses checkpoints, which hold words too. */
    @Test
    void randomRunsAnswerAsTheInterpreterDoesAndAreSavedAsTests() throws IOException {
        int compared = 0;
        for (int seed = 0; seed < 40; seed++) {
            String text = RandomProgram.withData(seed).text();
            Build build = Programs.build(text);
            if (!Programs.errors(build).isEmpty()) {
                continue;
            }
            Simulation run = new Simulation(new Model(Programs.linked(build)));
            run.play(140, true);
            Interpreter interpreter = new Interpreter(build.source(Programs.main(build)));
            Export.save(run.copy(), folder.resolve("run.trace"), Progress.NONE);
            List<List<Incident>> incidents = new ArrayList<>();
            assertEquals(
                    Optional.empty(),
                    Traces.replay(
                            interpreter,
                            TraceParser.parse(SourceText.read(folder.resolve("run.trace")), interpreter.signals()),
                            instant -> incidents.add(interpreter.incidents())),
                    text);
            for (int instant : new int[] {130, 70, 1}) {
                run.goTo(instant - 1);
                Reaction preview = run.preview();
                run.step();
                Reaction now = run.current().orElseThrow();
                assertEquals(incidents.get(instant - 1), now.incidents(), text);
                assertEquals(held(run, now), held(run, preview), text);
                run.model()
                        .watches()
                        .forEach(signal -> assertEquals(now.valueOf(signal), preview.valueOf(signal), text));
            }
            assertTrue(EquationSystem.print(Programs.linked(build).program(), seed % 2 == 0)
                    .contains("?U_val = "));
            compared++;
        }
        assertTrue(compared > 10);
    }

    @Test
    void likeInstantsAreSavedWithRepeat() throws CannotRun, IOException {
        Export.save(
                Runs.replay(Runs.model(TANK), "!repeat 1000; ; Add(1); Add(0); Add(0);"),
                folder.resolve("a.trace"),
                Progress.NONE);
        assertEquals(
                "!repeat 1000;\n=> ;\nAdd(1) => Level(1) Half(0.5) ;\n" + "Add(0) => Level(1) Half(0.5) ;\n".repeat(2),
                Files.readString(folder.resolve("a.trace")));
    }

    @Test
    void runAndTestWarnWithInstantAndPlaceAndStillSucceed() throws IOException {
        Path main = Files.writeString(folder.resolve("Main.le"), TANK);
        Path trace = Files.writeString(folder.resolve("Main.trace"), "; Add(-1); ; !repeat 3; Add(-2);");
        String warning = main + ":7:15: warning[overflow]: ";
        String why = ", " + Fault.OVERFLOW.explanation();
        assertEquals(
                List.of(warning + "in instant 2" + why, warning + "in instants 4 to 6" + why),
                Cli.run("run", main, trace)
                        .expect(0)
                        .err()
                        .lines()
                        .filter(line -> !line.startsWith(" "))
                        .toList());
        for (String option : List.of("--coverage", "--interpret")) {
            assertTrue(Cli.run("test", trace, option)
                    .expect(0)
                    .err()
                    .startsWith(warning + "Main.trace: in instants 2 and 4 to 6" + why));
        }
    }

    @Test
    void waveformsHoldVectorsAndReals() throws IOException {
        Path main = Files.writeString(folder.resolve("Main.le"), TANK);
        Cli.runWithInput("; Add(5); Add(-2);", "run", main, "--vcd", folder.resolve("a.vcd"))
                .expect(0);
        String dump = Files.readString(folder.resolve("a.vcd"));
        for (String[] wanted : new String[][] {
            {"integer 32", "Add_value", "b11111111111111111111111111111110"},
            {"wire 4", "Level_value", "b11"},
            {"real 64", "Half_value", "r1.5"},
            {"integer 32", "Last_1_value", "b101"},
            {"wire 4", "n", "b101"},
            {"wire 2", "low_12", "bx"}
        }) {
            Matcher declared = Pattern.compile("var " + wanted[0] + " (\\S+) " + wanted[1] + " ")
                    .matcher(dump);
            assertTrue(declared.find() && dump.contains("\n" + wanted[2] + " " + declared.group(1) + "\n"), wanted[1]);
        }
    }

    @Test
    void coverageCountsWhatIsWrittenOnce() throws IOException {
        Path main = Files.writeString(
                folder.resolve("Main.le"),
                """
                module Main: Input: A[3], B; Output: O, X : 0..9; Var: x : 0..9;
                parallel i in 0..2 { every A[i] { if i > 0 { emit X(i) } } }
                || wait B >>
                every A[0] { emit O } || wait B >>
                if B { emit O } >>
                x := 1
                end""");
        Files.writeString(folder.resolve("Main.trace"), "; A[2];");
        assertEquals(
                List.of(
                        main + ":4:1: this every never starts",
                        main + ":5:1: this if never starts",
                        main + ":6:1: this assignment never starts",
                        "covered 5 of 10 statements",
                        "1 passed, 0 failed"),
                Cli.run("test", main, "--coverage").expect(0).out().lines().toList());
    }

    @Test
    void anObserverWithValuesRunsBesideItsProgram() throws CannotRun {
        Loaded both = new Loaded.Observed(
                Programs.linked(Programs.build(TANK)),
                Programs.linked(Programs.build("module Main: Param: Most : real := -1.5e-3; Input: Half : real;"
                        + " Output: Bad; every ?Half > Most + 1 { emit Bad } end")));
        Simulation run = Runs.replay(both.model(), "=> ; Add(1) => Level(1) Half(0.5); Add(1) => Level Half Bad;");
        assertEquals(Optional.empty(), run.findings().mismatch());
    }

    @Test
    void equationsShowValuesAndTheirRegisters() {
        String equations = EquationSystem.print(
                Programs.linked(Programs.build("module Main: Input: N : 0..9; Output: X : 0..9 := 4; if ?N"
                                + " > 1 { emit X(?N + 1) } end"))
                        .program(),
                true);
        for (String line : List.of(
                "# $pre_X starts at 4.",
                "$t1_val = ?N_val > 1",
                "?X_val = if X_val then fit(?N_val + 1, 1..9) else $pre_X",
                "$pre_X'_val = ?X_val")) {
            assertTrue(equations.contains(line + "\n"), equations);
        }
    }
}
