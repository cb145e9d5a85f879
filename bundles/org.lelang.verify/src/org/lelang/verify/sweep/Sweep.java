package org.lelang.verify.sweep;

import java.util.Arrays;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;

/**
 * Pairs like registers, and proves the pairs by induction. A class holds the registers that are thought to differ from
 * their initial values at the same instants, which is true of any class in the first instant. Classes are split until,
 * given that they hold in one instant, they are shown to hold in the next. Nothing is concluded before that.
 *
 * <p>Where {@link org.lelang.circuit.closed.RegisterClasses} needs two next states to be built alike, this needs them
 * only to be the same function, and pays for that with a solver.
 */
public final class Sweep {
    /** The solver's turn comes when so many words of samples in a row have split nothing. */
    private static final int QUIET_WORDS = 32;

    private final Circuit circuit;
    private final Deadline deadline;
    private final Samples samples;
    /** Member 0 stands for a register that never changes, and member n + 1 for register n. */
    private final Partition classes;

    private Sweep(Circuit circuit, Deadline deadline) {
        this.circuit = circuit;
        this.deadline = deadline;
        samples = new Samples(circuit);
        classes = new Partition(1 + circuit.registerCount());
    }

    /**
     * For each wire of a circuit of bits alone, a literal that has its value in every instant of every run: a constant,
     * or that of a wire no later. The same circuit always gives the same answer. Throws if the deadline passes.
     */
    public static int[] standIns(Circuit circuit, Deadline deadline) {
        return new Sweep(circuit, deadline).run();
    }

    /** A circuit with the same inputs and outputs, in which each wire has given way to its stand-in. */
    public static Circuit reduce(Circuit circuit, Deadline deadline) {
        int[] standIns = standIns(circuit, deadline);
        CircuitBuilder result =
                new CircuitBuilder(circuit.signals().name(), circuit.signals().inputs());
        for (int register = 0; register < circuit.registerCount(); register++) {
            result.addRegister(circuit.initial(register));
        }
        int[] map = standIns.clone();
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            map[wire] = standIns[wire] == Literal.of(wire)
                    ? result.and(Literal.map(circuit.left(wire), map), Literal.map(circuit.right(wire), map))
                    : Literal.map(standIns[wire], map);
        }
        for (int register = 0; register < circuit.registerCount(); register++) {
            result.setNext(Literal.of(circuit.registerWire(register)), Literal.map(circuit.next(register), map));
        }
        for (int output = 0; output < circuit.outputCount(); output++) {
            result.addOutput(circuit.signals().outputs().get(output), Literal.map(circuit.output(output), map));
        }
        return Optimiser.coneOfInfluence(result.build());
    }

    private int[] run() {
        while (true) {
            samples.kept().forEach(this::splitBy);
            int quiet = 0;
            while (quiet < QUIET_WORDS) {
                quiet = splitBy(samples.random()) ? 0 : quiet + 1;
            }
            int[] standIns = GateSweep.standIns(circuit, assumed(), samples, deadline);
            if (!classes.split(member -> Literal.map(nextChange(member), standIns))) {
                return standIns;
            }
        }
    }

    private boolean splitBy(long[] leaves) {
        deadline.check();
        samples.evaluate(leaves, assumed());
        return classes.split(member -> samples.value(nextChange(member)));
    }

    /** Whether a member will differ from its initial value in the next instant. */
    private int nextChange(int member) {
        return member == 0 ? Literal.FALSE : Literal.negateIf(circuit.next(member - 1), circuit.initial(member - 1));
    }

    /** The stand-in of each input and register, if the classes hold. */
    private int[] assumed() {
        int[] standIns = new int[circuit.firstGate()];
        Arrays.setAll(standIns, Literal::of);
        for (int register = 0; register < circuit.registerCount(); register++) {
            int leader = classes.leader(register + 1) - 1;
            int changed = leader < 0
                    ? Literal.FALSE
                    : Literal.negateIf(Literal.of(circuit.registerWire(leader)), circuit.initial(leader));
            standIns[circuit.registerWire(register)] = Literal.negateIf(changed, circuit.initial(register));
        }
        return standIns;
    }
}
