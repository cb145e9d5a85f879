package org.lelang.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.build.Linked;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.run.Simulation;

/** The speed of the engines behind {@code le run} and the simulator, in this process, with no input or output. */
final class Simulating implements Benchmark {
    private static final int VECTORS = 8192;
    private static final int ROUNDS = 7;
    private static final long ROUND_NANOS = 300_000_000L;

    /** Keeps the answers in use, so that the JIT cannot drop the work. */
    private long emitted;

    @Override
    public String name() {
        return "simulation";
    }

    @Override
    public String description() {
        return "instants a CPU second on random inputs, without I/O; the median of " + ROUNDS + " rounds";
    }

    @Override
    public Table run(Lab lab) throws IOException {
        Table table = new Table("program", "le run", "simulator, keeping its history");
        for (Workload workload : lab.pick(
                Workload.gripper(lab.root()),
                Workload.example(lab.root(), "burner", "Burner"),
                Workload.example(lab.root(), "lift", "Lift"),
                Workload.example(lab.root(), "cruise-control", "CruiseControl"),
                Workload.abro(100),
                Workload.mixed(10),
                Workload.chain(1000))) {
            Linked linked = workload.mainOf(workload.build(lab.folder(workload)))
                    .linked()
                    .orElseThrow();
            table.row(workload.label(), Table.figure(ofCommand(linked)), Table.figure(ofSimulator(linked)));
        }
        return table;
    }

    private double ofCommand(Linked linked) {
        Machine machine = new Machine(linked.circuit(StateEncoding.BINARY));
        Random random = new Random(1);
        BitSet[] vectors = new BitSet[VECTORS];
        Arrays.setAll(vectors, vector -> {
            BitSet inputs = new BitSet();
            IntStream.range(0, machine.signals().inputs().size())
                    .forEach(input -> inputs.set(input, random.nextBoolean()));
            return inputs;
        });
        double rate = rate(() -> {
            for (BitSet inputs : vectors) {
                emitted += machine.react(inputs).cardinality();
            }
        });
        if (emitted == 0) {
            throw new IllegalStateException(machine.signals().name() + " emitted nothing");
        }
        return rate;
    }

    private static double ofSimulator(Linked linked) {
        Simulation simulation = new Simulation(new Model(linked));
        return rate(() -> {
            if (simulation.length() + VECTORS > simulation.capacity()) {
                simulation.reset();
            }
            simulation.play(VECTORS, true).ifPresent(stop -> {
                throw new IllegalStateException(stop.reason());
            });
        });
    }

    /** Takes what runs {@link #VECTORS} instants. */
    private static double rate(Runnable batch) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] rates = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = clock.getCurrentThreadCpuTime();
            long instants = 0;
            while (clock.getCurrentThreadCpuTime() - start < ROUND_NANOS) {
                batch.run();
                instants += VECTORS;
            }
            rates[round] = instants * 1e9 / (clock.getCurrentThreadCpuTime() - start);
        }
        return Samples.median(rates);
    }
}
