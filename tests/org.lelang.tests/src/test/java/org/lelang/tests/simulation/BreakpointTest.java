package org.lelang.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.SourceText;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.simulation.breakpoints.BreakpointPlace;
import org.lelang.simulation.breakpoints.Condition;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.run.Simulation;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.tests.support.Programs;

class BreakpointTest {
    private static final Path MAIN = Programs.NOWHERE.resolve("Main.le");

    @TempDir
    Path folder;

    @Test
    void aLinePausesWhenAStatementStartsThereInAnyInstance() throws Exception {
        Breakpoint goHome = new Breakpoint.OnLine(Runs.GRIPPER.resolveSibling("GoHome.le"), 6);
        assertEquals(
                List.of(
                        "1 Breakpoint: Gripper/GoHome#1 runs line 6 of GoHome.le.",
                        "2 Breakpoint: Gripper/GoHome#1 runs line 6 of GoHome.le.",
                        "17 Breakpoint: Gripper/GoHome#2 runs line 6 of GoHome.le."),
                pauses(gripper(), goHome).subList(0, 3));
    }

    @Test
    void aStatePausesWhenItIsEnteredAndATransitionWhenItIsTaken() throws CannotRun {
        Simulation run = Runs.replay(Runs.model(Runs.LAMP), "; Push; ; ; Push; Push; ;");
        assertEquals(
                List.of("2 Breakpoint: Main enters On.", "6 Breakpoint: Main enters On."),
                pauses(run, new Breakpoint.OnState(MAIN, "Main", "On", 5)));
        assertEquals(
                List.of("2 Breakpoint: Main enters On.", "6 Breakpoint: Main enters On."),
                pauses(run, new Breakpoint.OnState(MAIN, "Main", "Renamed", 6)));
        assertEquals(
                List.of("5 Breakpoint: Main runs line 12 of Main.le."), pauses(run, new Breakpoint.OnLine(MAIN, 12)));
        assertEquals(List.of(), pauses(run, new Breakpoint.OnState(MAIN.resolveSibling("Other.le"), "Main", "On", 6)));
    }

    @Test
    void aTestReadsInputsOutputsAndLocals() throws Exception {
        String test = "TimeUp and not upward or (EndCycle and tick)";
        assertEquals(
                List.of("11", "21", "28", "33"),
                pauses(gripper(), new Breakpoint.OnTest(test)).stream()
                        .map(pause -> pause.split(" ")[0])
                        .toList());
        assertEquals(List.of(), pauses(gripper(), new Breakpoint.OnTest("not Missing")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    ?Temp > Warm # 5 6
                    Temp and ?Temp - pre(?Temp) >= 55 # 5
                    pre(Ms) and not Ms # 5
                    n = 1 and ?Starts * 2 = 2 # 4 5 6
                    abs(?Gain + ?Temp) < 4.6 # 3 4
                    Gain = (?Gain < 0) and Gain # 3
                    1 / n = 0 # 1 2 3 7
                    pre(?Temp) >= -40 # 2 3 4 5 6
                    ?Fan > 1 # ''
                    """)
    void aTestReadsValuesVariablesConstantsAndThePast(String test, String instants) throws Exception {
        Simulation run = Runs.replay(
                saved(Runs.OVEN.replace("60000", "2")), "; Temp(5); Ms Gain(-0.5); Ms; Temp(60); Ms; !reset; ;");
        assertEquals(instants, instants(run, test));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    k = 20 # 3
                    k = 2 # 3
                    k = 1 and ?Echo = 10 # ''
                    k = ?Echo and k = Cap # 4
                    own = 2 # 1 2 3 4
                    ?Lit[1] = 2 and not Lit[0] # 2 3 4
                    k * Scale = 60 # 3
                    """)
    void aNameThatSeveralHoldIsTriedInEachInstanceAndCopy(String test, String instants) throws Exception {
        String text =
                """
                module Count: Const: Cap = 30; Param: By : 1..10; Var: k : 0..99;
                local Echo : 0..99 { loop { pause >> k := k + By >> emit Echo(k) } } end
                module Main: Param: Scale : 1..9 := 3; Output: Lit[2] : 0..9;
                run Count[1\\By] || run Count[10\\By]
                || parallel i in 0..1 { var own : 0..9 := i + 1 {
                  loop { emit Lit[i](own) >> pause >> if i = 0 halt } } }
                end
                """;
        assertEquals(instants, instants(Runs.replay(saved(text), "; ; ; ;"), test));
    }

    @Test
    void oneKindPausesAtEachFaultAndBrokenContract() throws CannotRun {
        Simulation run = Runs.replay(
                Runs.model(Runs.OVEN.replace("60000", "1").replace("0..2", "0..0")), "; Stalled; Temp(5); Ms; ;");
        assertEquals(
                List.of("2 Breakpoint: a fault or a broken contract.", "4 Breakpoint: a fault or a broken contract."),
                pauses(run, new Breakpoint.OnFault()));
    }

    @Test
    void aNameIsReplacedWhereverItIsRead() {
        assertEquals(
                "?Heat > min(pre(?Heat), Temp2) or Heat[1]",
                Condition.renamed("?min > min(pre(?min), Temp2) or min[1]", "min", "Heat"));
    }

    @Test
    void aWrongTestIsExplained() {
        Optional<Model> oven = Optional.of(Runs.model(Runs.OVEN));
        assertEquals(Optional.empty(), Condition.fault("?Temp mod 2 = n or true", oven));
        assertTrue(Condition.fault("Temp > 3", oven).orElseThrow().contains("?Temp"));
        assertTrue(Condition.fault("?Temp", oven).isPresent());
        assertEquals(
                Optional.of("Main has no signal, variable or constant Tmep; did you mean Temp?"),
                Condition.fault("?Tmep > 3", oven));
        Optional<Model> model = Optional.of(Runs.model(Runs.LAMP));
        assertEquals(Optional.empty(), Condition.fault("Push & ~Lit", model));
        assertEquals(
                Optional.of("Main has no signal, variable or constant Psuh; did you mean Push?"),
                Condition.fault("Lit or Psuh", model));
        for (String wrong :
                List.of("", "Push and", "Push Lit", "Push) >> wait (Lit", "Push) end module N: wait (Lit")) {
            assertTrue(Condition.fault(wrong, Optional.empty()).orElseThrow().startsWith("Write a test"), wrong);
        }
    }

    @Test
    void aBreakpointGoesToTheNextLineWhereSomethingBegins() {
        SourceText lamp = new SourceText(MAIN, Runs.LAMP);
        assertEquals(
                Optional.of(new BreakpointPlace(5, new Breakpoint.OnState(MAIN, "Main", "Off", 5))),
                BreakpointPlace.near(SourceParser.parse(lamp), 1));
        assertEquals(
                Optional.of(new BreakpointPlace(9, new Breakpoint.OnLine(MAIN, 9))),
                BreakpointPlace.near(SourceParser.parse(lamp), 8));
        assertEquals(Optional.empty(), BreakpointPlace.near(SourceParser.parse(lamp), 13));
        assertEquals(
                List.of(5, 6, 7),
                BreakpointPlace.states(SourceParser.parse(lamp)).stream()
                        .map(BreakpointPlace::line)
                        .toList());
    }

    /** Constants are read from the source. */
    private Model saved(String text) throws IOException {
        return Runs.model(Files.writeString(folder.resolve("Main.le"), text));
    }

    private static String instants(Simulation run, String test) {
        return pauses(run, new Breakpoint.OnTest(test)).stream()
                .map(pause -> pause.split(" ")[0])
                .collect(Collectors.joining(" "));
    }

    private static Simulation gripper() throws Exception {
        return Runs.replay(Runs.model(Runs.GRIPPER), Files.readString(Runs.GRIPPER.resolveSibling("Gripper.trace")));
    }

    /** Plays the run again, and gives the instant and the reason of each pause. */
    private static List<String> pauses(Simulation run, Breakpoint breakpoint) {
        run.setBreakpoints(List.of(breakpoint));
        run.goTo(0);
        List<String> pauses = new ArrayList<>();
        while (run.position() < run.length()) {
            run.play(run.length() - run.position(), false)
                    .ifPresent(why -> pauses.add(run.position() + " " + why.reason()));
        }
        return pauses;
    }
}
