package org.lelang.verify.logic;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lelang.circuit.netlist.Literal;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.datastructures.MSClause;
import org.logicng.solvers.sat.MiniSat2Solver;

/** An incremental SAT problem over {@link Literal}s, which the solver packs in the same way. It tries false first. */
public final class Sat {
    private final MiniSat2Solver solver = new MiniSat2Solver() {
        @Override
        protected void uncheckedEnqueue(int literal, MSClause reason) {
            assignments++;
            super.uncheckedEnqueue(literal, reason);
        }
    };
    private final Deadline deadline;
    private long assignments;

    public Sat(Deadline deadline) {
        this.deadline = deadline;
        require(Literal.not(newVariable()));
    }

    public int variableCount() {
        return solver.nVars();
    }

    public int newVariable() {
        return Literal.of(solver.newVar(true, true));
    }

    /** Requires that one of the literals holds. */
    public void require(int... literals) {
        solver.addClause(new LNGIntVector(literals), null);
    }

    public int and(int a, int b) {
        if (a == Literal.FALSE || b == Literal.FALSE || a == Literal.not(b)) {
            return Literal.FALSE;
        }
        if (a == Literal.TRUE || b == Literal.TRUE || a == b) {
            return a == Literal.TRUE ? b : a;
        }
        int both = newVariable();
        require(Literal.not(both), a);
        require(Literal.not(both), b);
        require(both, Literal.not(a), Literal.not(b));
        return both;
    }

    public int or(int a, int b) {
        return Literal.not(and(Literal.not(a), Literal.not(b)));
    }

    /** Whether all that is required can hold together with these literals. */
    public boolean isSatisfiable(int... assumptions) {
        return isSatisfiableWithin(Long.MAX_VALUE, assumptions)
                .orElseThrow(() -> new IllegalStateException("the solver stopped before its deadline"));
    }

    /** The same, or nothing if the search meets so many conflicts first. */
    public Optional<Boolean> isSatisfiableWithin(long mostConflicts, int... assumptions) {
        deadline.check();
        SATHandler limits = new SATHandler() {
            private long conflicts;

            @Override
            public boolean detectedConflict() {
                return ++conflicts < mostConflicts && !deadline.isOver();
            }
        };
        Tristate result = solver.solve(limits, new LNGIntVector(assumptions));
        if (result == Tristate.UNDEF) {
            deadline.check();
            return Optional.empty();
        }
        return Optional.of(result == Tristate.TRUE);
    }

    /** After a failure, some of its assumptions that cannot hold together. */
    public Set<Integer> conflictingAssumptions() {
        return Arrays.stream(solver.conflict().toArray()).mapToObj(Literal::not).collect(Collectors.toSet());
    }

    /** A literal's value in the last solution. */
    public boolean value(int literal) {
        return solver.model().get(Literal.wire(literal)) != Literal.isNegated(literal);
    }

    /** How often a variable was given a value: a measure of work that is the same on every machine. */
    public long assignments() {
        return assignments;
    }
}
