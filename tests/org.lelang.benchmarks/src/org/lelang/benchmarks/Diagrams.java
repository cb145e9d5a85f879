package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.layout.Draughtsman;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Scene;
import org.lelang.base.SourceText;

/** The diagram editor's work without its window: opening, one frame of a drag, and the drop. */
final class Diagrams implements Benchmark {
    private static final int STATES = 200;
    private static final int ROUNDS = 15;

    @Override
    public String name() {
        return "diagram";
    }

    @Override
    public String description() {
        return "an automaton of 200 states and 600 transitions with no geometry, in milliseconds (medians of 15)";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table("automaton", "le draw, new process", "parse and lay out", "drag, one frame", "drop");
        for (Workload workload : lab.pick(automaton("NEAR", 8), automaton("TANGLED", STATES))) {
            Path folder = lab.folder(workload);
            Outcome drawn =
                    lab.le(folder, "draw", "Large.le", "-o", "Large.svg").require();
            SourceText source = SourceText.read(folder.resolve("Large.le"));
            Draughtsman draughtsman = new Draughtsman();
            Scene scene = draughtsman.draw(source).scene().orElseThrow();
            Set<String> moved = Set.of("s" + STATES / 2);
            Point by = new Point(60, 20);
            table.row(
                    workload.label(),
                    Table.figure(drawn.elapsed() * 1000),
                    median(() -> new Draughtsman().draw(source)),
                    median(() -> Layouter.dragged(scene, moved, by)),
                    median(() -> draughtsman.draw(draughtsman
                            .steady(scene, new Gestures(scene).move(moved, by))
                            .chart())));
        }
        return table;
    }

    private static Workload automaton(String label, int reach) {
        return new Workload(label, "Large", Map.of("Large.le", Families.automaton(STATES, reach)), 0);
    }

    private static String median(Runnable work) {
        double[] times = new double[ROUNDS];
        for (int i = 0; i < ROUNDS; i++) {
            long start = System.nanoTime();
            work.run();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        return Table.figure(Samples.median(times));
    }
}
