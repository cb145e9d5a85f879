package org.lelang.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lelang.benchmarks.Harness.Result;

/** The speed of the generated C, and gcc's time on it. CEC's figure in each row is the best of its back ends. */
final class GeneratedC implements Benchmark {
    private static final int SIZE = 1000;
    private static final List<Contender> OURS = List.of(
            Contender.Le.PACKED, new Contender.Le("named", false, false), new Contender.Le("branch-free", true, true));

    @Override
    public String name() {
        return "generated-c";
    }

    @Override
    public String description() {
        return "reactions a second, and CPU seconds to get there; a ratio above 1 is in le's favour";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table(
                "program",
                "measure",
                "le: packed",
                "le: named",
                "le: branch-free",
                "v5",
                "CEC",
                "packed against v5",
                "packed against CEC");
        for (Workload workload : lab.pick(
                Workload.wio(SIZE),
                Workload.abro(SIZE),
                Workload.chain(SIZE),
                Workload.mixed(100),
                Workload.data(100),
                Workload.gripper(lab.root()))) {
            Harness harness = new Harness(lab, workload);
            List<Result> results = new ArrayList<>();
            for (Contender contender : OURS) {
                results.add(harness.measure(contender));
            }
            results.add(
                    lab.esterel().isPresent()
                            ? harness.measure(
                                    new Contender.EsterelV5(lab.esterel().get()))
                            : Result.NOT_RUN);
            List<Result> cec = new ArrayList<>();
            for (String backEnd : List.of("pdg", "lists-goto", "lists")) {
                // The last is the slowest, and only stands in when gcc or CEC gives up on both of the others.
                if (cec.size() == 2
                        && cec.stream().anyMatch(result -> result.gcc().succeeded())) {
                    break;
                }
                cec.add(
                        lab.cec().isPresent()
                                ? harness.measure(new Contender.Cec(lab.cec().get(), backEnd))
                                : Result.NOT_RUN);
            }
            row(table, workload, Measure.RATE, results, cec);
            row(table, workload, Measure.GCC, results, cec);
            row(table, workload, Measure.TRANSLATION, results, cec);
        }
        return table;
    }

    private enum Measure {
        RATE("reactions/s"),
        GCC("gcc -O2"),
        TRANSLATION("source to C");

        private final String label;

        Measure(String label) {
            this.label = label;
        }

        Outcome outcome(Result result) {
            return this == TRANSLATION ? result.translation() : result.gcc();
        }

        double figure(Result result) {
            return this == RATE ? result.rate() : outcome(result).cpu();
        }

        /** Less is better. NaN sorts last. */
        double cost(Result result) {
            return this == RATE ? 1 / result.rate() : figure(result);
        }
    }

    private static void row(Table table, Workload workload, Measure measure, List<Result> others, List<Result> cec) {
        List<Result> results = new ArrayList<>(others);
        results.add(Collections.min(cec, Comparator.comparingDouble(measure::cost)));
        List<String> cells = new ArrayList<>(List.of(workload.label(), measure.label));
        results.forEach(result -> cells.add(measure.outcome(result).cell(measure.figure(result))));
        results.subList(OURS.size(), results.size())
                .forEach(peer -> cells.add(Table.ratio(measure.cost(peer), measure.cost(results.get(0)))));
        table.row(cells.toArray(String[]::new));
    }
}
