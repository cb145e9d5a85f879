package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Variable;

/**
 * The variables in scope, at the point of an instant that translation has come to. Translating a statement moves that
 * point from its start to its end; where paths part and meet, the caller goes back to a {@link Point} and joins them.
 */
final class VariableFlow {
    /**
     * What reaches a point, for each variable in scope from the outermost. The array never changes.
     *
     * @param writes how many had been translated by then
     */
    record Point(Reaching[] slots, int writes) {}

    private final Wiring wiring;
    private final Map<Variable, Integer> slotOf = new IdentityHashMap<>();
    private final List<Reaching.Write> writes = new ArrayList<>();
    /** For each variable in scope, every write of this incarnation: what it holds once the instant is over. */
    private final List<Reaching> all = new ArrayList<>();

    private Reaching[] slots = {};

    VariableFlow(Wiring wiring) {
        this.wiring = wiring;
    }

    Point here() {
        return new Point(slots, writes.size());
    }

    void goTo(Point point) {
        slots = point.slots();
    }

    int read(Variable variable) {
        return slots[slot(variable)].word(wiring);
    }

    void assign(Assignment assignment, int when) {
        Reaching.Write write = write(assignment.variable(), when, fitted(assignment, when));
        all.set(write.slot(), new Reaching(write, all.get(write.slot())));
        slots = slots.clone();
        slots[write.slot()] = new Reaching(write, null);
    }

    /** Starts a body with new variables, and gives the literal that says that it ends at once. */
    int start(Construct origin, List<Assignment> declared, int set, int reset, IntSupplier body) {
        open(declared.size());
        declared.forEach(initial -> declare(initial.variable(), set, fitted(initial, set)));
        int ends = body.getAsInt();
        close(declared, declared.isEmpty() ? FALSE : wiring.outlives(origin, set, ends, reset));
        return ends;
    }

    /** Resumes a body with the variables that an earlier instant left. */
    Resumed resume(List<Assignment> declared, Supplier<Resumed> body) {
        open(declared.size());
        declared.forEach(initial -> declare(initial.variable(), TRUE, wiring.stored(store(initial.variable()))));
        Resumed resumed = body.get();
        declared.forEach(initial -> wiring.occupy(initial.variable(), store(initial.variable()), resumed.active()));
        close(declared, TRUE);
        return resumed;
    }

    /** Joins another path, taken where {@code theirs} holds, to the present one, taken where {@code mine} does. */
    void meet(int mine, Point other, int theirs) {
        if (theirs == FALSE || slots == other.slots()) {
            return;
        }
        Reaching[] met = Arrays.copyOf(other.slots(), slots.length);
        for (int slot = 0; slot < met.length && mine != FALSE; slot++) {
            met[slot] = met[slot].union(slots[slot]);
        }
        slots = met;
    }

    /** Where a statement that began at a point has come to, however far it got. */
    Point anywhereSince(Point entry) {
        Reaching[] reached =
                entry.writes() == writes.size() ? entry.slots() : entry.slots().clone();
        for (Reaching.Write write : writes.subList(entry.writes(), writes.size())) {
            if (write.slot() < reached.length) {
                reached[write.slot()] = new Reaching(write, reached[write.slot()]);
            }
        }
        return new Point(reached, writes.size());
    }

    private void open(int count) {
        slots = Arrays.copyOf(slots, slots.length + count);
    }

    private void declare(Variable variable, int when, int value) {
        slotOf.put(variable, all.size());
        Reaching initial = new Reaching(write(variable, when, value), null);
        slots[all.size()] = initial;
        all.add(initial);
    }

    private void close(List<Assignment> declared, int outlives) {
        int outer = all.size() - declared.size();
        for (int i = 0; i < declared.size() && outlives != FALSE; i++) {
            wiring.store(
                    store(declared.get(i).variable()),
                    outlives,
                    all.get(outer + i).word(wiring));
        }
        all.subList(outer, all.size()).clear();
        slots = Arrays.copyOf(slots, outer);
    }

    private int fitted(Assignment assignment, int when) {
        int exact = wiring.value(assignment, assignment.value(), when);
        Variable variable = assignment.variable();
        int value = wiring.fit(assignment, exact, variable.type(), when);
        if (when != FALSE) {
            // Nothing reads it. It tells ranges and proofs of each value that the variable takes within an instant.
            wiring.word(variable, WordWire.of(WordWire.Kind.EMISSION, variable.type()), when, value);
        }
        return value;
    }

    private Reaching.Write write(Variable variable, int when, int value) {
        writes.add(new Reaching.Write(writes.size(), slot(variable), variable, when, value));
        return writes.get(writes.size() - 1);
    }

    private int store(Variable variable) {
        return wiring.module()
                .store(variable, variable, variable.type(), variable.type().defaultValue());
    }

    private int slot(Variable variable) {
        return Objects.requireNonNull(slotOf.get(variable));
    }
}
