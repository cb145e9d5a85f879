package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;

/** How long the smallest job takes. */
final class StartUp implements Benchmark {
    private static final int RUNS = 9;

    @Override
    public String name() {
        return "start-up";
    }

    @Override
    public String description() {
        return "le run on the ABRO example and its trace, for the whole process; the median of " + RUNS;
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Path example = lab.root().resolve("examples/abro");
        Path folder = lab.folder(new Workload(
                "ABRO",
                "ABRO",
                Map.of("ABRO.le", TextFile.read(example.resolve("ABRO.le")).text()),
                0));
        lab.le(folder, "compile", "ABRO.le", "-o", "library").require();
        Table table = new Table("from", "seconds");
        for (String file : List.of("ABRO.le", "library/ABRO.lec")) {
            double[] seconds = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                seconds[run] = lab.le(
                                folder,
                                "run",
                                file,
                                example.resolve("ABRO.trace").toString())
                        .require()
                        .elapsed();
            }
            table.row(FileNames.name(Path.of(file)), Table.figure(Samples.median(seconds)));
        }
        return table;
    }
}
