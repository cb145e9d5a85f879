package org.lelang.journeys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lelang.journeys.driver.Kind.BUTTON;
import static org.lelang.journeys.driver.Kind.CHOICE;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.MENU;
import static org.lelang.journeys.driver.Kind.PAPER;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TOGGLE;
import static org.lelang.journeys.driver.Kind.TOOL;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Sight;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** Builds and looks into nested controllers, and watches them run. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class NestingJourney {
    private static final String PAIR = "Pair.le";
    private static final String OVEN = "Oven.le";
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
            OVEN,
            "module Oven:\nInput: Go, Spare;\nautomaton\n  state idle geometry: <100,100>;\n"
                    + "  state baking geometry: <340,100>;\ntransition\n  initial -> idle;\n"
                    + "  idle Go -> baking;\nend\n",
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

    @Test
    void aTimedOven() {
        user.doubleClick(user.aim(ROW.named(OVEN).in("Project Explorer")).centre());
        declare();
        user.doubleClick(user.aim(FIGURE.named("baking")).centre());
        label("baking", "baking run Heater");
        user.see(FIGURE.named("baking").that("faulty"));
        user.click(BUTTON.named("Fix…"));
        user.click(MENU.named("Create module Heater in Heater.le"));
        user.doubleClick(user.aim(FIGURE.named("idle").in("Heater.le")).centre());
        label("idle", "hot / On");
        user.click(BUTTON.named("Declare"));
        user.see(ROW.named("On").in("Heater.le"));

        user.click(TAB.named(OVEN));
        user.click(FIGURE.named("baking").in(OVEN));
        user.press("n");
        user.dialog("Bind Heater");
        user.see(CHOICE.named("").that("focused"));
        user.type("Heat");
        user.answer("Bind Heater", "OK");
        user.see(DOCUMENT.containing("run Heater[Heat\\On]"));
        user.see(FIGURE.named("baking").not("faulty"));
        user.click(TOOL.containing("Transition:").in(OVEN));
        user.drag(
                user.aim(FIGURE.named("baking")).centre(),
                user.aim(FIGURE.named("idle")).centre());
        label("", "weak 2 times tick");
        user.press("X", "ctrl+shift+s");
        user.seeNo(DOCUMENT.any().that("dirty"));

        launch(OVEN);
        user.press("F6");
        lit(OVEN, ">idle", "idle");
        user.click(ROW.containing(" Start |").in("Signals"));
        user.press("F6", "F6");
        lit(OVEN, "Heater:>hot", "Heater:hot", "baking");
        user.press("F6");
        lit(OVEN, "baking>idle", "idle");
    }

    /** The keys that edit belong to the list while it has the focus, although a state is selected. */
    private void declare() {
        user.click(FIGURE.named("idle").in(OVEN));
        user.click(ROW.named("Go").in(OVEN));
        user.press("Delete");
        user.see(LABEL.named("Go is still used, at line 8."));
        user.press("F2");
        Sight name = user.see(FIELD.named("Go").that("focused"));
        user.type("Start");
        user.answer(name.place(), "OK");
        user.see(ROW.named("Start").in(OVEN));
        user.click(ROW.named("Spare").in(OVEN));
        user.press("Delete");
        user.seeNo(ROW.named("Spare").in(OVEN));
        user.press("ctrl+z");
        user.doubleClick(user.aim(ROW.named("Spare").in(OVEN)).centre());
        user.dialog("Retype Spare");
        user.enter("9..0");
        user.see(LABEL.containing("empty").in("Retype Spare"));
        user.press("ctrl+a");
        user.type("0..9");
        user.answer("Retype Spare", "OK");
        user.click(TOOL.named("Declare…").in(OVEN));
        user.dialog("Declare");
        user.type("Heat");
        user.press("shift+Tab", "Down");
        user.see(CHOICE.named("output"));
        user.answer("Declare", "OK");
        user.see(DOCUMENT.containing("Input: Start, Spare : 0..9;\nOutput: Heat;\nautomaton\n  state idle"));
    }

    private void label(String offered, String label) {
        user.see(FIELD.named(offered).that("focused"));
        user.enter(label);
        user.see(PAPER.any().that("focused"));
    }

    private void launch(String file) {
        user.contextMenu(user.aim(ROW.named(file).in("Project Explorer")).centre(), "Run As", "1 LE Simulation");
        user.see(LABEL.containing(file).in("Signals"));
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
        launch(PAIR);
        user.press("F6");
        lit(PAIR, "Lamp#1:>dark", "Lamp#1:dark", "Lamp#2:>dark", "Lamp#2:dark");
        user.click(ROW.containing(" B |").in("Signals"));
        user.press("F6", "F6");
        lit(PAIR, "Lamp#1:dark", "Lamp#2/Blink:>on", "Lamp#2/Blink:on", "Lamp#2:lit");
    }

    private void lit(String file, String... figures) {
        user.expect(List.of(figures), () -> user.all(FIGURE.any().in(file).that("live")).stream()
                .map(Sight::text)
                .sorted()
                .toList());
    }
}
