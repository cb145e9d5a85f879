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
import org.lelang.circuit.netlist.Literal;

/**
 * Registers of a program of which at most one is set, stored in a circuit as that one's number from 1, or 0 for none. A
 * register alone is a bank of one, and so keeps its own bit.
 */
record RegisterBank(List<Register> registers, int[] bits) {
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
            int[] bits = new int[Integer.SIZE - Integer.numberOfLeadingZeros(to - from)];
            Optional<Instance> owner = program.placementOf(first.wire()).map(Placement::instance);
            Arrays.setAll(bits, bit -> circuit.addRegister(first.wire() == Program.BOOT, owner));
            banks.add(new RegisterBank(all.subList(from, to), bits));
            from = to;
        }
        return banks;
    }

    /** The literal of one register. A clear bit is not looked at if setting it gives a number that is not in use. */
    int read(int index, CircuitBuilder circuit) {
        int code = index + 1;
        int[] matches = new int[bits.length];
        for (int bit = 0; bit < bits.length; bit++) {
            boolean set = (code >> bit & 1) != 0;
            matches[bit] =
                    !set && (code | 1 << bit) > registers.size() ? Literal.TRUE : Literal.negateIf(bits[bit], !set);
        }
        return circuit.andAll(matches);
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
