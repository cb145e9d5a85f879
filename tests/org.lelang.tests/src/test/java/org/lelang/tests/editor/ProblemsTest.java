package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Progress;
import org.lelang.ide.workspace.Problems;

class ProblemsTest {
    @TempDir
    Path folder;

    @Test
    void aCycleIsListedOnceAndInACalleeOnlyIfItsCallerIsOutOfSight() {
        Fixture fixture = new Fixture(folder)
                .write("Relay.le", "module Relay: Input: I; Output: O; present I { emit O } end")
                .write("Knot.le", "module Knot: Output: X; run Relay[X\\I, X\\O] end");
        assertEquals(List.of("listed at 24"), shown(fixture, "Knot.le", true));
        assertEquals(List.of("marked at 43", "marked at 52"), shown(fixture, "Relay.le", true));
        assertEquals(List.of("listed at 43", "marked at 52"), shown(fixture, "Relay.le", false));
    }

    private List<String> shown(Fixture fixture, String name, boolean othersInSight) {
        Path file = folder.resolve(name);
        return Problems.in(fixture.snapshot().buildWithCallers(file, Progress.NONE), file, other -> othersInSight)
                .stream()
                .filter(shown -> shown.diagnostic().message().startsWith("causality cycle X -> X"))
                .map(shown -> (shown.partOf().isEmpty() ? "listed at " : "marked at ")
                        + shown.diagnostic().location().offset())
                .toList();
    }
}
