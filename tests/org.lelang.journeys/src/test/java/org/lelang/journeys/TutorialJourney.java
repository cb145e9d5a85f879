package org.lelang.journeys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lelang.journeys.driver.Kind.BUTTON;
import static org.lelang.journeys.driver.Kind.CHOICE;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.LIST;
import static org.lelang.journeys.driver.Kind.PAPER;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.SLIDER;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TEXT;
import static org.lelang.journeys.driver.Kind.TOOL;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Sight;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** Follows the tutorial, and compares the files with the programs that it prints. */
class TutorialJourney {
    @RegisterExtension
    static final Workbench IDE = new Workbench(Map.of());

    private static final String DOOR = "Door.le";

    private final User user = IDE.user();
    private final Path project = user.workspace().resolve("garage");
    private final List<String> printed = Pattern.compile("(?s)```le\n(.*?)```")
            .matcher(user.read(Workbench.root().resolve("docs/tutorial.md")))
            .results()
            .map(block -> block.group(1))
            .toList();

    @Test
    void theGarageDoor() {
        create();
        draw();
        simulate();
        verify();
        mend();
        generate();
        addTimer();
        search();
    }

    private void create() {
        user.menu("File", "New", "LE Project");
        user.dialog("New LE Project");
        user.type("garage");
        user.answer("New LE Project", "Finish");
        user.see(TEXT.any().in("Main.le"));
        newFile("Automaton", "Door");
    }

    private void draw() {
        Sight paper = user.aim(PAPER.any().in(DOOR));
        addState(paper.at(0.15, 0.12), "closed");
        addState(paper.at(0.75, 0.12), "opening / Up");
        addState(paper.at(0.65, 0.85), "open");
        addState(paper.at(0.15, 0.85), "closing / Down");
        for (String sample : List.of("idle", "busy")) {
            user.click(FIGURE.named(sample));
            user.press("Delete");
            user.seeNo(FIGURE.named(sample));
        }
        connect("closed", "opening", "Button");
        connect("opening", "open", "Top");
        connect("open", "closing", "Button");
        connect("closing", "opening", "Blocked");
        connect("closing", "closed", "Bottom and not Blocked");
        user.click(TOOL.containing("Initial"));
        user.click(FIGURE.named("closed"));
        user.see(DOCUMENT.containing("initial -> closed"));
        user.click(BUTTON.named("Declare"));
        user.see(DOCUMENT.containing("Running, Up, Down;"));

        user.press("F4");
        user.click(TEXT.any().in(DOOR));
        user.press("ctrl+Home", "Down");
        delete("Input: ".length(), "Start, Stop, ");
        user.press("Down", "Home");
        delete("Output: ".length(), "Running, ");
        save(printed.get(0));
    }

    private void simulate() {
        user.contextMenu(user.aim(ROW.named(DOOR).in("Project Explorer")).centre(), "Run As", "1 LE Simulation");
        user.see(ROW.containing("Button").in("Signals"));
        user.press("F6");
        user.see(FIGURE.named("closed").that("live"));
        user.click(ROW.containing("Button").in("Signals"));
        user.press("F6", "F6");
        user.see(FIGURE.named("opening").that("live"));
        user.see(LABEL.containing("instant 3").in("Signals"));
    }

    private void verify() {
        user.see(LIST.any().in("Signals").that("focused"));
        newFile("Module", "Safety");
        user.click(TEXT.any().in("Safety.le"));
        user.press("ctrl+a", "Delete");
        user.type(printed.get(1).strip().replaceAll("\\s+", " "));
        user.see(DOCUMENT.containing("pause } end").in("Safety.le"));
        user.press("ctrl+s");
        user.expect(words(printed.get(1)), () -> words(user.read(project.resolve("Safety.le"))));

        user.click(TAB.named(DOOR));
        user.see(DOCUMENT.any().in(DOOR).that("focused"));
        user.menu("Verification", "Verify");
        user.dialog("Verify");
        user.see(CHOICE.named("None").that("focused"));
        for (String observer = "None"; !observer.contains("Safety.le"); ) {
            user.press("Down");
            String last = observer;
            observer = user.see(CHOICE.any().that("focused").and("changed", choice -> !choice.text()
                            .equals(last)))
                    .text();
        }
        Sight crush = user.aim(ROW.named("Crush").in("Verify"));
        user.click(crush.centre());
        user.press("space");
        user.see(ROW.named("Crush").that("selected"));
        user.answer("Verify", "Verify");
        user.doubleClick(
                user.aim(ROW.containing("instant 5").in("Verification")).centre());
        user.see(LABEL.containing("instant 5").in("Signals"));
    }

    private void mend() {
        user.click(TAB.named(DOOR));
        user.doubleClick(user.aim(FIGURE.named("closing")).centre());
        label("closing / Down", "closing");
        user.click(TEXT.any().in(DOOR));
        user.press("ctrl+End", "Up", "Up", "End", "Return");
        user.type("closing not Bottom and not Blocked / Down;");
        save(printed.get(2));
        user.click(TAB.named("Verification"));
        user.click(TOOL.named("Ask Again"));
        user.see(ROW.containing("Proved").in("Verification"));
    }

    private void generate() {
        user.click(ROW.containing("Proved").in("Verification"));
        user.menu("Project", "Properties");
        user.dialog("Properties for garage");
        user.click(ROW.named("LE"));
        user.click(BUTTON.any().and("for C", box -> box.text().startsWith("c:")));
        user.answer("Properties for garage", "Apply and Close");
        user.expect(true, () -> user.read(project.resolve("le-gen/Door.h")).contains("Door_step"));
        user.expect(true, () -> user.read(project.resolve("le-gen/Door.c")).contains("Door_step"));
    }

    private void addTimer() {
        user.click(TEXT.any().in(DOOR));
        user.press("ctrl+Home", "Down", "End", "Left");
        user.type(", Second, Hold : 1..60 := 20");
        user.see(DOCUMENT.containing("Hold : 1..60 := 20;"));
        user.doubleClick(user.aim(FIGURE.named("open>closing")).centre());
        label("Button", "?Hold times Second");
        save(printed.get(3));
        user.expect(true, () -> user.read(project.resolve("le-gen/Door.h")).contains("Hold_value"));
        user.see(SLIDER.any().in("Signals"));
    }

    private void search() {
        user.press("ctrl+h");
        user.dialog("Search");
        user.see(CHOICE.any().in("Search").that("focused"));
        user.type("?Hold");
        user.answer("Search", "Search");
        user.see(ROW.containing("times Second").in("Search"));
    }

    /** The wizard must know its folder from whatever has the focus. */
    private void newFile(String kind, String name) {
        String title = "New LE " + kind;
        user.menu("File", "New", "LE " + kind);
        user.dialog(title);
        user.see(FIELD.named("garage").in(title));
        user.see(FIELD.named("").in(title).that("focused"));
        user.type(name);
        user.answer(title, "Finish");
    }

    private void addState(Spot spot, String label) {
        user.doubleClick(spot);
        label("s1", label);
    }

    private void connect(String source, String target, String label) {
        user.click(TOOL.containing("Transition:"));
        user.drag(
                user.aim(FIGURE.named(source)).centre(),
                user.aim(FIGURE.named(target)).centre());
        label("", label);
    }

    private void label(String offered, String label) {
        user.see(FIELD.named(offered).in(DOOR).that("focused"));
        user.enter(label);
        user.see(PAPER.any().in(DOOR).that("focused"));
    }

    private void delete(int column, String text) {
        user.press(Stream.generate(() -> "Right").limit(column).toArray(String[]::new));
        user.press(Stream.generate(() -> "Delete").limit(text.length()).toArray(String[]::new));
    }

    private void save(String program) {
        user.expect(
                words(program), () -> words(user.see(DOCUMENT.any().in(DOOR)).text()));
        user.press("ctrl+s");
        user.see(DOCUMENT.any().in(DOOR).not("dirty"));
        String saved = user.read(project.resolve(DOOR));
        assertEquals(words(program), words(saved));
        assertTrue(saved.contains("state closed geometry: <"), saved);
    }

    private static String words(String program) {
        return program.replaceAll(" geometry:[^;]*", "").replaceAll("\\s+", " ").strip();
    }
}
