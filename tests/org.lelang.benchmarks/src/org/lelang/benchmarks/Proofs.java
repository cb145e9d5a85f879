package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.Words;

/** Our prover beside ABC's, which gets the same reduced problem from {@code le verify --engine abc}. */
final class Proofs implements Benchmark {
    private static final int STATIONS = 100;
    private static final int DEPTH = 1_000;

    @Override
    public String name() {
        return "proofs";
    }

    @Override
    public String description() {
        return "seconds of le verify, for the whole process, compilation and causality included";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table("program", "answer", "le", "with ABC's pdr");
        Workload ring = Workload.single("Ring", STATIONS, 0, Families.ringArbiter(STATIONS));
        for (Workload workload : lab.pick(ring, deep(DEPTH, 1), deep(DEPTH, 32))) {
            Path folder = lab.folder(workload);
            String expected =
                    workload.main().equals("Ring") ? "proved" : "violated: Bad is present in instant " + DEPTH + "\n";
            Outcome own = verify(lab, folder, workload, "auto", expected).require();
            Outcome abc = verify(lab, folder, workload, "abc", expected);
            table.row(workload.label(), expected.strip(), own.cell(own.elapsed()), abc.cell(abc.elapsed()));
        }
        return table;
    }

    /** A violation's exit status is 1, so the answer is told by its text. */
    private static Outcome verify(Lab lab, Path folder, Workload workload, String engine, String expected)
            throws IOException {
        Outcome outcome = lab.run(
                folder,
                "sh",
                "-c",
                "\"$@\" || true",
                "sh",
                lab.command(),
                "verify",
                workload.mainFile(),
                "--never",
                "Bad",
                "--engine",
                engine);
        return !outcome.succeeded() || outcome.printed().startsWith(expected)
                ? outcome
                : Outcome.failed("no answer", outcome.printed());
    }

    /** A lock that opens after a long code, typed on so many keys. */
    private static Workload deep(int instants, int keys) {
        Random random = new Random(keys);
        String waits = Stream.generate(() -> "wait K" + (1 + random.nextInt(keys)))
                .limit(instants - 1L)
                .collect(Collectors.joining(" >>\n"));
        String text = "module Lock:\nInput: " + Families.repeat(keys, "K#", ", ") + ";\nOutput: Bad;\n" + waits
                + " >> emit Bad\nend\n";
        return new Workload("Lock(" + instants + "), " + Words.count(keys, "key"), "Lock", Map.of("Lock.le", text), 0);
    }
}
