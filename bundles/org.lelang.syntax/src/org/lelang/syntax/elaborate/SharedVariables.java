package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Stmt;
import org.lelang.syntax.tree.Variable;

/** Finds the variables that one branch of a parallel assigns and another uses. */
final class SharedVariables {
    /** The first assignment of a variable in some part of the text, or else its first use. */
    private record Access(Location place, boolean assigns) {
        Access or(Access later) {
            return assigns || !later.assigns ? this : later;
        }

        String verb() {
            return assigns ? " is assigned" : " is read";
        }
    }

    private final Report report;
    private final Set<Location> blamed = new HashSet<>();
    private Map<Variable, Access> accesses = new HashMap<>();

    SharedVariables(Report report) {
        this.report = report;
    }

    void use(Variable variable, Location place, boolean assigns) {
        accesses.merge(variable, new Access(place, assigns), Access::or);
    }

    /** At the end of their block. */
    void forget(List<Assignment> declared) {
        declared.forEach(initial -> accesses.remove(initial.variable()));
    }

    /** Elaborates the branches of a parallel. */
    List<Stmt> branches(int count, IntFunction<Stmt> branch) {
        Map<Variable, Access> outer = accesses;
        Map<Variable, Access> earlier = new LinkedHashMap<>();
        List<Stmt> branches = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            accesses = new LinkedHashMap<>();
            branches.add(branch.apply(i));
            accesses.forEach((variable, access) -> earlier.merge(variable, access, (first, second) -> {
                check(variable, first, second);
                return first.or(second);
            }));
        }
        accesses = outer;
        earlier.forEach((variable, access) -> outer.merge(variable, access, Access::or));
        return List.copyOf(branches);
    }

    private void check(Variable variable, Access first, Access second) {
        if ((first.assigns() || second.assigns()) && blamed.add(variable.location())) {
            String name = variable.name();
            boolean inCopies = first.place().equals(second.place());
            String fact = inCopies
                    ? "each copy of this 'parallel' assigns " + name
                    : name + second.verb() + " here, and" + first.verb() + " in a parallel branch at line "
                            + first.place().line();
            report.add(
                    new Diagnostic(
                            Code.SHARED_VARIABLE,
                            second.place(),
                            fact + "; share the value through a signal, or declare " + name + " inside the branch",
                            inCopies
                                    ? List.of()
                                    : List.of(new Diagnostic.Note(first.place(), name + first.verb() + " here"))),
                    name);
        }
    }
}
