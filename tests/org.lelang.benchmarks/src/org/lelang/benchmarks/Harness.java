package org.lelang.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.build.Build;

/** Runs each contender's C on the same random inputs, checks its outputs against the plain circuit, and times it. */
final class Harness {
    private static final int VECTORS = 1024;

    private static final String MAIN =
            """
            #include <stdio.h>
            #include <time.h>
            void load(int vector, const char *digits), restart(void), react(int vector);
            int take(int output);

            static void run(int print)
            {
                for (int v = 0; v < VECTORS; v++) {
                    if (RESTART_EVERY && v % (RESTART_EVERY ? RESTART_EVERY : 1) == 0) restart();
                    react(v);
                    for (int i = 0; print && i <= OUTPUTS; i++) putchar(i == OUTPUTS ? '\\n' : '0' + take(i));
                }
            }

            int main(void)
            {
                static char digits[INPUTS + 1];
                FILE *vectors = fopen("vectors.txt", "r");
                double best = 0;
                for (int v = 0; fscanf(vectors, "%s", digits) == 1; v++) load(v, digits);
                restart();
                run(1);
                for (long rounds = 1, timed = 0; timed < 5;) {
                    const clock_t start = clock();
                    for (long round = 0; round < rounds; round++) run(0);
                    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
                    if (seconds < 0.05) rounds *= 2;
                    else if (timed++, rounds * VECTORS / seconds > best) best = rounds * VECTORS / seconds;
                }
                printf("%f\\n", best);
                return 0;
            }
            """;

    /**
     * What was measured for one contender.
     *
     * @param gcc its compilation, or the step that failed
     * @param rate reactions a second, or NaN
     */
    record Result(Outcome translation, Outcome gcc, double rate) {
        static final Result NOT_RUN = new Result(Outcome.NOT_RUN, Outcome.NOT_RUN, Double.NaN);
    }

    private final Lab lab;
    private final Workload workload;
    private final Path folder;
    private final ModuleInterface signals;
    private final String sizes;
    private final StringBuilder answers = new StringBuilder();

    Harness(Lab lab, Workload workload) throws IOException {
        this.lab = lab;
        this.workload = workload;
        folder = lab.folder(workload);
        Build build = workload.build(folder);
        signals = workload.mainOf(build).signals();
        sizes = "enum { VECTORS = " + VECTORS + ", INPUTS = " + signals.inputs().size() + ", OUTPUTS = "
                + signals.outputs().size() + ", RESTART_EVERY = " + workload.restartEvery() + " };\n";
        Files.writeString(folder.resolve(Contender.ESTEREL_FILE), EsterelSource.of(build));
        Program program = workload.mainOf(build).linked().orElseThrow().program();
        Circuit reference = Finalizer.close(program, StateEncoding.ONE_HOT).circuit();
        Files.writeString(folder.resolve("vectors.txt"), answer(new Machine(reference)));
        Files.writeString(folder.resolve("harness.c"), sizes + MAIN);
        lab.run(folder, "gcc", "-O2", "-c", "harness.c").require();
    }

    Result measure(Contender contender) throws IOException {
        Outcome translation = contender.translate(lab, workload, folder);
        if (!translation.succeeded()) {
            return new Result(translation, translation, Double.NaN);
        }
        String unit = contender.name() + "-unit";
        Files.writeString(folder.resolve(unit + ".c"), sizes + contender.adapter(signals, folder));
        Outcome gcc = lab.run(folder, "gcc", "-O2", "-w", "-c", unit + ".c");
        Outcome run = gcc;
        if (gcc.succeeded()) {
            lab.run(folder, "gcc", "-o", unit, "harness.o", unit + ".o").require();
            run = lab.run(folder, "./" + unit);
        }
        if (run.succeeded() && !run.printed().startsWith(answers.toString())) {
            run = Outcome.failed("wrong outputs", folder.resolve(unit).toString());
        }
        if (contender instanceof Contender.Le) {
            run.require();
        }
        return run.succeeded()
                ? new Result(translation, gcc, Double.parseDouble(run.printed().substring(answers.length())))
                : new Result(translation, run, Double.NaN);
    }

    /** Gives the vectors, a line of digits each, and notes the answers. */
    private String answer(Reactor reference) {
        Random random = new Random(0);
        StringBuilder vectors = new StringBuilder();
        for (int vector = 0; vector < VECTORS; vector++) {
            if (workload.restartEvery() > 0 && vector % workload.restartEvery() == 0) {
                reference.reset();
            }
            BitSet inputs = new BitSet();
            for (int i = 0; i < signals.inputs().size(); i++) {
                inputs.set(i, random.nextInt(signals.inputs().get(i).equals(Workload.RARE_INPUT) ? 32 : 2) == 0);
                vectors.append(inputs.get(i) ? '1' : '0');
            }
            BitSet outputs = reference.react(inputs);
            IntStream.range(0, signals.outputs().size()).forEach(i -> answers.append(outputs.get(i) ? '1' : '0'));
            vectors.append('\n');
            answers.append('\n');
        }
        return vectors.toString();
    }
}
