package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.lelang.simulation.view.Notice;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.verify.ResultsView;

/** Asks questions through the Verify dialog, and reads the answers in the Verification view. */
abstract class VerificationCase extends WorkbenchCase {
    static final String DOOR =
            """
            module Door:
            Input: Go, Blocked;
            Output: Down;
            automaton
              state open;
              state closing / Down;
            transition
              initial -> open;
              open Go -> closing;
              closing Blocked -> open;
            end
            """;
    static final String SAFETY = "module Safety: Input: Blocked, Down; Output: Crush;"
            + " loop { present Blocked and Down { emit Crush } >> pause } end";

    @AfterEach
    void closeViews() {
        // The view keeps its questions when it is closed.
        press("Clear");
        Ui.run(() -> {
            Simulator.get().stop();
            Ui.page().hideView(Ui.page().findView(ResultsView.ID));
        });
    }

    void verify(String program, String observer, String never, String assumed) {
        start(program, observer, never, assumed);
        answer();
    }

    void start(String program, String observer, String never, String assumed) {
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

    static Shell dialog(String command, String title) {
        return dialog(() -> execute(command), title);
    }

    static Shell dialog(Ui.Action opener, String title) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Ui.run(opener));
        Supplier<Optional<Shell>> shell = () -> Stream.of(Ui.window().getShell().getShells())
                .filter(each ->
                        each.getData() instanceof Dialog && each.getText().startsWith(title) && each.isVisible())
                .findFirst();
        Ui.await("the dialog", () -> shell.get().isPresent());
        return Ui.get(() -> shell.get().orElseThrow());
    }

    static void confirm(Shell dialog) {
        int before = Ui.get(() -> results().getItemCount());
        Ui.run(() -> send(dialog.getDefaultButton(), SWT.Selection, null, SWT.NONE));
        Ui.await("a new row", () -> results().getItemCount() > before);
    }

    static void execute(String command) throws Exception {
        Ui.window().getService(IHandlerService.class).executeCommand("org.lelang.ui.verify." + command, null);
    }

    static String answer() {
        if (Display.getCurrent() == null) {
            Ui.await("an answer", () -> !answer().endsWith("Working..."));
        }
        return Ui.get(() -> results().getItem(0).getText(1));
    }

    static void assertSimulatedUpTo(int instant) {
        Ui.await("the simulator", () -> Simulator.get().session().isPresent());
        assertEquals(
                instant,
                Ui.get(() -> Simulator.get().session().orElseThrow().run().position()));
    }

    /** Presses a button of the view's tool bar. */
    static void press(String label) {
        Ui.run(() -> Stream.of(shown().getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().equals(label))
                .forEach(action -> action.run()));
    }

    static Session session() {
        return Ui.get(() -> Simulator.get().session().orElseThrow());
    }

    static List<String> notices() {
        return Ui.get(() -> session().notices().stream().map(Notice::text).toList());
    }

    /** A simulation changes the perspective. */
    private static IViewPart shown() {
        return Ui.get(() -> Ui.page().showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
    }

    static IViewPart view() {
        return Ui.page().findView(ResultsView.ID);
    }

    static Table results() {
        return shown().getAdapter(TableViewer.class).getTable();
    }

    static Optional<TableItem> item(Table table, String start) {
        return Stream.of(table.getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst();
    }

    static void send(Widget widget, int type, Widget item, int detail) {
        Event event = new Event();
        event.item = item;
        event.detail = detail;
        widget.notifyListeners(type, event);
    }
}
