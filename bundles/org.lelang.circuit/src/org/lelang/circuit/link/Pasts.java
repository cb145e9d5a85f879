package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.PartData.Incarnation;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;

/**
 * Drives each {@code pre(S)} from a register of the signal's owner. An interface does not say whose past a callee
 * reads, so the registers are made here, for just the signals that need one.
 */
final class Pasts {
    /** The call that a placement answers. */
    record Caller(Placement placement, Call call) {}

    /** A local of an instance, or with {@link #INTERFACE} a signal of the main module. */
    private record Owned(Instance instance, int origin, int signal) {}

    private static final int INTERFACE = -1;

    private final Joiner netlist;
    private final Map<Placement, Caller> callers;
    private final Map<Instance, Integer> holds;
    private final Map<Owned, Register> registers = new HashMap<>();
    private final List<Register> made = new ArrayList<>();
    private final Map<Part, Map<Integer, Incarnation>> incarnations = new IdentityHashMap<>();

    /** {@code holds} has the literal that suspends each instance that can be. */
    Pasts(Joiner netlist, Map<Placement, Caller> callers, Map<Instance, Integer> holds) {
        this.netlist = netlist;
        this.callers = callers;
        this.holds = holds;
    }

    /** Gives the new registers. */
    List<Register> connect(List<Placement> placements) {
        for (Placement placement : placements) {
            for (PartData.Pre pre : placement.part().data().pres()) {
                netlist.join(placement.base() + pre.wire(), past(placement, pre.status()));
            }
        }
        if (!made.isEmpty()) {
            placements.forEach(this::feed);
        }
        return made;
    }

    private int past(Placement reader, int statusWire) {
        Placement placement = reader;
        int wire = statusWire;
        while (Ports.isStatus(placement.instance().module().compiled().signals(), wire)) {
            int signal = wire - Ports.status(0);
            Caller caller = callers.get(placement);
            if (caller == null) {
                return Literal.of(register(new Owned(placement.instance(), INTERFACE, signal)));
            }
            placement = caller.placement();
            wire = caller.call().statuses()[signal];
        }
        Incarnation local =
                incarnations.computeIfAbsent(placement.part(), Pasts::byStatus).get(wire);
        if (local != null) {
            return local.resumed() ? Literal.of(register(owned(placement, local))) : Literal.FALSE;
        }
        Netlist part = placement.part().netlist();
        if (part.operandCount(wire) == 1 && part.operand(wire, 0) == Literal.TRUE) {
            return Literal.not(Literal.of(Program.BOOT));
        }
        throw new DiagnosticException(
                Code.BAD_LEC,
                placement.locate(placement.base() + wire),
                reader.instance().module().name() + " reads pre of "
                        + placement.origin(placement.base() + wire).name() + ", but "
                        + placement.instance().module().name()
                        + " was compiled before there was pre; compile its source again");
    }

    private int register(Owned owned) {
        return registers.computeIfAbsent(owned, this::newRegister).wire();
    }

    private Register newRegister(Owned owned) {
        Register register = new Register(netlist.newDisjunction(), netlist.newDisjunction(), Register.ALONE);
        made.add(register);
        if (owned.origin() == INTERFACE) {
            netlist.join(register.next(), Literal.of(Program.signalWire(owned.signal())));
        } else if (holds.containsKey(owned.instance())) {
            int hold = Objects.requireNonNull(holds.get(owned.instance()));
            netlist.join(register.next(), netlist.and(Literal.of(register.wire()), hold));
        }
        return register;
    }

    private void feed(Placement placement) {
        int base = placement.base();
        for (Incarnation local : placement.part().data().incarnations()) {
            Register register = registers.get(owned(placement, local));
            if (register != null) {
                netlist.join(
                        register.next(),
                        netlist.and(
                                Literal.of(base + local.status()),
                                Literal.not(Literal.shift(local.ends(), base)),
                                Literal.not(Literal.shift(local.reset(), base))),
                        netlist.and(Literal.of(register.wire()), Literal.shift(local.hold(), base)));
            }
        }
    }

    private static Owned owned(Placement placement, Incarnation local) {
        return new Owned(placement.instance(), placement.part().origins()[local.status()], 0);
    }

    private static Map<Integer, Incarnation> byStatus(Part part) {
        Map<Integer, Incarnation> byStatus = new HashMap<>();
        part.data().incarnations().forEach(local -> byStatus.put(local.status(), local));
        return byStatus;
    }
}
