package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What separate compilation saves at the command line. */
final class Edit implements Benchmark {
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
        Table table = new Table("whole: seconds", "one leaf: seconds", "ratio", "work");
        table.row(
                whole.cell(whole.elapsed()),
                edit.cell(edit.elapsed()),
                Table.ratio(whole.elapsed(), edit.elapsed()),
                counts);
        return table;
    }
}
