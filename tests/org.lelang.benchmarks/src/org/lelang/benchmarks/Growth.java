package org.lelang.benchmarks;

import java.io.IOException;
import java.util.List;

/** What ten times the program costs. Memory is the peak resident size, as GNU time gives it. */
final class Growth implements Benchmark {
    @Override
    public String name() {
        return "growth";
    }

    @Override
    public String description() {
        return "source to C at one size and at ten times that, for the whole process";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table("program", "seconds", "MB", "ten times larger: seconds", "MB", "time", "memory");
        List<Workload> small =
                lab.pick(Workload.wio(10_000), Workload.abro(10_000), Workload.chain(10_000), Workload.nest(100));
        for (Workload workload : small) {
            Outcome before = compile(lab, workload);
            Outcome after = compile(
                    lab,
                    switch (workload.main()) {
                        case "WIO" -> Workload.wio(100_000);
                        case "ABRO" -> Workload.abro(100_000);
                        case "CHAIN" -> Workload.chain(100_000);
                        default -> Workload.nest(1_000);
                    });
            table.row(
                    workload.label(),
                    before.cell(before.elapsed()),
                    before.cell(megabytes(before)),
                    after.cell(after.elapsed()),
                    after.cell(megabytes(after)),
                    Table.ratio(after.elapsed(), before.elapsed()),
                    Table.ratio(megabytes(after), megabytes(before)));
        }
        return table;
    }

    private static Outcome compile(Lab lab, Workload workload) throws IOException {
        return lab.run(
                lab.folder(workload),
                "env",
                "time",
                "-f",
                "%M",
                lab.command(),
                "compile",
                workload.mainFile(),
                "-t",
                "c");
    }

    private static double megabytes(Outcome outcome) {
        return outcome.succeeded()
                ? Double.parseDouble(outcome.printed().strip().lines().reduce("", (first, last) -> last)) / 1024
                : Double.NaN;
    }
}
