package org.lelang.compiler.causality;

import java.util.List;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Progress;
import org.lelang.circuit.link.Cycle;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;

/** The full analysis, for a module whose summary shows that it may have a cycle. */
public final class Causality {
    private Causality() {}

    public static Verdict judge(ResolvedModule module, Progress progress) {
        try {
            Program program = Linker.link(module);
            progress.checkCancelled();
            if (!program.dates().isCyclic()) {
                return Verdict.ACYCLIC;
            }
            List<Cycle> cycles = Cycle.find(program, wire -> true);
            return new Verdict(
                    true, cycles, cycles.stream().map(CycleReport::of).toList());
        } catch (DiagnosticException limit) {
            return new Verdict(true, List.of(), List.of(limit.diagnostic()));
        }
    }
}
