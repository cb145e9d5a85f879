package org.lelang.benchmarks;

import java.io.IOException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.StateEncoding;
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
        Table table = new Table("program", "registers", "gates", "levels");
        for (Workload workload : lab.pick(
                Workload.wio(1000),
                Workload.abro(1000),
                Workload.chain(1000),
                Workload.mixed(100),
                Workload.gripper(lab.root()))) {
            Linked linked = workload.mainOf(workload.build(lab.folder(workload)))
                    .linked()
                    .orElseThrow();
            Circuit circuit = linked.circuit(StateEncoding.BINARY);
            table.row(workload.label(), "" + circuit.registerCount(), "" + circuit.gateCount(), "" + circuit.levels());
        }
        return table;
    }
}
