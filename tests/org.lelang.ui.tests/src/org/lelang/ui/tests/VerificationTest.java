package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.ProjectSettings;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.verify.ResultsView;

class VerificationTest extends WorkbenchCase {
    @BeforeEach
    void copyGripper() throws Exception {
        for (String name : List.of("Gripper", "FaultyGripper", "GripperObserver", "GoHome", "Pick", "Carry", "Timer")) {
            write(name + ".le", Files.readString(Ui.root().resolve("examples/gripper/" + name + ".le")));
        }
    }

    @AfterEach
    void closeViews() {
        Ui.run(() -> {
            Simulator.get().stop();
            Ui.page().hideView(Ui.page().findView(ResultsView.ID));
        });
    }

    @Test
    void aProofIsRememberedAndOutdatedByAnEdit() throws Exception {
        verify("Gripper.le", "GripperObserver.le", "Dropped", "Plausible");
        assertTrue(answer().startsWith("Proved: Dropped is never present as long as Plausible is"), answer());

        write(
                "Carry.le",
                Files.readString(Ui.root().resolve("examples/gripper/Carry.le"))
                        .replace("sustain SuckUp", "emit SuckUp"));
        Ui.await("the proof to be outdated", () -> answer().startsWith("(Files have changed since.)"));
        Shell again = dialog("property", "Verify");
        Ui.await("the last question", () -> again.getDefaultButton().isEnabled());
        confirm(again);
        Ui.await("a second answer", () -> results().getItemCount() == 2 && answer().startsWith("Violated"));
    }

    @Test
    void aCounterexampleOpensAtItsFailingInstant() {
        verify("Gripper.le", "GripperObserver.le", "Swerved", "Plausible");
        verify("FaultyGripper.le", "GripperObserver.le", "Swerved", "Plausible");
        assertEquals("Violated: Swerved is present in instant 10", answer());
        Ui.screenshot("verification");
        Ui.run(() -> send(results(), SWT.DefaultSelection, results().getItem(0), SWT.NONE));
        assertSimulatedUpTo(10);
    }

    @Test
    void aLongProofCanBeStopped() throws Exception {
        String stages = IntStream.range(0, 48)
                .mapToObj(i -> "run Bit[C" + i + "\\I, C" + (i + 1) + "\\O]")
                .collect(Collectors.joining(" || "));
        String carries = IntStream.range(1, 48).mapToObj(i -> "C" + i).collect(Collectors.joining(", "));
        write(
                "Slow.le",
                "module Bit: Input: I; Output: O; loop { wait I >> wait I >> emit O } end module Slow: Input:"
                        + " C0; Output: C48; local "
                        + carries + " { " + stages + " } end");
        start("Slow.le", "None", "C48", "");
        assertEquals("Working...", Ui.get(() -> results().getItem(0).getText(1)));
        Ui.run(() -> Stream.of(
                        view().getViewSite().getActionBars().getToolBarManager().getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().equals("Stop"))
                .forEach(action -> action.run()));
        assertEquals("Cancelled", answer());
    }

    @Test
    void compareFindsTheFaultyTwin() {
        openText(project.getFile("Gripper.le"));
        Shell chooser = dialog("compare", "Compare");
        Table files = Ui.controls(chooser, Table.class).get(0);
        Ui.await("the files", () -> item(files, "FaultyGripper.le").isPresent());
        Ui.run(() -> {
            files.setSelection(item(files, "FaultyGripper.le").orElseThrow());
            send(files, SWT.Selection, files.getSelection()[0], SWT.NONE);
        });
        confirm(chooser);
        assertTrue(answer().startsWith("Different: in instant 10, only "), answer());
    }

    @Test
    void showAutomatonOpensIt() {
        openText(project.getFile("Timer.le"));
        Ui.run(() -> execute("automaton"));
        assertEquals("5 states", answer());
        Ui.await(
                "the automaton's editor",
                () -> Ui.page().getActiveEditor().getTitle().equals("Timer.minimal.le"));
        assertTrue(Ui.get(() -> Ui.page()
                        .getActiveEditor()
                        .getAdapter(LeEditor.class)
                        .document()
                        .get())
                .contains("s1 StartTimer -> s2;"));
    }

    @Test
    void aCyclesMarkerInACalleeOpensTheCallersTrace() throws Exception {
        IFile callee = write("Relay.le", "module Relay: Input: I; Output: O; present I { emit O } end");
        write("Knot.le", "module Knot: Input: A; Output: X; wait A >> wait A >> run Relay[X\\I, X\\O] end");
        IMarker marker = marks(callee).get(0);
        Ui.run(() -> {
            IMarkerResolution simulate = Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
                    .filter(resolution -> resolution.getLabel().startsWith("Simulate"))
                    .findFirst()
                    .orElseThrow();
            simulate.run(marker);
        });
        assertSimulatedUpTo(3);
        assertTrue(Ui.get(() -> Simulator.get().session().orElseThrow().run().isStuck()));
    }

    @Test
    void anAnswerIsOutdatedByOtherLibraries() throws Exception {
        openText(project.getFile("Timer.le"));
        awaitBuild();
        Ui.run(() -> execute("cycle"));
        assertEquals("No cycle is known to come alive here", answer());
        new ProjectSettings(List.of("lib"), List.of()).save(project);
        awaitBuild();
        assertTrue(answer().startsWith("(Files have changed since.)"), answer());
    }

    private void verify(String program, String observer, String never, String assumed) {
        start(program, observer, never, assumed);
        answer();
    }

    private void start(String program, String observer, String never, String assumed) {
        openText(project.getFile(program));
        Shell dialog = dialog("property", "Verify");
        Combo observers = Ui.controls(dialog, Combo.class).get(0);
        Ui.run(() -> {
            observers.select(IntStream.range(0, observers.getItemCount())
                    .filter(i -> observers.getItem(i).startsWith(observer))
                    .findFirst()
                    .orElseThrow());
            send(observers, SWT.Selection, null, SWT.NONE);
        });
        List<Table> lists = Ui.controls(dialog, Table.class);
        Ui.await("the signals", () -> item(lists.get(0), never).isPresent());
        Ui.run(() -> {
            for (Table list : lists) {
                for (TableItem item : list.getItems()) {
                    item.setChecked(item.getText().equals(list == lists.get(0) ? never : assumed));
                    send(list, SWT.Selection, item, SWT.CHECK);
                }
            }
        });
        if (program.startsWith("Faulty")) {
            Ui.screenshot("verify-dialog");
        }
        confirm(dialog);
    }

    private static Shell dialog(String command, String title) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Ui.run(() -> execute(command)));
        Supplier<Optional<Shell>> shell = () -> Stream.of(Ui.window().getShell().getShells())
                .filter(each ->
                        each.getData() instanceof Dialog && each.getText().equals(title) && each.isVisible())
                .findFirst();
        Ui.await("the dialog", () -> shell.get().isPresent());
        return Ui.get(() -> shell.get().orElseThrow());
    }

    private static void confirm(Shell dialog) {
        int before = Ui.get(() -> view() == null ? 0 : results().getItemCount());
        Ui.run(() -> send(dialog.getDefaultButton(), SWT.Selection, null, SWT.NONE));
        Ui.await("a new row", () -> view() != null && results().getItemCount() > before);
    }

    private static void execute(String command) throws Exception {
        Ui.window().getService(IHandlerService.class).executeCommand("org.lelang.ui.verify." + command, null);
    }

    private static String answer() {
        if (Display.getCurrent() == null) {
            Ui.await("an answer", () -> !answer().endsWith("Working..."));
        }
        return Ui.get(() -> results().getItem(0).getText(1));
    }

    private static void assertSimulatedUpTo(int instant) {
        Ui.await("the simulator", () -> Simulator.get().session().isPresent());
        assertEquals(
                instant,
                Ui.get(() -> Simulator.get().session().orElseThrow().run().position()));
    }

    private static IViewPart view() {
        return Ui.page().findView(ResultsView.ID);
    }

    private static Table results() {
        return view().getAdapter(TableViewer.class).getTable();
    }

    private static Optional<TableItem> item(Table table, String start) {
        return Stream.of(table.getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst();
    }

    private static void send(Widget widget, int type, Widget item, int detail) {
        Event event = new Event();
        event.item = item;
        event.detail = detail;
        widget.notifyListeners(type, event);
    }
}
