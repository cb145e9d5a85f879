package org.lelang.verify.safety;

import java.util.List;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.ranges.RangeAnalysis;

/** What abstract interpretation says of a problem: that it holds, or else invariants for the other engines. */
public final class RangeProof {

    private final Circuit folded;
    private final RangeAnalysis analysis;

    /** Takes the steps that {@link RangeAnalysis} may spend. */
    public RangeProof(SafetyProblem problem, long steps, Deadline deadline) {
        folded = problem.folded();
        analysis = RangeAnalysis.of(folded, List.of(RangeAnalysis.Query.whether(folded.output(0))), steps, deadline);
    }

    public boolean proves() {
        return !analysis.mayHold(folded.output(0));
    }

    /**
     * A problem with the same runs, whose registers have no more bits than they need.
     *
     * @param strengthened whether it also assumes the bounds of each state of control, which helps induction
     */
    public SafetyProblem narrowed(boolean strengthened) {
        Graft copy = Graft.of(folded);
        CircuitBuilder builder = copy.builder();
        for (WordRegister register : folded.wordRegisters()) {
            ValueType type = register.type();
            if (type.isInteger() && analysis.held(register).within(type).bits() < type.bits()) {
                ValueType held = analysis.held(register).within(type);
                copy.set(
                        Literal.wire(register.literal()),
                        builder.words().addRegister(held, register.initial(), register.owner()));
            }
        }
        int assumed = copy.complete().get(folded.output(1));
        int known = builder.and(assumed, strengthened ? analysis.invariantIn(copy) : Literal.TRUE);
        return new SafetyProblem(builder.build(), known, copy.get(folded.output(0))).reduced();
    }
}
