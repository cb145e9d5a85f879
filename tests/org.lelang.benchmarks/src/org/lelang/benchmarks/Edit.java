package org.lelang.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lelang.base.AtomicFile;
import org.lelang.base.FileNames;

/** What separate compilation saves at the command line. */
final class Edit implements Benchmark {
    private static final int SAVES = 21;

    @Override
    public String name() {
        return "edit";
    }

    @Override
    public String description() {
        return "le compile on MIXED(1000), whole and after an edit of one leaf";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Workload workload = Workload.mixed(1_000);
        Path folder = lab.folder(workload);
        Outcome whole =
                lab.le(folder, "compile", workload.mainFile(), "--whole").require();
        Path leaf = folder.resolve(workload.files().keySet().iterator().next());
        String original = Files.readString(leaf);
        Files.writeString(leaf, MixedProgram.edited(original));
        Outcome edit = lab.le(folder, "compile", workload.mainFile()).require();
        // Statistics need the whole program linked, so they come from a second edit that is not timed.
        Files.writeString(leaf, original);
        String counts = lab.le(folder, "compile", workload.mainFile(), "--stats")
                .require()
                .printed()
                .lines()
                .filter(line -> line.startsWith("modules"))
                .findFirst()
                .orElseThrow();
        Table table = new Table("whole: seconds", "one leaf: seconds", "ratio", "work", "--watch: seconds", "ratio");
        double watched = watched(lab, workload, leaf, original);
        table.row(
                whole.cell(whole.elapsed()),
                edit.cell(edit.elapsed()),
                Table.ratio(whole.elapsed(), edit.elapsed()),
                counts,
                Table.figure(watched),
                Table.ratio(whole.elapsed(), watched));
        return table;
    }

    /** The median time from a save to the end of the round that follows it. */
    private static double watched(Lab lab, Workload workload, Path leaf, String original) throws IOException {
        Process process = new ProcessBuilder(lab.command(), "compile", "--watch", workload.mainFile())
                .directory(FileNames.folder(leaf).toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader printed = process.inputReader()) {
            awaitRound(printed);
            double[] seconds = new double[SAVES];
            for (int save = 0; save < SAVES; save++) {
                long start = System.nanoTime();
                AtomicFile.write(
                        leaf,
                        (save % 2 == 0 ? MixedProgram.edited(original) : original).getBytes(StandardCharsets.UTF_8));
                awaitRound(printed);
                seconds[save] = (System.nanoTime() - start) / 1e9;
            }
            return Samples.median(seconds);
        } finally {
            process.destroyForcibly();
        }
    }

    private static void awaitRound(BufferedReader printed) throws IOException {
        for (String line = printed.readLine(); line != null; line = printed.readLine()) {
            if (line.startsWith("le: done")) {
                return;
            } else if (line.startsWith("le: failed")) {
                break;
            }
        }
        throw new IllegalStateException("le compile --watch has failed");
    }
}
