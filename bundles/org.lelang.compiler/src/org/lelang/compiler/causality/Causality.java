package org.lelang.compiler.causality;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Finalized;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.link.Cycle;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.link.XiEvaluator;
import org.lelang.circuit.netlist.Xi;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;

/**
 * The full analysis, for a module whose summary shows that it may have a cycle. Finalization unrolls the cycles and
 * gives a literal for "a signal is left ⊥"; the module is legal if that is never true in a reachable state (Shiple,
 * Berry and Touati, "Constructive analysis of cyclic circuits", 1996). Each test of data is a free input here.
 */
public final class Causality {
    private static final String SECONDS_PROPERTY = "le.causality.seconds";
    private static final int SECONDS = 30;

    private Causality() {}

    public static Verdict judge(ResolvedModule module, Progress progress) {
        return judge(module, Duration.ofSeconds(Integer.getInteger(SECONDS_PROPERTY, SECONDS)), progress);
    }

    /** Gives up, with an error that says so, after the time allowed. */
    public static Verdict judge(ResolvedModule module, Duration allowed, Progress progress) {
        try {
            Program program = Linker.link(module);
            progress.checkCancelled();
            if (!program.dates().isCyclic()) {
                return Verdict.ACYCLIC;
            }
            Finalized closed = Finalizer.closeControl(program);
            Outcome outcome =
                    Prover.never(closed.circuit(), closed.unsettled(), Engine.AUTO, new Deadline(allowed, progress));
            if (outcome instanceof Outcome.Unknown unknown) {
                return Verdict.undecided(gaveUp(program, unknown));
            }
            return outcome instanceof Outcome.Violated run ? explain(program, closed, run.inputs()) : Verdict.HARMLESS;
        } catch (DiagnosticException limit) {
            return Verdict.undecided(limit.diagnostic());
        }
    }

    private static Verdict explain(Program program, Finalized closed, List<BitSet> run) {
        Machine machine = new Machine(closed.circuit());
        run.forEach(machine::react);
        BitSet state = new BitSet();
        for (int i = 0; i < program.registers().size(); i++) {
            state.set(
                    i,
                    machine.value(
                            closed.literalOfWire()[program.registers().get(i).wire()]));
        }
        int inputs = program.signals().inputs().size();
        int[] tests = program.netlist().tests();
        BitSet last = run.get(run.size() - 1);
        Xi[] values = new XiEvaluator(program)
                .react(
                        state,
                        input -> Xi.of(last.get(input)),
                        test -> Xi.of(last.get(inputs + Arrays.binarySearch(tests, test))));
        List<BitSet> trace = run.stream().map(instant -> instant.get(0, inputs)).toList();
        List<Cycle> cycles = Cycle.find(program, wire -> !values[wire].def());
        List<Diagnostic> errors = cycles.stream()
                .map(cycle -> CycleReport.of(cycle, program.signals(), trace, tests.length > 0))
                .distinct()
                .toList();
        if (errors.isEmpty()) {
            throw new DiagnosticException(
                    Code.BAD_LEC,
                    program.main().site(),
                    "a compiled module has a cycle through no signal; compile it again");
        }
        return new Verdict(true, cycles, trace, errors);
    }

    private static Diagnostic gaveUp(Program program, Outcome.Unknown unknown) {
        String cycle = Cycle.find(program, wire -> true).stream()
                .findFirst()
                .map(first -> " " + String.join(" -> ", first.signals()))
                .orElse("");
        return new Diagnostic(
                Code.LIMIT,
                program.main().site(),
                "it is not known whether the cycle" + cycle + " can come alive: " + unknown.reason()
                        + "; break it with a pause, or allow more seconds with the Java option -D" + SECONDS_PROPERTY);
    }
}
