package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.simulation.proof.QuestionLine;
import org.lelang.verify.property.BadQuestion;

class QuestionLineTest {
    @Test
    void aLineReadsBackWhateverItsWords() {
        QuestionLine line = new QuestionLine(
                "verify",
                List.of("my door's/Door #1.le"),
                List.of(
                        Map.entry("--always", "-?X < 3 or \\ \"$T#2.n\""),
                        Map.entry("--modular", ""),
                        Map.entry("--never", "A")));
        assertEquals(Optional.of(line), QuestionLine.parse(line.text()));
        assertTrue(line.text().endsWith("' --modular --never A"), line::text);
        assertEquals(Optional.empty(), QuestionLine.parse("  # a comment"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"le", "verify Door.le", "le verify Door.le --never", "le verify 'Door.le"})
    void aMalformedLineIsRefused(String text) {
        assertThrows(BadQuestion.class, () -> QuestionLine.parse(text));
    }
}
