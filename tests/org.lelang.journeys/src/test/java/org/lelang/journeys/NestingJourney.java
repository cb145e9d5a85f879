package org.lelang.journeys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.PAPER;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TOGGLE;
import static org.lelang.journeys.driver.Kind.TOOL;

import java.util.List;
import java.util.Map;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Sight;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** Looks into a nested controller, and watches it run. */
class NestingJourney {
    private static final String PAIR = "Pair.le";
    private static final String LAMP =
            """
            module Lamp:
            Input: Go, Tick;
            Output: Out;
            automaton
              state dark geometry: <100,100>; ;; Saves power.
              state lit run Blink geometry: <320,100>;
            transition
              initial -> dark;
              dark Go -> lit;
            end
            """;

    @RegisterExtension
    static final Workbench IDE = new Workbench(Map.of(
            PAIR,
            "module Pair:\nInput: A, B, Tick;\nOutput: X, Y;\n"
                    + "run Lamp[A\\Go, X\\Out] || run Lamp[B\\Go, Y\\Out]\nend\n",
            "Lamp.le",
            LAMP,
            "Blink.le",
            "module Blink:\nInput: Tick;\nOutput: Out;\nautomaton\n  state on / Out;\n  state off;\n"
                    + "transition\n  initial -> on;\n  on Tick -> off;\n  off Tick -> on;\nend\n"));

    private final User user = IDE.user();

    @Test
    void twoLamps() {
        user.doubleClick(user.aim(ROW.named(PAIR).in("Project Explorer")).centre());
        user.moveTo(user.aim(FIGURE.named("Lamp#1:dark")).centre());
        user.see(PAPER.named("Saves power."));
        user.click(TOGGLE.named("Lamp#2:lit"));
        user.see(FIGURE.named("Lamp#2/Blink:on"));
        assertEquals(List.of(), user.all(FIGURE.named("Lamp#1/Blink:on")));
        editInside();
        simulate();
    }

    private void editInside() {
        user.doubleClick(user.aim(FIGURE.named("Lamp#1:dark")).centre());
        user.see(FIGURE.named("dark").in("Lamp.le").that("selected"));
        user.click(FIGURE.named("lit"));
        user.press("x");
        user.see(FIGURE.named("Blink:off"));
        Spot dark = user.aim(FIGURE.named("dark")).centre();
        user.drag(dark, dark.plus(0, 60));
        user.see(LABEL.containing("the layout is automatic"));
        user.see(DOCUMENT.named(LAMP).not("dirty"));

        user.doubleClick(user.aim(FIGURE.named("Blink:off")).centre());
        user.see(FIGURE.named("off").in("Blink.le").that("selected"));
        user.press("F2");
        user.see(FIELD.named("off").that("focused"));
        user.enter("rest");
        user.see(FIGURE.named("rest"));
        user.click(TAB.named(PAIR));
        user.see(FIGURE.named("Lamp#2/Blink:rest").in(PAIR));
        user.press("ctrl+shift+s");
        user.seeNo(DOCUMENT.any().that("dirty"));
        assertEquals(LAMP, user.read(IDE.file("Lamp.le")));
    }

    private void simulate() {
        user.click(TOOL.containing("Expand All").in(PAIR));
        user.contextMenu(user.aim(ROW.named(PAIR).in("Project Explorer")).centre(), "Run As", "1 LE Simulation");
        user.see(ROW.containing("Tick").in("Signals"));
        user.press("F6");
        lit("Lamp#1:>dark", "Lamp#1:dark", "Lamp#2:>dark", "Lamp#2:dark");
        user.click(ROW.containing(" B |").in("Signals"));
        user.press("F6", "F6");
        lit("Lamp#1:dark", "Lamp#2/Blink:>on", "Lamp#2/Blink:on", "Lamp#2:lit");
    }

    private void lit(String... figures) {
        user.expect(List.of(figures), () -> user.all(FIGURE.any().in(PAIR).that("live")).stream()
                .map(Sight::text)
                .sorted()
                .toList());
    }
}
