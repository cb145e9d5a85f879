package org.lelang.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Proofs of programs with data, beside ABC's of the same circuits, blasted. */
final class DataProofs implements Benchmark {
    private static final int STAGES = 100;

    @Override
    public String name() {
        return "contracts";
    }

    @Override
    public String description() {
        return "seconds of le verify on programs with data, for the whole process, and its processor time";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table("program", "answer", "le", "processor", "with ABC's pdr");
        Workload lift = Workload.example(lab.root(), "lift", "Lift");
        Workload burner = Workload.example(lab.root(), "burner", "Burner");
        String spoilt = Objects.requireNonNull(burner.files().get("Burner.le"))
                .replace("Attempts) -> idle", "Attempts) / failed := 4 * failed -> idle");
        Workload faulty = new Workload("faulty burner", "Burner", Map.of("Burner.le", spoilt), 0);
        Map<String, String> pipeline = Map.of("Pipeline.le", Pipeline.of(STAGES));
        Workload modular = new Workload("pipeline, modular", "Pipeline", pipeline, 0);
        Workload whole = new Workload("pipeline, whole", "Pipeline", pipeline, 0);
        for (Workload workload : lab.pick(lift, burner, faulty, modular, whole)) {
            List<String> question = workload == lift
                    ? List.of("--always", "not (Open and (Up or Down))")
                    : workload == modular ? List.of("--modular") : List.of();
            int status = workload == faulty ? 1 : 0;
            Outcome own = verify(lab, workload, question, "auto", status);
            Outcome abc = verify(lab, workload, question, "abc", status);
            table.row(
                    workload.label(),
                    status == 0 ? "proved" : "violated",
                    own.cell(own.elapsed()),
                    own.succeeded() ? Table.figure(own.cpu()) : "",
                    abc.cell(abc.elapsed()));
        }
        return table;
    }

    /** It fails unless the exit status is this one. */
    private static Outcome verify(Lab lab, Workload workload, List<String> question, String engine, int status)
            throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\"; test $? = " + status, "sh", lab.command()));
        command.addAll(List.of("verify", workload.mainFile(), "--engine", engine));
        command.addAll(question);
        return lab.run(lab.folder(workload), command.toArray(String[]::new));
    }
}
