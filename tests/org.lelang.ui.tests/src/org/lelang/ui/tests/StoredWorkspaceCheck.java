package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.lelang.ide.structure.Colouring;
import org.lelang.simulation.breakpoints.Breakpoint;
import org.lelang.ui.builder.Markers;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.editor.EncodedEditor;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.ProjectSettings;
import org.lelang.ui.show.Looks;
import org.lelang.ui.simulator.breakpoints.WorkspaceBreakpoints;
import org.lelang.ui.simulator.session.Simulator;

/**
 * Runs in a workbench of its own, which the POM starts on a copy of {@code stored-workspace}. Release cc171d8 saved
 * that folder, with automatic builds off so that its markers can be seen. Eclipse's caches were then removed from it,
 * and from {@code workbench.xmi} the commands and keys, which are read from the bundles at each start. The ids are
 * spelt out here, since a constant would change along with the product.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StoredWorkspaceCheck {
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("examples");

    @AfterEach
    void theLogIsEmpty() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(Pattern.compile("!ENTRY \\S+ [24] ").matcher(logged).find(), logged);
    }

    @Test
    @Order(1)
    void theProjectHasItsNatureSettingsAndMarkers() throws CoreException {
        assertTrue(LeNature.isOn(project) && project.isNatureEnabled("org.lelang.ui.nature"));
        assertEquals(new ProjectSettings(List.of("lib"), List.of("blif")), ProjectSettings.of(project));
        IMarker[] problems = project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE);
        assertEquals(3, problems.length);
        for (IMarker problem : problems) {
            assertEquals("causality", problem.getAttribute(Markers.CODE));
            // Besides showing the cycle, a step that tests a signal offers to read it through pre.
            assertEquals(1, Ui.get(() -> Stream.of(IDE.getMarkerHelpRegistry().getResolutions(problem))
                    .filter(fix -> !fix.getLabel().startsWith("Change to pre("))
                    .count()));
        }
    }

    @Test
    @Order(2)
    void theEditorsPerspectivesAndViewsComeBack() {
        assertEquals(
                "org.lelang.ui.simulator.perspective",
                Ui.get(() -> Ui.page().getPerspective().getId()));
        assertEquals(
                List.of("LE", "Simulation"), Ui.get(() -> Stream.of(Ui.page().getOpenPerspectives())
                        .map(IPerspectiveDescriptor::getLabel)
                        .sorted()
                        .toList()));
        List<IEditorPart> editors = Ui.get(() -> Stream.of(Ui.page().getEditorReferences())
                .map(editor -> editor.getEditor(true))
                .toList());
        assertEquals(
                List.of("Door.le", "Gate.le", "Gate.trace"),
                Ui.get(() -> editors.stream().map(IEditorPart::getTitle).toList()));
        assertEquals(4, Ui.get(() -> ((ITextSelection) editors.get(1)
                        .getAdapter(LeEditor.class)
                        .getSelectionProvider()
                        .getSelection())
                .getStartLine()));
        assertInstanceOf(EncodedEditor.class, editors.get(2));
        AutomatonEditor door = assertInstanceOf(AutomatonEditor.class, editors.get(0));
        Ui.run(() -> Ui.page().activate(door));
        Ui.await(
                "the diagram",
                () -> door.diagram().viewer().getControl().isVisible()
                        && !door.diagram().viewer().getContents().getChildren().isEmpty());

        assertViews("simulator.signals", "simulator.tests", "simulator.timeline");
        Ui.run(() -> PlatformUI.getWorkbench().showPerspective("org.lelang.ui.perspective", Ui.window()));
        assertViews("causality", "simulator.tests", "verify.results");
    }

    @Test
    @Order(3)
    void thePreferencesAndTheLastQuestionHold() {
        assertEquals(new RGB(26, 95, 180), Ui.get(() -> Looks.colour(Colouring.Colour.KEYWORD)
                .getRGB()));
        Ui.run(() -> IDE.openEditor(Ui.page(), project.getFile("Door.le")));
        Shell dialog = VerificationCase.dialog("property", "Verify");
        Ui.await("the last question", () -> dialog.getDefaultButton().isEnabled());
        VerificationCase.confirm(dialog);
        assertEquals("Violated: Crush is present in instant 3", VerificationCase.answer());
    }

    @Test
    @Order(4)
    void theLaunchesRunAndTheBreakpointsAreSet() throws CoreException {
        Path folder = project.getLocation().toPath();
        assertEquals(
                Set.of(
                        new Breakpoint.OnState(folder.resolve("Door.le"), "Door", "closing", 7),
                        new Breakpoint.OnLine(folder.resolve("Gate.le"), 5),
                        new Breakpoint.OnTest("Down and Blocked")),
                Set.copyOf(WorkspaceBreakpoints.enabled()));
        for (ILaunchConfiguration launch :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
            launch.launch(ILaunchManager.RUN_MODE, null);
        }
        VerificationCase.assertSimulatedUpTo(4);
        assertEquals(List.of("The outputs are those that the trace expects."), VerificationCase.notices());
        Ui.await("the tests", () -> Simulator.get()
                .report()
                .filter(report -> report.results().size() == 1)
                .isPresent());
        Ui.run(() -> Simulator.get().stop());
    }

    @Test
    @Order(5)
    void theBuilderTakesOverItsOldOutputAndMarkers() throws CoreException {
        String old = project.getFile("le-gen/Gate.blif").readString();
        WorkbenchCase.write(
                project.getFile("lib/Delay.le"), "module Delay: pause >> pause end".getBytes(StandardCharsets.UTF_8));

        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);

        assertNotEquals(old, project.getFile("le-gen/Gate.blif").readString());
        assertEquals(1, project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length);
    }

    /** Takes the ends of the ids of our views in the perspective. One that cannot be made is an error part. */
    private static void assertViews(String... ids) {
        assertEquals(List.of(ids), Ui.get(() -> Stream.of(Ui.page().getViewReferences())
                .filter(view -> view.getId().startsWith("org.lelang.ui.")
                        && view.getView(true).getClass().getName().startsWith("org.lelang."))
                .map(view -> view.getId().substring("org.lelang.ui.".length()))
                .sorted()
                .toList()));
    }
}
