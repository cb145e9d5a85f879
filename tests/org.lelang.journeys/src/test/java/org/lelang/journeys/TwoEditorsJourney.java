package org.lelang.journeys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.LIST;
import static org.lelang.journeys.driver.Kind.MENU;
import static org.lelang.journeys.driver.Kind.PAPER;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TEXT;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/**
 * A command reaches what has the focus, wherever the focus has been. The tests edit A. B is opened after it, and has a
 * selection, a change to undo and one to redo, so that any command that strays there shows.
 */
class TwoEditorsJourney {
    private static final String A = "A.le";
    private static final String B = "B.le";
    private static final String SPARE = "  state spare geometry: <100,220>;\n";
    private static final String PROGRAM =
            """
            module %s:
            Input: Go;
            automaton
              state one geometry: <100,100>;
              state two geometry: <300,100>;
            %stransition
              initial -> one;
              one Go -> two;
            end
            """;
    private static final String WHOLE = PROGRAM.formatted("A", SPARE);
    private static final String SHORT = PROGRAM.formatted("A", "");

    @RegisterExtension
    static final Workbench IDE = new Workbench(Map.of(A, WHOLE, B, PROGRAM.formatted("B", SPARE)));

    private final User user = IDE.user();
    private String other;

    @BeforeEach
    void openBoth() {
        for (String file : List.of(A, B)) {
            user.doubleClick(user.aim(ROW.named(file).in("Project Explorer")).centre());
            user.see(DOCUMENT.any().in(file).that("focused"));
            user.click(TAB.named("Side by Side").in(file));
            user.see(TEXT.any().in(file));
        }
        String before = text(B);
        Spot spare = user.aim(FIGURE.named("spare").in(B)).centre();
        user.drag(spare, spare.plus(before.contains("<100,220>") ? 60 : -60, 0));
        other = user.see(DOCUMENT.any().in(B).and("moved", text -> !text.text().equals(before)))
                .text();
        user.press("Delete");
        user.seeNo(FIGURE.named("spare").in(B));
        user.press("ctrl+z");
        expect(B, other);
        user.click(FIGURE.named("two").in(B));
        user.see(FIGURE.named("two").that("selected"));
    }

    @AfterEach
    void saveAndCloseBoth() {
        expect(A, WHOLE);
        assertEquals(other, text(B));
        user.press("ctrl+shift+s");
        user.seeNo(DOCUMENT.any().that("dirty"));
        assertEquals(WHOLE, user.read(IDE.file(A)));
        assertEquals(other, user.read(IDE.file(B)));
        user.menu("File", "Close All");
        user.seeNo(DOCUMENT.any());
    }

    @Test
    void everyCommandReachesTheDiagram() {
        for (Runnable detour : detours()) {
            detour.run();
            front(A);
            user.click(FIGURE.named("spare").in(A));
            user.see(FIGURE.named("spare").that("selected"));
            press("Delete", SHORT);
            press("ctrl+z", WHOLE);
            press("ctrl+shift+z", SHORT);
            press("ctrl+z", WHOLE);
            user.click(FIGURE.named("spare").in(A));
            press("ctrl+x", SHORT);
            press("ctrl+v", WHOLE);
            user.click(FIGURE.named("two").in(A));
            user.press("ctrl+c", "ctrl+v");
            user.see(FIGURE.named("two2").in(A));
            press("ctrl+z", WHOLE);
            user.press("ctrl+a");
            user.seeNo(FIGURE.any().not("selected"));
            user.press("Escape");
            assertEquals(other, text(B));
        }
    }

    @Test
    void everyCommandReachesTheText() {
        for (Runnable detour : detours()) {
            detour.run();
            front(A);
            user.click(TEXT.any().in(A));
            user.press("ctrl+a", "ctrl+c");
            press("Delete", "");
            press("ctrl+z", WHOLE);
            press("ctrl+shift+z", "");
            press("ctrl+v", WHOLE);
            user.press("ctrl+Home", "shift+Down");
            press("ctrl+x", WHOLE.substring(WHOLE.indexOf("Input")));
            press("ctrl+z", WHOLE);
            user.press("ctrl+Home", "ctrl+slash");
            user.see(DOCUMENT.containing(";;").in(A));
            press("ctrl+z", WHOLE);
            assertEquals(other, text(B));
        }
    }

    @Test
    void menusFollowTheDiagramInFront() {
        front(A);
        user.click(paper());
        user.menu("Edit");
        for (String item : List.of("Undo", "Redo", "Delete", "Copy")) {
            user.see(MENU.named(item).in("Edit").not("enabled"));
        }
        closeMenu();
        user.press("ctrl+z", "ctrl+shift+z", "Delete");

        user.click(TEXT.any().in(A));
        user.contextMenu(user.aim(FIGURE.named("spare").in(A)).centre(), "Delete");
        expect(A, SHORT);
        user.click(FIGURE.named("one").in(A));
        user.contextMenu(paper());
        assertEquals(List.of(), user.all(MENU.named("Delete").in("context menu")));
        assertEquals(List.of(), user.all(MENU.named("Redo").in("context menu")));
        user.click(MENU.named("Undo").in("context menu"));
        expect(A, WHOLE);
        user.contextMenu(paper(), "Redo");
        expect(A, SHORT);
        user.menu("Edit", "Undo");
        expect(A, WHOLE);
        user.menu("Edit", "Redo");
        expect(A, SHORT);
        user.menu("File", "Revert");
    }

    @Test
    void fieldsKeepTheirKeys() {
        front(A);
        user.click(FIGURE.named("spare").in(A));
        user.press("F2");
        user.see(FIELD.named("spare").that("focused"));
        user.press("ctrl+x");
        user.see(FIELD.named("").that("focused"));
        user.press("ctrl+v", "ctrl+v");
        user.see(FIELD.named("sparespare"));
        user.press("ctrl+z", "Home", "Delete", "Return");
        expect(A, WHOLE.replace("spare", "parespare"));
        press("ctrl+z", WHOLE);

        user.click(FIGURE.named("spare").in(A));
        user.press("p");
        user.click(FIELD.named("spare").in("Properties"));
        user.press("Home", "Delete", "Return");
        expect(A, WHOLE.replace("spare", "pare"));
        press("ctrl+z", WHOLE);

        // The text's search field takes the text's commands away, and gives them back when it loses the focus.
        user.click(TEXT.any().in(A));
        user.press("ctrl+f");
        user.see(FIELD.any().that("focused"));
        user.click(FIGURE.named("one").in(A));
        user.press("ctrl+a");
        user.seeNo(FIGURE.any().not("selected"));
    }

    @Test
    void aPageThatTakesCommandsIsInView() {
        front(A);
        user.click(TAB.named("Diagram").in(A));
        user.seeNo(TEXT.any().in(A));
        user.press("alt+Next");
        user.see(TEXT.any().in(A).that("focused"));
    }

    /** Places for the focus to come from. */
    private List<Runnable> detours() {
        return List.of(
                () -> front(B),
                () -> user.click(TEXT.any().in(A)),
                () -> user.click(paper()),
                () -> {
                    front(B);
                    user.click(TEXT.any().in(B));
                    user.press("ctrl+a");
                },
                () -> {
                    front(B);
                    visit("Outline");
                },
                () -> visit("Problems"));
    }

    /** Editing keys in a view edit no file. */
    private void visit(String view) {
        user.click(TAB.named(view));
        user.see(LIST.any().in(view).that("focused"));
        user.press("ctrl+v", "ctrl+x");
    }

    private void front(String file) {
        user.click(TAB.named(file));
        user.see(DOCUMENT.any().in(file).that("focused"));
    }

    private Spot paper() {
        return user.aim(PAPER.any().in(A)).at(0.9, 0.05);
    }

    private void closeMenu() {
        user.press("Escape");
        user.seeNo(MENU.any().in("Edit"));
    }

    private void press(String key, String outcome) {
        user.press(key);
        expect(A, outcome);
    }

    private void expect(String file, String text) {
        user.expect(text, () -> text(file));
    }

    private String text(String file) {
        return user.see(DOCUMENT.any().in(file)).text();
    }
}
