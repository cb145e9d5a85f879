package org.lelang.compiler.causality;

import java.util.List;
import org.lelang.base.Diagnostic;
import org.lelang.circuit.link.Cycle;

/**
 * The causality of one module, with free inputs and its callees linked in.
 *
 * @param cyclic whether its equations have a cycle, harmless or not
 * @param cycles those that make it illegal
 * @param errors one for each of those, or one that says that the analysis gave up
 */
public record Verdict(boolean cyclic, List<Cycle> cycles, List<Diagnostic> errors) {
    public static final Verdict ACYCLIC = new Verdict(false, List.of(), List.of());
}
