package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Large programs, from source to C. CEC is left out: it takes minutes at this size, or crashes. */
final class SourceToC implements Benchmark {
    private static final int SIZE = 10_000;

    @Override
    public String name() {
        return "source-to-c";
    }

    @Override
    public String description() {
        return "seconds from source to C, for the whole process";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table(
                "program", "le: elapsed", "le: CPU", "v5: elapsed", "v5: CPU", "v5 / le, elapsed", "v5 / le, CPU");
        for (Workload workload :
                lab.pick(Workload.wio(SIZE), Workload.abro(SIZE), Workload.chain(SIZE), Workload.data(SIZE / 10))) {
            Path folder = lab.folder(workload);
            Outcome v5 = Outcome.NOT_RUN;
            if (lab.esterel().isPresent()) {
                Files.writeString(folder.resolve(Contender.ESTEREL_FILE), EsterelSource.of(workload.build(folder)));
                v5 = new Contender.EsterelV5(lab.esterel().get()).translate(lab, workload, folder);
            }
            Outcome le = Contender.Le.PACKED.translate(lab, workload, folder);
            table.row(
                    workload.label(),
                    le.cell(le.elapsed()),
                    le.cell(le.cpu()),
                    v5.cell(v5.elapsed()),
                    v5.cell(v5.cpu()),
                    Table.ratio(v5.elapsed(), le.elapsed()),
                    Table.ratio(v5.cpu(), le.cpu()));
        }
        return table;
    }
}
