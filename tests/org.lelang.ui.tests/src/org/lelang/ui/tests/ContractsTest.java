package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.lelang.ui.verify.ResultsView;

/** Contracts, generated tests, stored questions and the warnings of a save. */
class ContractsTest extends VerificationCase {
    private static final String TANK =
            """
            module Tank:
            Input: Fill : 0..2, Drain;
            Output: Level : 0..5, Odd;
            Var: held : 0..5;
            Guarantee: ?Level <= 5;
            Guarantee: ?Level < 4;
            loop {
              if Drain { held := 0 } else if Fill { held := held + ?Fill } >> emit Level(held) >>
              if held < pre(?Level) and not Drain { emit Odd } >> pause
            }
            end
            """;

    @Test
    void verifyNeedsNoDialogAndTheMarginKeepsEachVerdictUntilAnEdit() throws Exception {
        IFile tank = write("Tank.le", TANK);
        ask(tank, "property");
        assertEquals(
                "Violated: the guarantee at Tank.le:6 is broken in instant 2; overflow at Tank.le:8 in instant 3",
                answer());
        Ui.await(
                "the verdicts",
                () -> lines(tank, "proved").equals(List.of(5))
                        && lines(tank, "violated").equals(List.of(6, 8)));
        Ui.screenshot("verdicts");
        press("Open Result");
        assertSimulatedUpTo(2);
        assertEquals(Map.of(0, 2L), session().run().given(2).values());
        write("Tank.le", TANK + "\n");
        Ui.await(
                "an empty margin",
                () -> lines(tank, "proved").isEmpty() && lines(tank, "violated").isEmpty());
    }

    @Test
    void generatedTestsNeverReplaceAFile() throws Exception {
        IFile own = write("Tank.cover.trace", "% mine\n");
        IFile tank = write("Tank.le", TANK);
        ask(tank, "cover");
        assertTrue(answer().startsWith("Tank.cover2.trace covered") && answer().endsWith("1 cannot run"), answer());
        assertEquals("% mine\n", own.readString());
        assertTrue(project.getFile("Tank.cover2.trace").readString().contains("Drain"));
        Ui.await("the dead code", () -> lines(tank, "violated").equals(List.of(9)));
    }

    @Test
    void aQuestionIsSavedInTheProjectAndInTheStateOfTheView() throws Exception {
        write("Door.le", DOOR);
        write("my props/Safety.le", SAFETY);
        verify("Door.le", "Safety.le", "Crush", "");
        press("Save in Project");
        press("Save in Project");
        IFile saved = project.getFile("Door.questions");
        assertEquals("le verify Door.le --observer 'my props/Safety.le' --never Crush\n", saved.readString());
        Ui.run(() -> {
            XMLMemento state = XMLMemento.createWriteRoot("view");
            view().saveState(state);
            ResultsView later = new ResultsView();
            later.init(view().getViewSite(), state);
            XMLMemento again = XMLMemento.createWriteRoot("view");
            later.saveState(again);
            later.dispose();
            assertTrue(again.getChildren()[0].getTextData().endsWith("/my props/Safety.le' --never Crush"));
        });
        press("Clear");
        Ui.run(() -> {
            IDE.openEditor(Ui.page(), saved, "org.eclipse.ui.DefaultTextEditor");
            execute("property");
        });
        assertEquals("Violated: Crush is present in instant 3", answer());
    }

    @Test
    void aSaveWarnsOfWhatIsCertainUntilItIsMended() throws Exception {
        IFile tank = write("Tank.le", "module Tank: pause end");
        write("Tank.le", TANK);
        Ui.await("the warnings", () -> lines(tank, "warning").equals(List.of(8, 9)));
        write("Tank.le", TANK.replace("held + ?Fill", "min(held + ?Fill, 5)").replace(" and not Drain", ""));
        Ui.await("no warning", () -> lines(tank, "warning").isEmpty());
    }

    private static void ask(IFile file, String command) {
        openText(file);
        Ui.run(() -> execute(command));
    }

    private static List<Integer> lines(IFile file, String type) {
        return Ui.get(() -> Stream.of(file.findMarkers("org.lelang.ui.verify." + type, false, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .sorted()
                .toList());
    }
}
