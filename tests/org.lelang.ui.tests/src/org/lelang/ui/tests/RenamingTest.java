package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.SourceText;
import org.lelang.simulation.breakpoints.BreakpointPlace;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.ProjectSettings;
import org.lelang.ui.simulator.breakpoints.SignalBreakpoint;
import org.lelang.ui.simulator.breakpoints.SourceBreakpoint;
import org.lelang.ui.simulator.launch.Launches;

/** Whatever stores a name or a path follows a rename or a move, and its undo. */
class RenamingTest extends VerificationCase {
    private static final String GATE = "module Gate: Input: Go, Blocked; Output: Shut; run Door[Shut\\Down] end";

    private final DebugPlugin debug = DebugPlugin.getDefault();
    private IFile door;

    @BeforeEach
    void storeNames() throws Exception {
        door = write("a/Door.le", DOOR);
        write("a/Door.trace", "Go => ; => ; => Down ;");
        write("a/Safety.le", SAFETY);
        write("a/Gate.le", GATE);
        for (int line : new int[] {6, 9}) {
            SourceBreakpoint.add(
                    door,
                    BreakpointPlace.near(
                                    SourceParser.parse(
                                            new SourceText(door.getLocation().toPath(), DOOR)),
                                    line)
                            .orElseThrow());
        }
        SignalBreakpoint.add("Down and not Go");
        ILaunchConfigurationWorkingCopy launch =
                Launches.of(Launches.SIMULATION, door).getWorkingCopy();
        launch.setAttribute(Launches.MODULE, "Door");
        launch.setAttribute(Launches.TRACE, "/controller/a/Door.trace");
        launch.doSave();
    }

    @AfterEach
    void forget() throws CoreException {
        debug.getBreakpointManager()
                .removeBreakpoints(debug.getBreakpointManager().getBreakpoints(), true);
        for (ILaunchConfiguration configuration : debug.getLaunchManager().getLaunchConfigurations()) {
            configuration.delete();
        }
        RefactoringCore.getUndoManager().flush();
    }

    @Test
    void aModuleKeepsItsBreakpointsLaunchSimulationAndQuestion() throws Exception {
        verify("a/Door.le", "Safety.le", "Crush", "");
        press("Open Result");
        assertSimulatedUpTo(3);

        rename(door, "Door", "Hatch");

        awaitStored("/controller/a/Hatch", "Hatch", "closing", "Down and not Go");
        Ui.await(
                "the simulation to follow",
                () -> session().run().model().scopes().get(1).name().equals("Hatch"));
        assertEquals("Hatch.le with Safety.le", session().title());
        assertAskedAgain("Hatch.le: never Crush");
        assertRemembered("a/Hatch.le", "Crush");

        undo();
        awaitStored("/controller/a/Door", "Door", "closing", "Down and not Go");
        assertAskedAgain("Door.le: never Crush");
    }

    @Test
    void signalsAndStatesAreFollowedByTheObserverTheQuestionAndTheBreakpoints() throws Exception {
        verify("a/Door.le", "Safety.le", "Crush", "");

        rename(door, "Down", "Lower");
        awaitStored("/controller/a/Door", "Door", "closing", "Lower and not Go");
        assertEquals(
                SAFETY.replace("Down", "Lower"), project.getFile("a/Safety.le").readString());
        rename(project.getFile("a/Safety.le"), "Crush", "Harm");
        assertAskedAgain("Door.le: never Harm");
        assertRemembered("a/Door.le", "Harm");
        rename(door, "closing", "falling");
        awaitStored("/controller/a/Door", "Door", "falling", "Lower and not Go");

        for (int step = 0; step < 3; step++) {
            undo();
        }
        awaitStored("/controller/a/Door", "Door", "closing", "Down and not Go");
        assertAskedAgain("Door.le: never Crush");

        write("a/Door.le", DOOR.replace("closing", "byHand"));
        awaitStored("/controller/a/Door", "Door", "byHand", "Down and not Go");
    }

    @Test
    void aBreakpointStaysForAnotherModuleThatHasTheOldName() throws Exception {
        rename(door, "Go", "Start");
        awaitStored("/controller/a/Door", "Door", "closing", "Down and not Go", "Down and not Start");
        undo();
        awaitStored("/controller/a/Door", "Door", "closing", "Down and not Go");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void renamingAFileInTheExplorerOffersToRenameItsModule(boolean accepted) throws Exception {
        Ui.run(() -> {
            Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
            BasicNewResourceWizard.selectAndReveal(door, Ui.window());
        });
        Shell dialog = dialog(
                () -> Ui.page()
                        .findView(IPageLayout.ID_PROJECT_EXPLORER)
                        .getViewSite()
                        .getActionBars()
                        .getGlobalActionHandler(ActionFactory.RENAME.getId())
                        .run(),
                "Rename Door.le");
        Ui.run(() -> {
            Button offer = Ui.controls(dialog, Button.class).get(0);
            assertTrue(offer.getSelection() && offer.getText().startsWith("Rename module Door too"), offer.getText());
            offer.setSelection(accepted);
            send(offer, SWT.Selection, null, SWT.NONE);
        });
        finish(dialog, "Hatch.le");

        awaitStored("/controller/a/Hatch", accepted ? "Hatch" : "Door", "closing", "Down and not Go");
        assertEquals(
                accepted ? GATE.replace("Door", "Hatch") : GATE,
                project.getFile("a/Gate.le").readString());
    }

    @Test
    void movedFilesKeepTheirCallersTheirCalleesAndTheirTraces() throws Exception {
        IFile gate = project.getFile("a/Gate.le");
        IContainer other = write("b/notes.txt", "").getParent();
        LeEditor editor = openText(gate);
        for (IFile moved : List.of(door, gate)) {
            MoveResourcesDescriptor move = new MoveResourcesDescriptor();
            move.setResourcesToMove(new IResource[] {moved});
            move.setDestination(other);
            perform(move);
            String header = moved == door ? "Run: \"../b\": Door; run" : "Run: \"../a\": Door; run";
            for (int round = 0; round < 2; round++) {
                awaitStored(
                        moved == door ? "/controller/b/Door" : "/controller/a/Door",
                        "Door",
                        "closing",
                        "Down and not Go");
                Ui.await(
                        "the folder",
                        () -> editor.document().get().equals(GATE.replace("run", header)) && !editor.isDirty());
                assertEquals(List.of(), problems(project));
                undo();
                awaitStored("/controller/a/Door", "Door", "closing", "Down and not Go");
                Ui.await(
                        "the old text",
                        () -> gate.equals(ResourceUtil.getFile(editor.getEditorInput()))
                                && editor.document().get().equals(GATE));
                assertEquals(GATE, gate.readString());
                if (round == 0) {
                    confirming(() -> RefactoringCore.getUndoManager().performRedo(null, null));
                }
            }
        }
    }

    @Test
    void aRenamedFolderOrProjectIsFollowedByRunFoldersAndLibraries() throws Exception {
        IFile top = write("Top.le", GATE.replace("Gate", "Top").replace("run", "Run: \"a\": Door; run"));
        IProject user = LeProjects.create("user", null);
        write(user.getFile("Gate.le"), GATE.getBytes(StandardCharsets.UTF_8));
        new ProjectSettings(List.of("../controller/a"), List.of()).save(user);
        new ProjectSettings(List.of("a", "missing"), List.of("c")).save(project);

        renameResource(door.getParent(), "parts");
        assertTrue(top.readString().contains("Run: \"parts\": Door;"), top.readString());
        awaitStored("/controller/parts/Door", "Door", "closing", "Down and not Go");
        renameResource(project, "plant");

        awaitStored("/plant/parts/Door", "Door", "closing", "Down and not Go");
        Ui.await("the library", () -> ProjectSettings.of(user).libraries().equals(List.of("../plant/parts")));
        assertEquals(
                new ProjectSettings(List.of("parts", "missing"), List.of("c")),
                ProjectSettings.of(workspace.getRoot().getProject("plant")));
        assertEquals(GATE, user.getFile("Gate.le").readString());
        assertEquals(List.of(), problems(workspace.getRoot()));
    }

    /** Takes the path of the program and of its trace, without their extensions. */
    private void awaitStored(String stem, String module, String state, String... tests) throws Exception {
        awaitBuild();
        String name = stem.substring(stem.lastIndexOf('/') + 1) + ".le";
        Set<String> expected = new TreeSet<>(Set.of(
                stem + ".le Breakpoint on " + name + ", line 9",
                stem + ".le Breakpoint on state " + state + " of " + module,
                String.join(" ", name, stem + ".le", stem + ".trace", module, stem + ".le")));
        Stream.of(tests).forEach(test -> expected.add("/ Breakpoint when " + test));
        try {
            Ui.await("what is stored", () -> List.copyOf(expected).equals(stored()));
        } catch (AssertionError inVain) {
            assertEquals(List.copyOf(expected), stored());
        }
        assertTrue(workspace.getRoot().exists(IPath.forPosix(stem + ".trace")));
    }

    private List<String> stored() {
        List<String> stored = new ArrayList<>();
        try {
            for (IBreakpoint breakpoint : debug.getBreakpointManager().getBreakpoints()) {
                IMarker marker = breakpoint.getMarker();
                stored.add(marker.getResource().getFullPath() + " " + marker.getAttribute(IMarker.MESSAGE, ""));
            }
            for (ILaunchConfiguration launch : debug.getLaunchManager().getLaunchConfigurations()) {
                stored.add(String.join(
                        " ",
                        launch.getName(),
                        launch.getAttribute(Launches.PROGRAM, ""),
                        launch.getAttribute(Launches.TRACE, ""),
                        launch.getAttribute(Launches.MODULE, ""),
                        launch.getMappedResources()[0].getFullPath().toString()));
            }
        } catch (CoreException beingRenamed) {
            return List.of();
        }
        return stored.stream().sorted().toList();
    }

    private void assertAskedAgain(String title) {
        Ui.await(title, () -> results().getItem(0).getText(0).equals(title));
        press("Ask Again");
        assertEquals("Violated: " + title.substring(title.lastIndexOf(' ') + 1) + " is present in instant 3", answer());
    }

    private void assertRemembered(String program, String never) {
        openText(project.getFile(program));
        Shell dialog = dialog("property", "Verify");
        Table signals = Ui.controls(dialog, Table.class).get(0);
        Ui.await(
                "the last question",
                () -> item(signals, never).filter(TableItem::getChecked).isPresent());
        Ui.run(dialog::close);
    }

    private static void rename(IFile file, String old, String name) {
        LeEditor editor = openText(file);
        Ui.run(() -> editor.selectAndReveal(editor.document().get().indexOf(old), 0));
        Shell dialog = dialog(
                () -> Ui.window().getService(IHandlerService.class).executeCommand("org.lelang.ui.rename", null),
                "Rename ");
        finish(dialog, name);
    }

    private static void finish(Shell dialog, String name) {
        Ui.run(() -> {
            Ui.controls(dialog, Text.class).get(0).setText(name);
            dialog.getDisplay().asyncExec(() -> send(dialog.getDefaultButton(), SWT.Selection, null, SWT.NONE));
        });
        Ui.await("the dialog to close", dialog::isDisposed);
    }

    private void renameResource(IResource resource, String name) throws CoreException {
        RenameResourceDescriptor rename = new RenameResourceDescriptor();
        rename.setResourcePath(resource.getFullPath());
        rename.setNewName(name);
        perform(rename);
    }

    private void perform(RefactoringDescriptor descriptor) throws CoreException {
        workspace.run(
                new PerformRefactoringOperation(
                        descriptor.createRefactoring(new RefactoringStatus()), CheckConditionsOperation.ALL_CONDITIONS),
                null);
    }

    private static void undo() throws Exception {
        confirming(() -> RefactoringCore.getUndoManager().performUndo(null, null));
    }

    /** An editor asks before an undo that reaches other files. */
    private static void confirming(Ui.Action action) throws Exception {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            action.run();
            return true;
        });
        new Thread(task).start();
        Ui.await("the undo", () -> {
            Stream.of(Display.getCurrent().getShells())
                    .filter(shell -> shell.getData() instanceof MessageDialog
                            && shell.getText().matches("(Un|Re)do.*"))
                    .forEach(shell -> send(shell.getDefaultButton(), SWT.Selection, null, SWT.NONE));
            return task.isDone();
        });
        task.get();
    }
}
