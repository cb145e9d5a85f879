package org.lelang.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.Point;
import org.lelang.automata.draw.Mark;
import org.lelang.automata.draw.Theme;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.diagram.NewAutomatonWizard;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.live.Highlights;
import org.lelang.ui.tests.Ui;

/** The diagram and the text as views of one document. */
class TwoViewsTest extends DiagramCase {
    @Test
    void lookingChangesNothingAndSavingKeepsTheEncoding() throws Exception {
        Charset windows = Charset.forName("windows-1252");
        String original = DOOR.replace("A door", "Une entrée").replace("\n", "\r\n");
        file = write(project.getFile("Door.le"), original.getBytes(windows));
        open(file);
        click(at("shut"));
        click(at("shut>open"));
        press('0', 0);
        assertFalse(Ui.get(editor::isDirty));
        press('r', 0);
        click(at("stuck"));
        press('l', 0);
        Ui.run(() -> {
            labelField().setText("Pull");
            Ui.page().saveEditor(editor, false);
        });
        assertArrayEquals(
                original.replace("end\r", "  stuck Pull -> stuck;\r\nend\r").getBytes(windows), file.readAllBytes());
        assertFalse(Ui.get(editor::isDirty));
    }

    @Test
    void typingRedrawsAndASyntaxErrorFreezesTheDrawing() throws Exception {
        open(DOOR);
        type("transition", "  state ajar;\ntransition");
        assertTrue(scene().node("ajar").isPresent());
        type("ajar;", "ajar");
        String broken = text();
        assertTrue(scene().node("ajar").isPresent());
        assertEquals(Theme.LIGHT.greyed(), Ui.get(viewer::theme));
        assertTrue(message().startsWith("Read-only: line 9: "), message());
        drag(at("shut"), new Point(200, 250));
        command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(broken, text());
        type("ajar", "half;");
        assertEquals(Theme.LIGHT, Ui.get(viewer::theme));
        assertTrue(scene().node("half").isPresent());
    }

    @Test
    void selectingInOneSelectsInTheOther() throws Exception {
        open(DOOR + "module Other: automaton state only; transition initial -> only; end\n");
        assertSame(textPage(), Ui.get(() -> editor.getAdapter(ITextEditor.class)));
        click(at("shut>open"));
        assertEquals(
                "shut Push -> open;",
                Ui.get(() -> textPage().viewer().getTextWidget().getSelectionText()));
        Ui.run(() -> textPage().selectAndReveal(text().indexOf("only"), 4));
        assertEquals(List.of("only"), selection());
        assertEquals(AutomatonEditor.View.DIAGRAM, Ui.get(editor::view));
        Ui.run(() -> {
            Combo automata = Ui.controls(page(), Combo.class).get(0);
            assertEquals(List.of("Door", "Other"), List.of(automata.getItems()));
            automata.select(0);
            automata.notifyListeners(SWT.Selection, new Event());
        });
        assertEquals("Door", scene().chart().module().getName());
        Ui.run(() -> textPage().selectAndReveal(text().indexOf("Pull"), 4));
        assertEquals(AutomatonEditor.View.BOTH, Ui.get(editor::view));
    }

    @Test
    void problemsShowOnTheirElementsAsTheyAreTyped() throws Exception {
        open(DOOR);
        type("open Pull -> stuck;", "shut Pull -> open;");
        Ui.await(
                "the warnings",
                () -> viewer.marks("stuck").contains(Mark.WARNING)
                        && viewer.marks("shut>open#2").contains(Mark.WARNING));
        assertEquals(Set.of(), Ui.get(() -> viewer.marks("shut>open")));
        click(at("shut>open#2"));
        assertTrue(message().contains("when Push, Pull are present"), message());
        type("shut Pull", "shut / Pull");
        Ui.await("the error", () -> viewer.marks("shut>open#2").contains(Mark.ERROR));
    }

    @Test
    void aSimulationAndItsBreakpointsShow() throws Exception {
        open(DOOR);
        try {
            highlight(Highlights.Kind.RESTING, "open");
            highlight(Highlights.Kind.RAN, "shut", "shut>open");
            highlight(Highlights.Kind.UNCOVERED, "stuck");
            Ui.await("the highlights", () -> viewer.marks("stuck").contains(Mark.UNCOVERED));
            assertEquals(List.of("open", "shut>open"), Ui.get(() -> scene().chart().tour().stream()
                    .filter(key -> viewer.marks(key).contains(Mark.LIVE))
                    .sorted()
                    .toList()));
        } finally {
            Ui.run(() -> Stream.of(Highlights.Kind.values())
                    .forEach(kind -> Highlights.get().show(kind, Map.of())));
        }
        click(at("open"));
        press('b', 0);
        Ui.await("the breakpoint", () -> viewer.marks("open").contains(Mark.BREAKPOINT));
        press('b', 0);
        Ui.await("its removal", () -> !viewer.marks("open").contains(Mark.BREAKPOINT));
    }

    @Test
    void aDoubleClickOpensTheModuleThatAStateRuns() throws Exception {
        write("Bell.le", "module Bell: Output: Lamp; sustain Lamp end\n");
        open(DOOR.replace("open / Lamp", "open run Bell"));
        doubleClick(at("open"));
        IEditorPart opened = Ui.get(() -> Ui.page().getActiveEditor());
        assertInstanceOf(LeEditor.class, opened);
        assertEquals("Bell.le", opened.getEditorInput().getName());
    }

    @Test
    void theEditorFollowsItsFile() throws Exception {
        open(DOOR);
        file.move(project.getFullPath().append("Gate.le"), true, null);
        Ui.await("the new name", () -> editor.getPartName().equals("Gate.le"));
        write("Gate.le", DOOR.replace("stuck", "jammed"));
        Ui.await("the new text", () -> scene().node("jammed").isPresent());
        drag(at("shut"), new Point(120, 220));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(DOOR.replace("stuck", "jammed"), text());
        project.getFile("Gate.le").delete(true, null);
        Ui.await("the editor to close", () -> Ui.page().getEditorReferences().length == 0);
    }

    @Test
    void aDiagramAloneFollowsOtherFiles() throws Exception {
        open(DOOR.replace("state shut", "state shut run Latch"));
        Ui.run(() -> editor.show(AutomatonEditor.View.DIAGRAM));
        Ui.await("the error", () -> viewer.marks("shut").contains(Mark.ERROR));
        write("Latch.le", "module Latch: halt end");
        Ui.await("the error to go", () -> !viewer.marks("shut").contains(Mark.ERROR));
    }

    @Test
    void anEditorInTheBackgroundTakesNoCommands() throws Exception {
        IFile other = write("Gate.le", DOOR.replace("Door", "Gate"));
        open(other);
        AutomatonEditor behind = editor;
        open(DOOR);
        other.move(project.getFullPath().append("Hatch.le"), true, null);
        Ui.await("the new name", () -> behind.getPartName().equals("Hatch.le"));
        Ui.run(() -> behind.show(AutomatonEditor.View.TEXT));
        drag(at("shut"), new Point(120, 220));
        assertNotEquals(DOOR, text());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(DOOR, text());
    }

    @Test
    void theWizardMakesALegalAutomaton() throws Exception {
        Ui.run(() -> {
            NewAutomatonWizard wizard = new NewAutomatonWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
            WizardDialog dialog = new WizardDialog(Ui.window().getShell(), wizard);
            dialog.create();
            ((WizardNewFileCreationPage) wizard.getStartingPage()).setFileName("Pump");
            assertTrue(wizard.performFinish());
            dialog.close();
        });
        assertInstanceOf(AutomatonEditor.class, Ui.get(() -> Ui.page().getActiveEditor()));
        assertEquals(List.of(), problems(project.getFile("Pump.le")));
    }

    private void highlight(Highlights.Kind kind, String... keys) {
        List<Highlights.Range> ranges = Stream.of(keys)
                .map(key -> scene().chart().element(key).orElseThrow().location())
                .map(place -> new Highlights.Range(place.offset(), place.length()))
                .toList();
        Ui.run(() -> Highlights.get().show(kind, Map.of(viewer.document().path(), new Highlights.Marks(DOOR, ranges))));
    }
}
