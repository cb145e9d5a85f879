package org.lelang.compiler.causality;

import java.util.BitSet;
import java.util.List;
import org.lelang.base.Diagnostic;
import org.lelang.circuit.link.Cycle;

/**
 * The causality of one module, with free inputs and its callees linked in.
 *
 * @param cyclic whether its equations have a cycle, harmless or not
 * @param cycles those that are alive in the last instant of the trace
 * @param trace the inputs of a shortest run that leaves a signal unsettled; empty if there is none
 * @param errors one for each live cycle, or one that says that the analysis gave up
 */
public record Verdict(boolean cyclic, List<Cycle> cycles, List<BitSet> trace, List<Diagnostic> errors) {
    public static final Verdict ACYCLIC = new Verdict(false, List.of(), List.of(), List.of());
    static final Verdict HARMLESS = new Verdict(true, List.of(), List.of(), List.of());

    static Verdict undecided(Diagnostic limit) {
        return new Verdict(true, List.of(), List.of(), List.of(limit));
    }
}
