package org.lelang.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Curve;
import org.lelang.ui.diagram.AutomatonEditor;
import org.lelang.ui.diagram.canvas.Implement;
import org.lelang.ui.tests.Ui;

/** The palette, the mouse and the keyboard, through GEF's tools. */
class GestureTest extends DiagramCase {
    @Test
    void aLightIsDrawnFromAnEmptyFile() throws Exception {
        open("");
        take(Implement.STATE);
        click(new Point(161, 99));
        enter("go / Green");
        doubleClick(new Point(400, 104));
        enter("stop / Red");
        take(Implement.FINAL_STATE);
        click(new Point(400, 260));
        enter("off final");
        take(Implement.TRANSITION);
        drag(at("go"), at("stop"));
        enter("Timer");
        take(Implement.TRANSITION);
        click(at("stop"));
        click(at("off"));
        enter("Fault");
        take(Implement.LOOP);
        click(at("go"));
        enter("not Timer / Beep");
        take(Implement.FINAL);
        drag(at("stop"), new Point(560, 100));
        enter("not Fault");
        take(Implement.INITIAL);
        click(at("stop"));
        assertEquals("Timer and Fault as inputs, and Green, Red and Beep as outputs?", message());
        Ui.run(() -> Ui.controls(page(), Button.class).get(0).notifyListeners(SWT.Selection, new Event()));
        assertEquals(
                """
                module Door:
                Input: Timer, Fault;
                Output: Green, Red, Beep;

                automaton
                  state go / Green geometry: <160,100>;
                  state stop / Red geometry: <400,100>;
                  state off final geometry: <400,260>;
                transition
                  initial -> go;
                  initial -> stop;
                  go Timer -> stop;
                  go not Timer / Beep -> go;
                  stop Fault -> off;
                  final stop not Fault geometry: <560,100>;
                end
                """,
                text());
    }

    @Test
    void eachDragIsOneStepOfTheTextsHistory() throws Exception {
        open(DOOR);
        drag(at("shut"), new Point(118, 222));
        String moved = DOOR.replace("<120,120>", "<120,220>");
        assertEquals(moved, text());
        Curve curve = curve("open>stuck");
        Point middle = curve.at(curve.length() / 2).rounded();
        drag(middle, middle.plus(60, 0));
        String bent = moved.replace("-> stuck;", "-> stuck geometry: <460," + (int) middle.y() + ">;");
        assertEquals(bent, text());
        drag(curve("shut>open").at(curve("shut>open").length() - 5), at("stuck"));
        assertEquals(bent.replace("Push -> open", "Push -> stuck"), text());
        drag(curve("shut>stuck").at(3), at("open"));
        assertEquals(bent.replace("shut Push -> open", "open Push -> stuck"), text());
        assertTrue(Ui.get(editor::isDirty));
        for (int i = 0; i < 3; i++) {
            command(IWorkbenchCommandConstants.EDIT_UNDO);
        }
        assertEquals(moved, text());
        Ui.run(() -> editor.show(AutomatonEditor.View.TEXT));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(DOOR, text());
        assertFalse(Ui.get(editor::isDirty));
    }

    @Test
    void escapeAbandonsADrag() throws Exception {
        open(DOOR);
        hold(at("shut"), new Point(200, 250));
        press(SWT.ESC, 0);
        mouse(SWT.MouseUp, new Point(200, 250), 1, SWT.BUTTON1);
        assertEquals(DOOR, text());
    }

    @Test
    void severalAreSelectedCopiedAndDeleted() throws Exception {
        open(DOOR);
        drag(new Point(320, 50), new Point(520, 340));
        assertTrue(
                selection().containsAll(List.of("open", "stuck"))
                        && !selection().contains("shut"),
                selection().toString());
        command(IWorkbenchCommandConstants.EDIT_COPY);
        command(IWorkbenchCommandConstants.EDIT_PASTE);
        assertTrue(text().contains("  open2 Pull -> stuck2;\n"), text());
        command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertEquals(DOOR, text());
        click(at("stuck"));
        click(at("shut>open"), SWT.MOD1);
        command(IWorkbenchCommandConstants.EDIT_CUT);
        assertEquals(DOOR.replaceAll(".*stuck.*\n|shut Push -> open; ", ""), text());
    }

    @Test
    void aLabelThatDoesNotParseStaysInItsField() throws Exception {
        open(DOOR);
        doubleClick(at("shut>open"));
        enter("Push and");
        assertEquals(DOOR, text());
        assertEquals("Push and", Ui.get(() -> labelField().getText()));
        assertTrue(Ui.get(() -> Ui.controls(labelField().getParent(), Label.class)
                        .get(0)
                        .getText())
                .startsWith("Something is missing"));
        enter("Push and not Pull");
        assertEquals(DOOR.replace("shut Push", "shut Push and not Pull"), text());
        assertFalse(Ui.get(() -> labelField().isVisible()));
    }

    @Test
    void theKeyboardIsEnough() throws Exception {
        open(DOOR);
        press(SWT.PAGE_DOWN, 0);
        press(SWT.ARROW_RIGHT, 0);
        press(SWT.ARROW_DOWN, SWT.SHIFT);
        press('l', 0);
        enter("Push");
        press('[', 0);
        press(SWT.PAGE_UP, 0);
        press('s', 0);
        enter("ajar");
        press(SWT.CR, 0);
        enter("half");
        assertEquals(
                DOOR.replace("<400,120>", "<400,130>")
                        .replace("  open Pull", "  open Push -> open;\n  open Pull")
                        .replace("transition", "  state half geometry: <600,130>;\ntransition"),
                text());
        press('A', SWT.SHIFT);
        assertFalse(text().contains("geometry"));
    }

    @Test
    void thePropertiesViewSetsWhatALabelDoesNot() throws Exception {
        open(DOOR);
        PropertySheet sheet = Ui.get(
                () -> (PropertySheet) Ui.page().showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE));
        click(at("open"));
        set(sheet, "Run", "Bell[Lamp\\Ring]");
        click(at("open>stuck"));
        set(sheet, "Kind", "strong");
        set(sheet, "Action", "Lamp");
        set(sheet, "Test", "not (");
        assertEquals(
                DOOR.replace("open / Lamp", "open run Bell[Lamp\\Ring] / Lamp")
                        .replace("open Pull", "strong open Pull / Lamp"),
                text());
    }

    private static void set(PropertySheet sheet, String name, String value) {
        Callable<Optional<Control>> field =
                () -> Ui.controls(sheet.getCurrentPage().getControl(), Control.class).stream()
                        .filter(control -> name.equals(control.getData()))
                        .findFirst();
        Ui.await("the field " + name, () -> field.call().isPresent());
        Ui.run(() -> {
            Control control = field.call().orElseThrow();
            if (control instanceof Combo combo) {
                combo.select(combo.indexOf(value));
                combo.notifyListeners(SWT.Selection, new Event());
            } else {
                ((Text) control).setText(value);
                control.notifyListeners(SWT.DefaultSelection, new Event());
            }
        });
    }
}
