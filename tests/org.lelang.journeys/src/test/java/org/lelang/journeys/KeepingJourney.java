package org.lelang.journeys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.MENU;
import static org.lelang.journeys.driver.Kind.PAPER;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TEXT;
import static org.lelang.journeys.driver.Kind.TOOL;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Sight;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** What is seen is what is kept, and the workbench knows which file is meant. */
class KeepingJourney {
    private static final String FORK = "module %s:\nInput: A, B;\nautomaton\n  state a;\n  state b;\n  state c;\n"
            + "transition\n  initial -> a;\n  a A -> b;\n  a B -> c;\nend\n";
    private static final String PLAIN = "module %s:\npause\nend\n";

    @RegisterExtension
    static final Workbench IDE = new Workbench(Map.of(
            "Fork.le", FORK.formatted("Fork"),
            "Seen.le", FORK.formatted("Seen"),
            "Plain.le", PLAIN.formatted("Plain"),
            "Contested.le", PLAIN.formatted("Contested")));

    private final User user = IDE.user();

    @AfterEach
    void closeAll() {
        user.menu("File", "Close All");
        user.seeNo(DOCUMENT.any());
    }

    @Test
    void aDrawingReopensAsItWasSaved() {
        open("Fork.le");
        user.click(TOOL.containing("Transition:"));
        user.drag(
                user.aim(FIGURE.named("b")).centre(),
                user.aim(FIGURE.named("c")).centre());
        user.see(FIELD.named("").that("focused"));
        user.enter("A");
        user.see(DOCUMENT.containing("b A -> c"));
        user.doubleClick(user.aim(PAPER.any()).at(0.6, 0.1));
        user.see(FIELD.named("s1").that("focused"));
        user.enter("d");
        user.see(FIGURE.named("d"));
        user.press("ctrl+s", "0");
        user.see(DOCUMENT.any().in("Fork.le").not("dirty"));
        List<Spot> saved = places();
        closeAll();
        open("Fork.le");
        List<Spot> reopened = places();
        for (int i = 0; i < saved.size(); i++) {
            assertEquals(saved.get(i).x(), reopened.get(i).x(), 1);
            assertEquals(saved.get(i).y(), reopened.get(i).y(), 1);
        }
    }

    @Test
    void aTextThatBecomesAnAutomatonGetsItsDiagram() {
        open("Plain.le");
        open("Seen.le");
        user.click(TAB.named("Plain.le"));
        user.see(TEXT.any().in("Plain.le").that("focused"));
        user.press("ctrl+Home", "Down", "shift+End");
        user.type("automaton state only; transition");
        user.see(FIGURE.named("only").in("Plain.le"));
        user.see(TEXT.any().in("Plain.le").that("focused"));
        user.type(" initial -> only;");
        String typed = PLAIN.formatted("Plain").replace("pause", "automaton state only; transition initial -> only;");
        user.see(DOCUMENT.named(typed).that("dirty"));
        List<String> tabs =
                user.all(TAB.containing(".le")).stream().map(Sight::text).toList();
        assertEquals(List.of("Plain.le", "Seen.le"), tabs.subList(tabs.size() - 2, tabs.size()));
        assertEquals(PLAIN.formatted("Plain"), user.read(IDE.file("Plain.le")));
        user.press("ctrl+s");
        user.expect(typed, () -> user.read(IDE.file("Plain.le")));
        for (String text = typed; !text.contains("pause"); ) {
            String last = text;
            user.press("ctrl+z");
            text = user.see(DOCUMENT.any().in("Plain.le").and("undone", now -> !now.text()
                            .equals(last)))
                    .text();
        }
        user.press("ctrl+s");
        user.expect(PLAIN.formatted("Plain"), () -> user.read(IDE.file("Plain.le")));
    }

    @Test
    void aSaveMayOverwriteAChangeOnDisk() throws IOException {
        open("Contested.le");
        user.press("ctrl+End");
        user.type(";; mine");
        user.see(DOCUMENT.containing(";; mine"));
        Files.writeString(IDE.file("Contested.le"), ";; theirs\n");
        user.press("ctrl+s");
        user.answer("Update conflict", "Yes");
        user.expect(PLAIN.formatted("Contested") + ";; mine", () -> user.read(IDE.file("Contested.le")));
        user.seeNo(DOCUMENT.any().that("dirty"));
    }

    @Test
    void theProjectIsKnownWhereverTheFocusIs() {
        open("Seen.le");
        user.click(FIGURE.named("a"));
        requireProject("File", "Create New File");
        for (String view : List.of("Outline", "Causality", "Properties")) {
            user.click(TAB.named(view));
            user.see(DOCUMENT.any().in("Seen.le").not("focused"));
            requireProject("File", "Create New File");
            user.click(FIGURE.named("b"));
        }
        assertFalse(user.see(DOCUMENT.any().in("Seen.le")).states().contains("dirty"), "looking changes nothing");
    }

    private void requireProject(String wizard, String title) {
        user.menu("Project");
        user.see(MENU.named("Properties").in("Project").that("enabled"));
        user.press("Escape");
        user.seeNo(MENU.any().in("Project"));
        user.menu("File", "New", wizard);
        user.see(FIELD.containing(Workbench.PROJECT).in(title));
        user.answer(title, "Cancel");
    }

    private void open(String file) {
        user.doubleClick(user.aim(ROW.named(file).in("Project Explorer")).centre());
        user.see(DOCUMENT.any().in(file).that("focused"));
    }

    /** Where each state and label lies, from the first state. */
    private List<Spot> places() {
        Spot first = user.aim(FIGURE.named("a")).corner();
        return user.all(FIGURE.any()).stream()
                .map(figure -> figure.corner().plus(-first.x(), -first.y()))
                .toList();
    }
}
