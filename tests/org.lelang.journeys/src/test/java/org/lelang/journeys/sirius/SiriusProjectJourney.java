package org.lelang.journeys.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lelang.journeys.driver.Kind.BUTTON;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TOOL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** Sirius's own way in, through a Modeling Project, and a large automaton. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SiriusProjectJourney {
    private static final int STATES = 200;

    @RegisterExtension
    static final Workbench IDE =
            SiriusSteps.workbench(Map.of("Large.le", large())).tolerating("Zero representations file found");

    private final User user = IDE.user();
    private final SiriusSteps steps = new SiriusSteps(IDE);

    private static String large() {
        StringBuilder states = new StringBuilder();
        StringBuilder transitions = new StringBuilder();
        for (int i = 0; i < STATES; i++) {
            states.append("  state q%d geometry: <%d,%d>;\n".formatted(i, 140 + i % 15 * 170, 80 + i / 15 * 130));
            transitions.append("  q%d A -> q%d;\n".formatted(i, (i + 1) % STATES));
            transitions.append("  q%d B and not A / X -> q%d;\n".formatted(i, (i + 15) % STATES));
        }
        return "module Large:\nInput: A, B;\nOutput: X;\nautomaton\n" + states + "transition\n  initial -> q0;\n"
                + transitions + "end\n";
    }

    @Test
    void aLargeAutomatonIsEditedWithTheOutlineOpen() {
        steps.closeFirstEditor();
        steps.open("Large");
        user.see(TAB.named("Outline").that("selected"));
        assertEquals(3 * STATES + 1, user.all(FIGURE.any()).size());
        user.click(TOOL.named("State"));
        user.click(steps.at("q15").plus(-100, 0));
        steps.label("s1", "extra");
        steps.save("Large", large().replace("transition\n", "  state extra geometry: <40,210>;\ntransition\n"));
        steps.undo("Large");
        steps.undo("Large");
        steps.save("Large", large());
    }

    /** It comes last, since it leaves Sirius complaining of the project. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aModelingProjectShowsTheViewpointAndItsAirdHoldsNothingThatMatters() throws IOException {
        Path project = createProject();
        Path file = project.resolve("Gate.le");
        createDiagram();
        steps.relabel("shut>open", "Push", "Alarm");
        String edited = SiriusSteps.door("Gate").replace("shut Push", "shut Alarm");
        steps.expectText("Gate", edited);
        user.press("ctrl+s");
        user.expect(edited, () -> user.read(file));
        user.seeNo(DOCUMENT.any().that("dirty"));

        steps.relabel("open>done", "Pull", "Push");
        user.see(DOCUMENT.containing("open Push").in("Gate").that("dirty"));
        user.click(ROW.named("representations.aird"));
        user.press("Delete");
        user.click(BUTTON.named("OK").in("Delete Resources"));
        user.click(BUTTON.named("Continue"));
        user.click(BUTTON.named("Yes").in("Remove the resource?"));
        user.see(LABEL.containing("Gate.le.unsaved").in(SiriusSteps.MESSAGE));
        assertEquals(edited.replace("open Pull", "open Push"), user.read(project.resolve("Gate.le.unsaved")));
        assertEquals(edited, user.read(file));
    }

    private Path createProject() throws IOException {
        user.menu("File", "New", "Other");
        user.see(FIELD.any().in("New").that("focused"));
        user.type("Modeling Project");
        user.seeNo(ROW.named("LE").in("New"));
        user.doubleClick(user.aim(ROW.named("Modeling Project")).centre());
        user.see(FIELD.named("").in("New Modeling Project").that("focused"));
        user.type("models");
        user.answer("New Modeling Project", "Finish");
        Path project = user.workspace().resolve("models");
        user.click(ROW.named("models"));
        Files.writeString(project.resolve("Gate.le"), SiriusSteps.door("Gate"));
        user.press("F5", "asterisk");
        user.see(ROW.named("Gate.le"));
        return project;
    }

    private void createDiagram() {
        user.contextMenu(user.aim(ROW.named("models")).centre(), "Viewpoints Selection");
        user.dialog("Viewpoints Selection");
        user.click(ROW.named("LE Automata"));
        user.press("space");
        user.see(ROW.named("LE Automata").that("selected"));
        user.answer("Viewpoints Selection", "OK");
        for (String row : List.of("Gate.le", "Source Gate.le")) {
            user.click(ROW.named(row));
            user.press("plus");
        }
        user.contextMenu(user.aim(ROW.named("Automaton Gate")).centre(), "New Representation", "Gate");
        user.answer("New LE Automaton", "OK");
        user.see(DOCUMENT.any().in("Gate").that("focused"));
    }
}
