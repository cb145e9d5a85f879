package org.lelang.ui.tests.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.simulator.breakpoints.FaultToggle;
import org.lelang.ui.simulator.breakpoints.WorkspaceBreakpoints;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.simulator.views.RunSaver;
import org.lelang.ui.tests.Ui;

class ValueViewsTest extends SimulatorCase {
    private static final String OVEN =
            """
            module Oven:
            Input: Ms, Temp : -40..150 := 20, Gain : real, Eco : bool;
            Output: Fan, Heat : 0..100;
            automaton
              state idle;
              state purging / Fan;
              state burning / Heat(60 - ?Temp);
            transition
              initial -> idle;
              idle ?Temp < 10 -> purging;
              purging 60000 times Ms -> burning;
            end
            """;

    @BeforeEach
    void writeOven() throws Exception {
        write("Oven.le", OVEN);
    }

    @Test
    void fieldsKeepToTheirTypesAndFollowARewind() {
        Session session = simulate("Oven.le");
        Text temp = field("Temp");
        assertEquals("20", Ui.get(temp::getText));

        enter(temp, "999");
        assertEquals("150", Ui.get(temp::getText));
        enter(temp, "warm");
        assertEquals("150", Ui.get(temp::getText));
        Ui.run(() -> field("Gain").setText("2.5e-1"));
        Button eco = control(Simulator.SIGNALS_VIEW, Button.class);
        Ui.run(() -> {
            eco.setSelection(true);
            eco.notifyListeners(SWT.Selection, new Event());
        });
        command("step");
        assertEquals(
                List.of("Temp(150)", "Gain(0.25)", "Eco(true)"),
                Ui.get(() -> session.run().given(1).words(session.run().model().signals(), false)));
        assertEquals("Temp", marked(NOW, "● 150"));

        Scale slider = control(Simulator.SIGNALS_VIEW, Scale.class);
        Ui.run(() -> {
            slider.setSelection(0);
            slider.notifyListeners(SWT.Selection, new Event());
        });
        assertEquals("Temp", marked(NEXT, "● -40"));
        assertEquals("state", marked(NEXT, "purging"));
        command("start");
        assertEquals(List.of("150", 190), Ui.get(() -> List.of(temp.getText(), slider.getSelection())));
    }

    @Test
    void theValuesStayInSightWhileAFilterIsTyped() {
        simulate("Oven.le");
        Text filter =
                Ui.controls(Ui.get(() -> signals().getParent()), Text.class).get(1);
        for (String typed : List.of("f", "fa", "fax", "fan h", "")) {
            Ui.run(() -> filter.setText(typed));
        }
        Ui.await(
                "room for Now and Next",
                () -> IntStream.of(0, NOW, NEXT)
                                .map(column -> signals().getColumn(column).getWidth())
                                .sum()
                        < signals().getClientArea().width);
    }

    @Test
    void aTimerIsSkippedAndTheRunSavedAndReplayedAfterAnEdit() throws Exception {
        Session session = simulate("Oven.le");
        enter(field("Temp"), "5");
        type("\r\r\r");
        click("Ms", HOLD);
        assertEquals("purging, line 11", marked(NOW, "60000 left"));
        command("toChange");
        Ui.await("the timer", () -> !session.isPlaying());
        assertEquals("Oven enters burning.", notices());
        type("\r");
        IFile trace = project.getFile("Oven.trace");
        Ui.get(() -> RunSaver.save(session, trace)).join();
        assertTrue(trace.readString().endsWith("!repeat 60000;\nMs => Fan ;\nMs => Heat(55) ;\n"), trace.readString());

        write("Oven.le", OVEN.replace("60 -", "70 -"));
        Ui.await("the replay", () -> notices().contains("Heat(65) in place of Heat(55)"));
        assertEquals("Heat", marked(WANTED, "● 55"));
        assertEquals("Heat", marked(NOW, "● 65"));
        assertEquals("5", Ui.get(() -> field("Temp").getText()));
    }

    @Test
    void aFaultIsMarkedStoppedAtAndOpened() throws Exception {
        write("Oven.le", OVEN.replace("60000", "2"));
        write("Oven.trace", "; Temp(5); Ms; Ms; ; Temp(61); Temp(50); ;");
        Session session = simulate("Oven.trace");
        Ui.run(() -> {
            Menu menu = new Menu(Ui.window().getShell(), SWT.POP_UP);
            new FaultToggle().fill(menu, 0);
            menu.getItem(0).setSelection(true);
            menu.getItem(0).notifyListeners(SWT.Selection, new Event());
            menu.dispose();
        });
        Ui.await("the breakpoint", () -> WorkspaceBreakpoints.enabled().equals(List.of(new Breakpoint.OnFault())));
        command("start");
        answer("stepMany", "8");
        Ui.await("the fault", () -> !session.isPlaying());
        assertTrue(notices().startsWith("Oven.le:7:19: overflow in instant 6: "), notices());

        command("start");
        Canvas timeline = control(Simulator.TIMELINE_VIEW, Canvas.class);
        int secondLine = Ui.get(() -> {
            GC measure = new GC(timeline);
            int height = measure.getFontMetrics().getHeight();
            measure.dispose();
            return height * 3 / 2 + 4;
        });
        Ui.await("the mark", () -> {
            Event pointing = new Event();
            pointing.x = xOf(6);
            pointing.y = secondLine;
            timeline.notifyListeners(SWT.MouseMove, pointing);
            return String.valueOf(timeline.getToolTipText()).contains("overflow in instant 6");
        });
        Ui.run(() -> click(timeline, xOf(6), secondLine));
        assertEquals(6, Ui.get(() -> session.run().position()));
        LeEditor editor = Ui.get(() -> Ui.page().getActiveEditor().getAdapter(LeEditor.class));
        assertEquals(OVEN.indexOf("Heat(60"), Ui.get(editor::caret));
    }

    private static Text field(String input) {
        return Ui.get(() -> Ui.controls(signals().getParent(), Text.class).stream()
                .filter(field -> String.valueOf(field.getToolTipText()).startsWith(input + " takes"))
                .findFirst()
                .orElseThrow());
    }

    private static void enter(Text field, String text) {
        Ui.run(() -> {
            field.setText(text);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }
}
