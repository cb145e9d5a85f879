package org.lelang.journeys.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lelang.journeys.driver.Kind.DOCUMENT;
import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.GRIP;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.PAPER;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.TAB;
import static org.lelang.journeys.driver.Kind.TOOL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Spot;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** Each gesture in Sirius's editor is the smallest edit of the text. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SiriusDrawingJourney {
    private static final String TIMED =
            """
            module Timed:
            Const: Band = 5;
            Input: Ms, Temp : 0..500;
            Output: Starts : 0..9999;
            Var: n : 0..9999 := 0;
            automaton
              state idle geometry: <140,80>;
              state hot geometry: <520,80>;
            transition
              initial -> idle;
              idle Ms -> hot;
            end
            """;

    @RegisterExtension
    static final Workbench IDE = SiriusSteps.workbench(files());

    private final User user = IDE.user();
    private final SiriusSteps steps = new SiriusSteps(IDE);

    private static Map<String, String> files() {
        Map<String, String> files = new HashMap<>(SiriusSteps.doors("Labels", "Joints", "Moved", "Cyclic", "Played"));
        files.put("Drawn.le", SiriusSteps.door("Drawn").replace("\n", "\r\n"));
        files.put("Timed.le", TIMED);
        files.put(
                "Pair.le",
                """
                module Outer: Output: X; automaton state busy run Inner; transition initial -> busy; end
                module Inner: Output: X; automaton state only / X; transition initial -> only; end
                """);
        return files;
    }

    @AfterEach
    void closeAll() {
        steps.closeAll();
    }

    @BeforeAll
    static void clear() {
        new SiriusSteps(IDE).closeFirstEditor();
    }

    @Test
    void thePaletteMakesEverythingAndUndoReturnsToTheBytes() {
        steps.open("Drawn");
        String original = steps.text("Drawn");
        user.click(TOOL.named("State"));
        user.click(steps.at("shut").plus(0, 160));
        steps.label("s1", "ajar / Lamp");
        user.click(TOOL.named("Final State"));
        user.click(steps.at("done").plus(170, 0));
        steps.label("done2 final", "gone final");
        connect("Transition", "done", "gone", "Push");
        connect("Strong Transition", "shut", "ajar", "Alarm / Lamp");
        connect("Weak Transition", "ajar", "done", "Pull");
        onState("Self-Loop", "open", "Alarm");
        onState("Final Transition", "ajar", "Push");
        onState("Initial Transition", "ajar", "Alarm");
        String drawn = steps.text("Drawn");
        assertEquals(
                original.replace("transition\r\n", "  state ajar / Lamp;\r\n  state gone final;\r\ntransition\r\n")
                        .replaceAll(" geometry:[^;]*", "")
                        .lines()
                        .sorted()
                        .toList(),
                Stream.of(drawn.replaceAll(" geometry:[^;]*", "").split("\r\n"))
                        .filter(line -> !made().contains(line.strip()))
                        .sorted()
                        .toList());
        made().forEach(line ->
                assertTrue(drawn.replaceAll(" geometry:[^;]*", "").contains(line), line + drawn));
        assertTrue(drawn.contains("ajar / Lamp geometry: <140,240>"), drawn);
        steps.save("Drawn", drawn);
        for (int i = 0; i < 16; i++) {
            steps.undo("Drawn");
        }
        steps.save("Drawn", original);
    }

    private static List<String> made() {
        return List.of(
                "done Push -> gone;",
                "strong shut Alarm / Lamp -> ajar;",
                "weak ajar Pull -> done;",
                "open Alarm -> open;",
                "final ajar Push;",
                "initial Alarm -> ajar;");
    }

    @Test
    void aLabelIsCompletedAndABadOneStaysInItsField() {
        steps.open("Labels");
        user.doubleClick(steps.at("shut>open"));
        user.see(FIELD.named("Push").that("focused"));
        user.enter("Push and");
        user.see(LABEL.containing("Something is missing at the end").in("Labels"));
        user.see(FIELD.named("Push and").that("focused"));
        user.type(" Al");
        user.press("ctrl+space");
        user.see(ROW.containing("Alarm"));
        user.press("Return");
        user.see(FIELD.named("Push and Alarm").that("focused"));
        steps.label("Push and Alarm", " / Lamp");
        steps.select("shut");
        user.press("F2");
        user.see(FIELD.named("shut").that("focused"));
        user.type("state");
        user.click(steps.at("done"));
        steps.expectMessage("state");
        steps.relabel("open", "open / Lamp", "wide");
        steps.save(
                "Labels",
                SiriusSteps.door("Labels")
                        .replace("shut Push -> open", "shut Push and Alarm / Lamp -> wide")
                        .replace("open / Lamp", "wide")
                        .replace("open Pull", "wide Pull"));
    }

    @Test
    void aLabelTakesValuesAndACountAndWraps() {
        steps.open("Timed");
        int oneLine = user.aim(FIGURE.named("idle>hot")).height();
        user.doubleClick(steps.at("idle>hot"));
        user.see(FIELD.named("Ms").that("focused"));
        user.type("500 times Ms and ?Temp > Ba");
        user.press("ctrl+space");
        user.see(ROW.containing("Band"));
        user.press("Return");
        steps.label("500 times Ms and ?Temp > Band", " / n := min(n + 1, 9999), Starts(n)");
        String label = "500 times Ms and ?Temp > Band / n := min(n + 1, 9999), Starts(n)";
        steps.save("Timed", TIMED.replace("idle Ms", "idle " + label));
        assertTrue(user.aim(FIGURE.named("idle>hot")).height() >= 2 * oneLine - 4);
    }

    @Test
    void transitionsAreReconnectedOrderedAndDeleted() {
        steps.open("Joints");
        String text = SiriusSteps.door("Joints");
        steps.select("open>done");
        user.drag(user.aim(GRIP.named("open>done tail")).centre(), steps.at("shut"));
        steps.expectText("Joints", text.replace("open Pull", "shut Pull"));
        user.contextMenu(steps.at("shut>done"), "LE", "Try Earlier");
        user.see(DOCUMENT.containing("  shut Pull -> done;\n  ;; opening\n  shut Push -> open;\n"));
        steps.undo("Joints");
        user.contextMenu(steps.at("shut>done"), "LE", "Make Strong");
        steps.expectText("Joints", text.replace("open Pull", "strong shut Pull"));
        steps.select("shut>open");
        user.drag(user.aim(GRIP.named("shut>open head")).centre(), steps.at("done"));
        text = text.replace("open Pull", "strong shut Pull").replace("Push -> open", "Push -> done");
        steps.expectText("Joints", text);
        steps.select("done");
        user.click(TAB.named("Properties"));
        user.click(FIELD.named("done").in("Properties"));
        user.press("ctrl+a");
        user.enter("over");
        user.see(DOCUMENT.containing("strong shut Pull -> over;"));
        // A click on what is selected already would open its label.
        steps.select("open");
        steps.select("over");
        user.press("Delete");
        steps.save("Joints", text.replaceAll("(?m)^.*done.*\n", ""));
    }

    @Test
    void whatIsMovedIsSavedAndBothEditorsShowOnePicture() {
        steps.open("Moved");
        user.drag(steps.at("done"), steps.at("done").plus(-130, 40));
        // Sirius snaps to a grid of its own.
        user.see(DOCUMENT.any()
                .and("with done moved", moved -> moved.text().matches("(?s).*done geometry: <2[67].,2[78].>.*")));
        steps.select("shut>open");
        Spot middle = user.aim(GRIP.named("shut>open middle")).centre();
        user.drag(middle, middle.plus(0, 50));
        user.see(DOCUMENT.containing("shut Push -> open geometry: <"));
        steps.save("Moved", steps.text("Moved"));
        List<Spot> inSirius = places();
        steps.closeAll();
        user.doubleClick(user.aim(ROW.named("Moved.le").in("Project Explorer")).centre());
        user.see(PAPER.any().in("Moved.le").that("focused"));
        user.press("1");
        List<Spot> ours = places();
        for (int i = 0; i < ours.size(); i++) {
            assertEquals(inSirius.get(i).x(), ours.get(i).x(), 2);
            assertEquals(inSirius.get(i).y(), ours.get(i).y(), 2);
        }
    }

    @Test
    void oneOfSeveralAutomataIsChosenAndARunLeadsToItsModule() {
        steps.openWith("Pair.le", "Sirius");
        user.dialog("Open With Sirius");
        user.click(ROW.named("Outer"));
        user.answer("Open With Sirius", "OK");
        user.doubleClick(steps.at("busy"));
        user.see(FIGURE.named("only").in("Pair.le"));
        user.seeNo(DOCUMENT.any().that("dirty"));
    }

    @Test
    void aCycleShowsOnItsTransitionAndOnceSavedAsAMarker() {
        steps.open("Cyclic");
        steps.relabel("shut>open", "Push", "not Lamp / Lamp");
        user.see(FIGURE.named("shut>open").that("error"));
        steps.save("Cyclic", SiriusSteps.door("Cyclic").replace("shut Push", "shut not Lamp / Lamp"));
        user.click(TAB.named("Problems"));
        user.see(ROW.containing("Errors (").in("Problems"));
        steps.relabel("shut>open", "not Lamp / Lamp", "Push");
        user.seeNo(FIGURE.any().that("error"));
        steps.save("Cyclic", SiriusSteps.door("Cyclic"));
        user.seeNo(ROW.containing("Errors (").in("Problems"));
    }

    /** It comes last, since it changes the perspective. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aSimulationLightsTheActiveState() {
        steps.open("Played");
        user.menu("Run", "Run As", "1 LE Simulation");
        user.see(ROW.containing("Push").in("Signals"));
        user.press("F6");
        user.see(FIGURE.named("shut").in("Played").that("live"));
        user.click(ROW.containing("Push").in("Signals"));
        user.press("F6");
        user.see(FIGURE.named("open").in("Played").that("live"));
        user.see(FIGURE.named("shut").in("Played").not("live"));
        user.seeNo(DOCUMENT.any().that("dirty"));
    }

    private void connect(String tool, String source, String target, String label) {
        user.click(TOOL.named(tool));
        user.click(steps.at(source));
        user.click(steps.at(target));
        steps.label("", label);
    }

    private void onState(String tool, String state, String label) {
        user.click(TOOL.named(tool));
        user.click(steps.at(state));
        steps.label("", label);
    }

    private List<Spot> places() {
        Spot first = steps.at("shut");
        return Stream.of("open", "done", "shut>open", "open>done")
                .map(key -> steps.at(key).plus(-first.x(), -first.y()))
                .toList();
    }
}
