package org.lelang.ui.tests.simulator;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.live.Highlights;
import org.lelang.ui.simulator.editors.EditorTracker;
import org.lelang.ui.simulator.launch.Launches;
import org.lelang.ui.simulator.launch.Shortcut;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulator;
import org.lelang.ui.simulator.views.TimelineView;
import org.lelang.ui.tests.Ui;
import org.lelang.ui.tests.WorkbenchCase;

/** Drives the simulator through its views, on a project that holds the gripper. */
abstract class SimulatorCase extends WorkbenchCase {
    static final int NOW = 1;
    static final int WANTED = 2;
    static final int NEXT = 3;
    static final int HOLD = 4;
    static final int UNKNOWN = 5;

    @BeforeEach
    final void copyGripper() throws Exception {
        for (String name : List.of("Gripper.le", "GoHome.le", "Pick.le", "Carry.le", "Timer.le", "Gripper.trace")) {
            write(name, example("gripper/" + name));
        }
    }

    @AfterEach
    final void endSimulation() throws CoreException {
        Ui.run(() -> {
            Simulator.get().stop();
            Simulator.get().setReport(Optional.empty());
        });
        DebugPlugin debug = DebugPlugin.getDefault();
        debug.getBreakpointManager()
                .removeBreakpoints(debug.getBreakpointManager().getBreakpoints(), true);
        for (ILaunchConfiguration configuration : debug.getLaunchManager().getLaunchConfigurations()) {
            configuration.delete();
        }
    }

    static String example(String path) throws IOException {
        return Files.readString(Ui.root().resolve("examples").resolve(path));
    }

    /** Run As > LE Simulation. */
    final Session simulate(String path) {
        return started(() -> Shortcut.launch(Launches.SIMULATION, project.getFile(path), ILaunchManager.RUN_MODE));
    }

    static Session started(Ui.Action start) {
        Optional<Session> before = Ui.get(() -> Simulator.get().session());
        Ui.run(start);
        Ui.await("a new session", () -> !Simulator.get().session().equals(before));
        return Ui.get(() -> Simulator.get().session().orElseThrow());
    }

    static void command(String name) {
        Ui.run(() -> Ui.window().getService(IHandlerService.class).executeCommand(Simulator.ID + "." + name, null));
    }

    /** The first control of a type in a view, which is brought to the front. */
    static <T extends Control> T control(String viewId, Class<T> type) {
        return Ui.get(() -> Ui.controls(Ui.page().showView(viewId).getAdapter(Composite.class), type)
                .get(0));
    }

    static Table signals() {
        return control(Simulator.SIGNALS_VIEW, Table.class);
    }

    static String notices() {
        return Ui.get(() -> control(Simulator.SIGNALS_VIEW, Link.class).getText());
    }

    /** The signals that show this lamp in a column. */
    static String marked(int column, String lamp) {
        return Ui.get(() -> Arrays.stream(signals().getItems())
                .filter(item -> item.getText(column).equals(lamp))
                .map(item -> item.getText().strip())
                .collect(Collectors.joining(" ")));
    }

    static String present(int column) {
        return marked(column, "●");
    }

    static void click(String row, int column) {
        Ui.run(() -> {
            Table table = signals();
            TableItem item = Arrays.stream(table.getItems())
                    .filter(each -> each.getText().strip().equals(row))
                    .findFirst()
                    .orElseThrow();
            table.showItem(item);
            Rectangle cell = item.getBounds(column);
            click(table, cell.x + cell.width / 2, cell.y + cell.height / 2);
        });
    }

    static void clickInstant(int instant) {
        Ui.run(() -> click(control(Simulator.TIMELINE_VIEW, Canvas.class), xOf(instant), 5));
    }

    static int xOf(int instant) {
        return Ui.get(() -> timeline().xOf(instant));
    }

    static void timelineTool(String label) {
        Ui.run(() -> Stream.of(timeline()
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().equals(label))
                .findFirst()
                .orElseThrow()
                .run());
    }

    /** Gives a command that asks for a text, and answers it. */
    static void answer(String command, String text) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> command(command));
        Supplier<Optional<Shell>> asking =
                () -> Stream.of(Ui.window().getShell().getShells())
                        .filter(shell -> shell.getData() instanceof InputDialog && shell.isVisible())
                        .findFirst();
        Ui.await("the dialog", () -> asking.get().isPresent());
        Ui.run(() -> {
            Shell dialog = asking.get().orElseThrow();
            Ui.controls(dialog, Text.class).get(0).setText(text);
            assertTrue(dialog.getDefaultButton().isEnabled(), text);
            dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
        Ui.await("the dialog to close", () -> asking.get().isEmpty());
    }

    private static TimelineView timeline() {
        return (TimelineView) Ui.page().findView(Simulator.TIMELINE_VIEW);
    }

    /** Types in the table of signals. */
    static void type(String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key;
            Ui.run(() -> signals().notifyListeners(SWT.KeyDown, event));
        }
    }

    /** The texts that the editor of a file highlights. */
    final List<String> highlighted(String path, Highlights.Kind kind) {
        LeEditor editor =
                Ui.get(() -> IDE.openEditor(Ui.page(), project.getFile(path)).getAdapter(LeEditor.class));
        return Ui.get(() -> {
            IAnnotationModel model = editor.viewer().getAnnotationModel();
            List<Position> places = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                if (annotation.getType().equals(EditorTracker.annotationType(kind))) {
                    places.add(model.getPosition(annotation));
                }
            });
            return places.stream()
                    .sorted(Comparator.comparingInt(Position::getOffset))
                    .map(place -> editor.document().get().substring(place.offset, place.offset + place.length))
                    .toList();
        });
    }

    static void click(Control control, int x, int y) {
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.button = 1;
            event.x = x;
            event.y = y;
            control.notifyListeners(type, event);
        }
    }
}
