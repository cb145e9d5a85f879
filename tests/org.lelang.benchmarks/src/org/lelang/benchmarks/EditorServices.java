package org.lelang.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.base.Progress;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;

/** How soon the editor's services answer after a keystroke. Each answer is for a text that none has seen before. */
final class EditorServices implements Benchmark {
    private static final int LINES = 5_000;
    private static final int SIGNALS = 500;
    private static final int KEYSTROKES = 21;

    /** Gives the size of its answer. */
    private interface Service {
        int answer(Snapshot snapshot, Path file, int caret);
    }

    @Override
    public String name() {
        return "editor";
    }

    @Override
    public String description() {
        return "milliseconds from a keystroke to the answer, in a module of 5,000 lines and 1,000 signals";
    }

    @Override
    public Table run(Lab lab) {
        Path file = lab.root().resolve("examples/gripper/Large.le");
        Table table = new Table("service", "first", "median of " + KEYSTROKES, "worst of the rest");
        Service assist = (snapshot, path, caret) ->
                Completion.at(snapshot, path, caret).all().size();
        time(table, "assist after `emit`", file, "emit ", assist);
        time(table, "assist in a test, below a syntax error", file, ") else >> wait ", assist);
        time(table, "assist after `run`", file, "run ", assist);
        time(table, "colours", file, "pause", (snapshot, path, caret) -> Colouring.of(
                        snapshot, snapshot.index(path).orElseThrow())
                .size());
        time(table, "problems", file, "emit Typo", (snapshot, path, caret) -> snapshot.buildWithCallers(
                        path, Progress.NONE)
                .diagnostics()
                .size());
        time(table, "format", file, "emit   O0", (snapshot, path, caret) -> Formatter.edits(
                        snapshot.index(path).orElseThrow())
                .size());
        return table;
    }

    private static void time(Table table, String label, Path file, String typed, Service service) {
        Workspace workspace = new Workspace(Projects.NONE);
        String start = largeModule();
        double[] times = new double[KEYSTROKES];
        for (int i = 0; i < KEYSTROKES; i++) {
            String text = start + " ".repeat(i) + typed;
            Snapshot snapshot = workspace.snapshot(Map.of(file, text + "\n}\nend\n"));
            long before = System.nanoTime();
            if (service.answer(snapshot, file, text.length()) == 0) {
                throw new IllegalStateException(label + " gave nothing");
            }
            times[i] = (System.nanoTime() - before) / 1e6;
        }
        table.row(
                label,
                Table.figure(times[0]),
                Table.figure(Samples.median(times)),
                Table.figure(Arrays.stream(times).skip(1).max().orElseThrow()));
    }

    /** It stops inside its loop, after a "&gt;&gt;". */
    private static String largeModule() {
        return "module Large:\nInput: " + names("I") + ";\nOutput: " + names("O") + ";\n\nloop {\n"
                + IntStream.range(0, LINES)
                        .mapToObj(line -> "  wait I" + line % SIGNALS + " >> present I" + (line + 1) % SIGNALS
                                + " { emit O" + line % SIGNALS + " } >>\n")
                        .collect(Collectors.joining());
    }

    private static String names(String prefix) {
        return IntStream.range(0, SIGNALS).mapToObj(i -> prefix + i).collect(Collectors.joining(", "));
    }
}
