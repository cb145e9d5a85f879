package org.lelang.journeys;

import static org.lelang.journeys.driver.Kind.FIELD;
import static org.lelang.journeys.driver.Kind.FIGURE;
import static org.lelang.journeys.driver.Kind.LABEL;
import static org.lelang.journeys.driver.Kind.ROW;
import static org.lelang.journeys.driver.Kind.SLIDER;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lelang.journeys.driver.Sight;
import org.lelang.journeys.driver.User;
import org.lelang.journeys.driver.Workbench;

/** Simulates a controller with a value and a timer of a minute. */
class TimerJourney {
    private static final String OVEN =
            """
            module Oven:
            Input: Ms, Temp : -40..150 := 20, Gain : real, Eco : bool;
            Output: Fan, Heat : 0..100;
            automaton
              state idle;
              state purging / Fan;
              state burning / Heat(60 - ?Temp);
            transition
              initial -> idle;
              idle ?Temp < 10 -> purging;
              purging 60000 times Ms -> burning;
            end
            """;

    @RegisterExtension
    static final Workbench IDE = new Workbench(Map.of("Oven.le", OVEN));

    private final User user = IDE.user();

    @Test
    void aValueIsSlidATimerSkippedAndAFaultStoppedAt() {
        user.contextMenu(user.aim(ROW.named("Oven.le").in("Project Explorer")).centre(), "Run As", "1 LE Simulation");
        user.see(FIELD.named("20").in("Signals"));
        user.press("F6");

        Sight slider = user.aim(SLIDER.any().in("Signals"));
        user.drag(slider.at(0.33, 0.5), slider.at(0, 0.5));
        user.see(FIELD.named("-40").in("Signals"));
        user.press("F6", "F6");
        user.see(ROW.containing("60000 left").in("Signals"));

        user.click(ROW.containing("Ms").in("Signals"));
        user.press("F9");
        user.see(LABEL.containing("Oven enters burning").in("Signals"));
        user.see(LABEL.containing("instant 60,003").in("Signals"));
        user.see(FIGURE.named("burning").that("live"));

        user.menu("Simulation", "Break on Faults");
        user.click(FIELD.named("-40").in("Signals"));
        user.press("ctrl+a");
        user.enter("75");
        user.press("shift+F9");
        user.dialog("Step Many Instants");
        user.answer("Step Many Instants", "OK");
        user.see(LABEL.containing("overflow in instant 60004").in("Signals"));
        user.see(LABEL.containing("instant 60,004 of 60,004").in("Signals"));
    }
}
