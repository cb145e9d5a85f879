package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.scene.Caption;
import org.lelang.automata.scene.Face;

/** How labels are wrapped. */
class CaptionTest {
    @Test
    void linesEndWhereExpressionsComeApart() {
        assertEquals(
                List.of("?Temp < ?Target - Band", "and not Fault"),
                Caption.lines("?Temp < ?Target - Band and not Fault", 170));
        assertEquals(
                List.of("/ n := min(n + 1, 9999),", "Starts(n), Fan"),
                Caption.lines("/ n := min(n + 1, 9999), Starts(n), Fan", 170));
        assertEquals(
                List.of("PostPurge times", "(Ms and failed < Attempts)"),
                Caption.lines("PostPurge times (Ms and failed < Attempts)", 170));
        assertEquals(
                List.of("(Button and Ready)", "or (Remote and Ready)"),
                Caption.lines("(Button and Ready) or (Remote and Ready)", 170));
    }

    @Test
    void aLabelWithNoSpacesWrapsToo() {
        for (String label : List.of(
                "?Temperature+?Offset*Gain>=?Target-Band&~Fault|Manual",
                "run Timer[Millisecond\\Tick,Elapsed\\Done]")) {
            List<String> lines = Caption.lines(label, 170);
            assertEquals(label, String.join("", lines));
            lines.forEach(line -> assertTrue(Face.LABEL.width(line) <= 170 && !line.startsWith("="), lines.toString()));
        }
    }

    @Test
    void aNameIsNeverSplit() {
        String name = "Order_and_mod".repeat(5);
        assertEquals(List.of("A", "or " + name, "or B"), Caption.lines("A or " + name + " or B", 170));
    }

    @Test
    void aVeryLongLabelIsCutShort() {
        Caption caption = Caption.of(StateSpec.named("s").withAction("Output, ".repeat(5000) + "Last"));
        assertEquals(12, caption.lines().size());
        assertTrue(caption.isCut());
    }
}
