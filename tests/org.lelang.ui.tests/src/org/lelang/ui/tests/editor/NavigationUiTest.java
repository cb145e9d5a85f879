package org.lelang.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.IViewCategory;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.ide.causality.GraphDrawing;
import org.lelang.ide.change.Changes;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ui.causality.CausalityView;
import org.lelang.ui.change.WorkspaceChanges;
import org.lelang.ui.commands.ReferencesView;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.CodeSettings;
import org.lelang.ui.project.ProjectSettings;
import org.lelang.ui.tests.Ui;

class NavigationUiTest extends EditorCase {
    private static final String MAIN = "module Main:\nInput: In;\nOutput: O;\n\n"
            + "local L {\n  run ^Relay[L\\Out]\n||\n  present L { emit O }\n}\nend\n";

    @Test
    void namesAreColouredMarkedOutlinedAndFolded() throws Exception {
        write("Relay.le", RELAY);
        open("Main.le", MAIN);
        Map.of("In;", "input", "O;", "output", "L {", "local", "Relay", "module", "Out]", "output")
                .forEach((text, kind) -> Ui.await(kind + " " + text, () -> {
                    StyleRange style = editor.viewer().getTextWidget().getStyleRangeAtOffset(text().indexOf(text));
                    return style != null
                            && JFaceResources.getColorRegistry()
                                    .get("org.lelang.ui.colour." + kind)
                                    .equals(style.foreground);
                }));
        moveTo("L\\Out");
        awaitAnnotated(".emission", "L");
        assertEquals(List.of("L", "L"), annotated(".occurrence"));

        Tree outline =
                (Tree) Ui.get(() -> editor.getAdapter(IContentOutlinePage.class).getControl());
        assertEquals(List.of("In : input", "O : output", "L : local", "Relay : run"), Ui.get(() -> Stream.of(
                        outline.getItem(0).getItems())
                .map(TreeItem::getText)
                .toList()));

        moveTo("{\n");
        command("matchingBracket");
        Ui.await("the partner", () -> editor.caret() == text().indexOf("}\nend") + 1);
        Ui.run(() -> editor.viewer().getTextOperationTarget().doOperation(ProjectionViewer.COLLAPSE_ALL));
        assertEquals(
                "module Main:\n", Ui.get(() -> editor.viewer().getTextWidget().getText()));
    }

    @Test
    void hoverDeclarationAndReferencesCrossFiles() throws Exception {
        write("Relay.le", ";; a <b> relay\n" + RELAY);
        open("Main.le", MAIN);
        ITextHoverExtension2 hover =
                (ITextHoverExtension2) Ui.get(() -> editor.getAdapter(SourceViewerConfiguration.class)
                        .getTextHover(editor.viewer(), IDocument.DEFAULT_CONTENT_TYPE));
        String shown = (String)
                hover.getHoverInfo2(editor.viewer(), new org.eclipse.jface.text.Region(text().indexOf("Relay"), 5));
        assertTrue(shown.contains("a &lt;b&gt; relay<br>Out depends on In"), shown);

        moveTo("Out]");
        command("openDeclaration");
        Ui.await("the callee", () -> Ui.page().getActiveEditor().getTitle().equals("Relay.le"));
        editor = Ui.get(() -> LeEditor.of(Ui.page().getActiveEditor()).orElseThrow());
        assertEquals(text().indexOf("Out;"), Ui.get(editor::caret));
        command("references");
        Ui.await(
                "three places",
                () -> Ui.page().findView(ReferencesView.ID) instanceof ReferencesView view
                        && view.getContentDescription().equals("output Out: 3 places"));
    }

    @Test
    void oneUndoTakesARenameBackInEveryFile() throws Exception {
        byte[] caller = (";; \u00e9\n" + MAIN.replace("^", "")).getBytes("windows-1252");
        IFile closed = write(project.getFile("Main.le"), caller);
        open("Relay.le", RELAY.replace("In;", "^In;"));
        Shell dialog = dialog("Rename", () -> command("rename"));
        Text name = Ui.controls(dialog, Text.class).get(0);
        Ui.run(() -> name.setText("Out"));
        assertFalse(Ui.get(() -> button(dialog, "OK").isEnabled()));
        Ui.run(() -> name.setText("Pulse"));
        finish(dialog, "OK");
        assertEquals(RELAY.replaceAll("In\\b", "Pulse"), text());
        assertEquals(
                new String(caller, "windows-1252").replace("Out]", "Out, In\\Pulse]"),
                new String(closed.readAllBytes(), "windows-1252"));
        assertEquals(List.of(), problems(project));

        finish(dialog("Undo", undo()::run), "OK");
        Ui.await("the old name", () -> text().equals(RELAY));
        assertArrayEquals(caller, closed.readAllBytes());
    }

    @Test
    void aModuleIsRenamedWithItsFileAndBack() throws Exception {
        IFile caller = write("Main.le", MAIN.replace("^", ""));
        write("Relay.trace", "In => Out ;");
        open("Relay.le", RELAY.replace("Relay", "^Relay"));
        Shell dialog = dialog("Rename", () -> command("rename"));
        Ui.run(() -> Ui.controls(dialog, Text.class).get(0).setText("Wire"));
        finish(dialog, "OK");
        Ui.await("the editor to follow", () -> editor.getEditorInput().getName().equals("Wire.le"));
        assertTrue(caller.readString().contains("run Wire["));
        assertTrue(project.getFile("Wire.trace").exists());
        assertEquals(List.of(), problems(project));

        Ui.run(undo()::run);
        Ui.await("the old file", () -> editor.getEditorInput().getName().equals("Relay.le") && text().equals(RELAY));
        assertEquals(MAIN.replace("^", ""), caller.readString());
    }

    @Test
    void clickingAnArrowOfACycleOpensItsTest() throws Exception {
        write("Relay.le", RELAY);
        open("Main.le", MAIN);
        CausalityView view = (CausalityView) Ui.get(() -> Ui.page().showView(CausalityView.ID));
        Ui.await("the dates", () -> view.drawings().stream()
                .anyMatch(drawing -> drawing.boxes().size() == 3));
        replace("Out]", "Out, O\\In]");
        Ui.await("the cycle", () -> view.drawings().get(0).graph().isCycle());
        GraphDrawing.Area label = Ui.get(view::drawings).get(0).arrows().stream()
                .filter(arrow -> arrow.edge().label().equals("line 5"))
                .findFirst()
                .orElseThrow()
                .label();
        Ui.run(() -> {
            Event click = new Event();
            click.button = 1;
            click.x = (int) label.x() + 2;
            click.y = (int) (label.y() + label.height() / 2) + CausalityView.TITLE_HEIGHT;
            view.getAdapter(Control.class).notifyListeners(SWT.MouseUp, click);
        });
        editor = Ui.get(() -> LeEditor.of(Ui.page().getActiveEditor()).orElseThrow());
        assertEquals(RELAY.indexOf("In {"), Ui.get(editor::caret));
        assertEquals(RELAY, text());
    }

    @Test
    void thePropertiesPageSetsLibrariesAndTargets() throws Exception {
        write("lib/Relay.le", RELAY);
        write("Main.le", MAIN.replace("^", ""));
        assertEquals(1, problems(project).size());
        Shell page = dialog("Properties", () -> PreferencesUtil.createPropertyDialogOn(
                        Ui.window().getShell(), project, "org.lelang.ui.settings", null, null)
                .open());
        Shell path =
                dialog("Add a Library", () -> button(page, "Add Path").notifyListeners(SWT.Selection, new Event()));
        Ui.run(() -> Ui.controls(path, Text.class).get(0).setText("lib"));
        finish(path, "OK");
        Ui.run(() -> button(page, "vhdl").setSelection(true));
        Text javaPackage = Ui.get(() ->
                Ui.controls(page, Text.class).get(Ui.controls(page, Text.class).size() - 1));
        Ui.run(() -> javaPackage.setText("a;b"));
        assertFalse(Ui.get(() -> button(page, "Apply and Close").isEnabled()));
        Ui.run(() -> {
            javaPackage.setText("a.b");
            button(page, "fast").setSelection(false);
            button(page, "small").setSelection(true);
            button(page, "one-hot").setSelection(true);
        });
        finish(page, "Apply and Close");
        CodeSettings code =
                new CodeSettings(StateEncoding.ONE_HOT, new CodeOptions(CodeStyle.SMALL, false, Optional.of("a.b")));
        assertEquals(new ProjectSettings(List.of("lib"), List.of("vhdl"), code), ProjectSettings.of(project));
        assertEquals(List.of(), problems(project));
    }

    @Test
    void aRenameIsRefusedWhileAnEditorIsBehindItsFile() throws Exception {
        open("Main.le", MAIN);
        Path caller = editor.path();
        String newer = ";; written elsewhere\n" + text();
        open("Relay.le", RELAY.replace("In;", "^In;"));
        awaitBuild();
        // The workspace is held, so that no refresh comes between.
        Ui.run(() -> workspace.run(
                monitor -> {
                    try {
                        Files.writeString(caller, newer);
                        Changes changes = Rename.at(editor.snapshot(), editor.path(), editor.caret())
                                .to("Pulse");
                        RefactoringStatus status =
                                WorkspaceChanges.of("Rename", changes).isValid(new NullProgressMonitor());
                        assertTrue(
                                status.hasFatalError() && status.toString().contains("Main.le has changed on disk"),
                                status::toString);
                    } catch (IOException | RenameRefusal failure) {
                        throw new AssertionError(failure);
                    } finally {
                        project.refreshLocal(IResource.DEPTH_INFINITE, null);
                    }
                },
                null));
    }

    @Test
    void allOurViewsShareOneCategory() {
        assertEquals(Set.of("LE"), Ui.get(() -> Stream.of(
                        PlatformUI.getWorkbench().getViewRegistry().getCategories())
                .filter(category -> Stream.of(category.getViews())
                        .anyMatch(view -> view.getId().startsWith("org.lelang.")))
                .map(IViewCategory::getLabel)
                .collect(Collectors.toSet())));
    }

    /** What Ctrl+Z in the editor runs. */
    private IAction undo() {
        Ui.await("an undo", () -> editor.getAction(ITextEditorActionConstants.UNDO)
                .isEnabled());
        return editor.getAction(ITextEditorActionConstants.UNDO);
    }
}
