package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;

/**
 * Registers of a program of which at most one is set, stored in a circuit as that one's number from 1, or 0 for none. A
 * register alone is a bank of one, and so keeps its own bit.
 *
 * <p>A main automaton that cannot end has none only in the first instant, which the boot register tells. So its last
 * state takes 0 if that saves a bit.
 *
 * @param boot the literal of the boot register
 */
record RegisterBank(List<Register> registers, int[] bits, int boot) {
    static List<RegisterBank> allocate(Program program, StateEncoding encoding, CircuitBuilder circuit) {
        List<Register> all = program.registers();
        List<RegisterBank> banks = new ArrayList<>();
        int from = 0;
        while (from < all.size()) {
            Register first = all.get(from);
            boolean packed = encoding == StateEncoding.BINARY && first.group() != Register.ALONE;
            int to = from + 1;
            while (packed && to < all.size() && all.get(to).group() == first.group()) {
                to++;
            }
            Optional<Instance> owner = program.placementOf(first.wire()).map(Placement::instance);
            boolean alwaysSet = packed && owner.equals(Optional.of(program.main())) && neverEnds(program);
            int[] bits = new int[Integer.SIZE - Integer.numberOfLeadingZeros(alwaysSet ? to - from - 1 : to - from)];
            Arrays.setAll(bits, bit -> circuit.addRegister(first.wire() == Program.BOOT, owner));
            banks.add(new RegisterBank(
                    all.subList(from, to),
                    bits,
                    (banks.isEmpty() ? bits : banks.get(0).bits())[0]));
            from = to;
        }
        return banks;
    }

    private static boolean neverEnds(Program program) {
        return program.placements().stream()
                .filter(placement -> placement.instance() == program.main())
                .allMatch(placement -> program.netlist().operandCount(placement.base() + Ports.RTL) == 0);
    }

    /** The literal of one register. A clear bit is not looked at if setting it gives a number that is not in use. */
    int read(int index, CircuitBuilder circuit) {
        int code = index + 1 & (1 << bits.length) - 1;
        int[] matches = new int[bits.length];
        for (int bit = 0; bit < bits.length; bit++) {
            boolean set = (code >> bit & 1) != 0;
            matches[bit] =
                    !set && (code | 1 << bit) > registers.size() ? Literal.TRUE : Literal.negateIf(bits[bit], !set);
        }
        return circuit.and(circuit.andAll(matches), code == 0 ? Literal.not(boot) : Literal.TRUE);
    }

    void write(int[] literalOfWire, CircuitBuilder circuit) {
        for (int bit = 0; bit < bits.length; bit++) {
            IntList setters = new IntList();
            for (int index = 0; index < registers.size(); index++) {
                if ((index + 1 >> bit & 1) != 0) {
                    setters.add(literalOfWire[registers.get(index).next()]);
                }
            }
            circuit.setNext(bits[bit], circuit.orAll(setters.toArray()));
        }
    }
}
