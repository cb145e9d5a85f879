package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Socket;
import org.lelang.base.Code;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;

class BindingTest {
    private static final String TEXT =
            """
            module Timer: Param: Delay : 1..999 := 10; Input: Ms, Level : 0..9, Keys[2]; Output: Done; halt end
            module M: Const: Long = 500; Input: Ms, Small : 1..3, Large : 0..99, Pair[2]; Output: Lamp, Count : 0..9;
            automaton state a run Timer[Long / 2\\Delay] / Lamp; transition end
            """;

    private final Chart chart = Charts.chart(TEXT);
    private final ChartState state = chart.states().get(0);

    @Test
    void eachSocketIsOfferedWhatFits() {
        Snapshot files = new Workspace(Projects.NONE)
                .snapshot(Map.of(chart.file().source().file(), TEXT));
        assertEquals(
                List.of(
                        "Ms |  | Ms, by its name | [Ms, Small, Large, Pair[0], Pair[1], Lamp, Count]",
                        "Level : 0..9 |  |  | [Small, Count]",
                        "Keys[2] |  |  | [Pair]",
                        "Done |  |  | [Lamp]",
                        "Delay : 1..999 | Long / 2 | 10, its default | [Long]"),
                Socket.of(files, chart, state).stream()
                        .map(socket -> String.join(
                                " | ",
                                socket.declaration(),
                                socket.bound(),
                                socket.fallback(),
                                socket.candidates().toString()))
                        .toList());
    }

    @Test
    void bindingChangesOnlyTheRenamings() {
        assertEquals(
                TEXT.replace("Delay]", "Delay, Lamp\\Done]"),
                Socket.bind(chart, state, Map.of("Done", "Lamp", "Ms", ""))
                        .chart()
                        .text());
        assertEquals(
                TEXT.replace("[Long / 2\\Delay]", ""),
                Socket.bind(chart, state, Map.of("Delay", " ")).chart().text());
        assertThrows(GestureRefusal.class, () -> Socket.bind(chart, state, Map.of("Done", "Lamp\\Ms, Lamp")));
        assertThrows(GestureRefusal.class, () -> Socket.bind(chart, state, Map.of("Delay", "3 +")));
    }

    @Test
    void aMissingModuleOfAStateStartsAsAnAutomaton() {
        String text = Charts.module("state a run New[A\\Go]; transition\n");
        Path file = Path.of("M.le").toAbsolutePath();
        List<Fix> fixes = QuickFixes.of(
                new Workspace(Projects.NONE).snapshot(Map.of(file, text)),
                file,
                Code.UNKNOWN_MODULE,
                text.indexOf("New"));
        assertEquals(
                List.of("module New:\nInput: Go;\n\nautomaton\n  state idle;\ntransition\n  initial -> idle;\nend\n"),
                fixes.stream()
                        .flatMap(fix -> fix.changes().created().values().stream())
                        .toList());
    }
}
