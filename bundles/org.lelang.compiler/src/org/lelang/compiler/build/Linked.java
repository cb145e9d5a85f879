package org.lelang.compiler.build;

import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.link.Summary;
import org.lelang.compiler.causality.Verdict;
import org.lelang.verify.sweep.Shrinker;

/** A module with its callees, summarised and judged. */
public record Linked(ResolvedModule module, Summary summary, Verdict verdict) {
    public boolean isLegal() {
        return verdict.errors().isEmpty();
    }

    /** Links it as a main module; see {@link Linker#link}. */
    public Program program() {
        return Linker.link(module);
    }

    /** Its closed and optimised circuit. It must be legal. */
    public Circuit circuit(StateEncoding encoding) {
        return Optimiser.optimise(Finalizer.close(program(), encoding).circuit());
    }

    /** The same made smaller still, which takes longer: the circuit that becomes code. */
    public Circuit shrunk(StateEncoding encoding) {
        return Shrinker.shrink(circuit(encoding));
    }
}
