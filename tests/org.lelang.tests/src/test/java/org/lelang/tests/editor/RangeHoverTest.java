package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Progress;
import org.lelang.ide.navigate.Hovers;

class RangeHoverTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Var: n : int; loop { wait A >> n := (n + 1) mod 7 >> emit O(^n) } | 0..6",
                "Var: n : int; loop { wait A >> n := (n + 1) mod 7 >> emit ^O(2 * n) } | 0..12",
                "var ^y : real { loop { y := 0.5 * y + 1.0 >> pause } } | 0.0..2.0"
            })
    void aNumberShowsItsComputedRange(String body, String range, @TempDir Path folder) {
        Fixture fixture = new Fixture(folder).write("M.le", "module M: Input: A; Output: O : int; " + body + " end");
        List<String> facts = Hovers.at(fixture.snapshot(), fixture.file(), fixture.caret(), Progress.NONE)
                .orElseThrow()
                .facts();
        assertEquals("Computed range, with M as the main module: " + range + ".", facts.get(facts.size() - 1));
    }
}
