package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.exchange.AigerWriter;
import org.lelang.compiler.build.Linked;

/** The size of the optimised circuits. */
final class Registers implements Benchmark {
    @Override
    public String name() {
        return "registers";
    }

    @Override
    public String description() {
        return "the size of the optimised circuit";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table =
                new Table("program", "registers", "word bits", "gates", "levels", "after ABC: registers", "gates");
        for (Workload workload : lab.pick(
                Workload.wio(1000),
                Workload.abro(1000),
                Workload.chain(1000),
                Workload.mixed(100),
                Workload.data(100),
                Workload.gripper(lab.root()),
                Workload.example(lab.root(), "burner", "Burner"),
                Workload.example(lab.root(), "lift", "Lift"),
                Workload.example(lab.root(), "cruise-control", "CruiseControl"))) {
            Path folder = lab.folder(workload);
            Linked linked = workload.mainOf(workload.build(folder)).linked().orElseThrow();
            Circuit circuit = linked.shrunk(StateEncoding.BINARY);
            int bits = circuit.wordRegisters().stream()
                    .mapToInt(word -> word.type().bits())
                    .sum();
            Optional<MatchResult> left = circuit.hasWords() ? Optional.empty() : afterAbc(lab, folder, circuit);
            table.row(
                    workload.label(),
                    "" + circuit.registerCount(),
                    "" + bits,
                    "" + circuit.gateCount(),
                    "" + circuit.levels(),
                    left.map(size -> size.group(1)).orElse(""),
                    left.map(size -> size.group(2)).orElse(""));
        }
        return table;
    }

    /** Its registers and its gates; nothing if ABC is not installed. */
    private static Optional<MatchResult> afterAbc(Lab lab, Path folder, Circuit circuit) throws IOException {
        Files.write(folder.resolve("ours.aig"), AigerWriter.write(circuit, ""));
        String printed = lab.run(folder, "berkeley-abc", "-c", "read ours.aig; scorr; dc2; dc2; print_stats")
                .printed();
        return Pattern.compile("lat = *(\\d+) +and = *(\\d+)")
                .matcher(printed)
                .results()
                .findFirst();
    }
}
