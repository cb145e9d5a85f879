package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.NetlistBuilder;

/**
 * Lays copies of sorted parts end to end and joins their ports. A signal's wire gains an operand for each emitter, in
 * whichever module. Only the dates that the joins reach are then moved.
 */
public final class Linker {
    /** The most wires of a linked program. */
    public static final int MOST_WIRES = 20_000_000;

    private final NetlistBuilder netlist = new NetlistBuilder();
    private final List<Dates> pieces = new ArrayList<>();
    private final List<Instance> instances = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();
    private final List<Register> registers = new ArrayList<>();
    private final BitSet joinedReaders = new BitSet();
    private final BitSet joinedOperands = new BitSet();

    private Linker() {}

    /** Links a main module, or throws a {@link DiagnosticException} if the result would be past the limit. */
    public static Program link(ResolvedModule main) {
        checkSize(main);
        return new Linker().linkMain(main);
    }

    /** Throws a {@link DiagnosticException} if a copy of a module for each run would be past the limit. */
    public static void checkSize(ResolvedModule main) {
        if (main.linkedWires() > MOST_WIRES) {
            throw new DiagnosticException(
                    Code.LIMIT,
                    main.locate(0),
                    String.format(
                            Locale.ROOT,
                            "%s is too large to link: with a copy of a module for each run, it has over %,d wires",
                            main.name(),
                            MOST_WIRES));
        }
    }

    private Program linkMain(ResolvedModule module) {
        ModuleInterface signals = module.compiled().signals();
        while (netlist.size() < Program.signalWire(signals.signalCount())) {
            netlist.newDisjunction();
        }
        pieces.add(Dates.sort(netlist.build()));
        registers.add(new Register(Program.BOOT, 0, Register.ALONE));
        Instance main = instantiate(module, null, 0);
        for (int i = 0; i < instances.size(); i++) {
            Instance caller = instances.get(i);
            List<CompiledModule.RunSite> runs = caller.module().compiled().runs();
            for (int run = 0; run < runs.size(); run++) {
                instantiate(caller.module().callees().get(runs.get(run).callee()), caller, run);
            }
        }
        connectMain(signals, placeStart(main), Literal.of(Program.BOOT));
        connectMain(signals, main.resumeWire(0), Literal.TRUE);
        for (int i = 0; i < placements.size(); i++) {
            Placement caller = placements.get(i);
            caller.part().calls().forEach(call -> connect(caller, call));
        }
        Netlist linked = netlist.build();
        return new Program(
                linked, Dates.link(linked, pieces, joinedReaders, joinedOperands), instances, placements, registers);
    }

    private Instance instantiate(ResolvedModule module, @Nullable Instance caller, int run) {
        Instance instance = new Instance(module, caller, run, netlist.size());
        instances.add(instance);
        int base = place(instance, Phase.RESUME);
        List<Register> own = new ArrayList<>(module.compiled().registers());
        own.sort(Comparator.comparingInt(Register::group));
        for (Register register : own) {
            int group = register.group() == Register.ALONE ? Register.ALONE : base + register.group();
            registers.add(new Register(base + register.wire(), base + register.next(), group));
        }
        return instance;
    }

    private int placeStart(Instance instance) {
        int base = place(instance, Phase.START);
        CompiledModule module = instance.module().compiled();
        for (Part.Load load : module.start().loads()) {
            join(
                    instance.resumeWire(module.registers().get(load.register()).next()),
                    Literal.shift(load.literal(), base));
        }
        return base;
    }

    private int place(Instance instance, Phase phase) {
        Placement placement = new Placement(instance, phase, netlist.size());
        placements.add(placement);
        pieces.add(placement.part().dates());
        return netlist.append(placement.part().netlist());
    }

    private void connectMain(ModuleInterface signals, int base, int set) {
        join(base + Ports.SET, set);
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            join(base + Ports.status(signal), Literal.of(Program.signalWire(signal)));
        }
        for (int output = 0; output < signals.outputs().size(); output++) {
            join(
                    Program.signalWire(signals.inputs().size() + output),
                    Literal.of(base + Ports.emission(signals, output)));
        }
    }

    private void connect(Placement caller, Call call) {
        Instance callee = caller.instance().callees().get(call.run());
        ModuleInterface signals = callee.module().compiled().signals();
        int base = call.phase() == Phase.START ? placeStart(callee) : callee.resumeWire(0);
        for (int port = 0; port < Ports.count(signals); port++) {
            if (Ports.isDriven(signals, port)) {
                join(base + port, Literal.shift(call.argument(port), caller.base()));
            }
        }
        join(caller.base() + call.rtl(), Literal.of(base + Ports.RTL));
        join(caller.base() + call.active(), Literal.of(base + Ports.ACTIVE));
        for (int output = 0; output < signals.outputs().size(); output++) {
            join(caller.base() + call.emissions()[output], Literal.of(base + Ports.emission(signals, output)));
        }
    }

    private void join(int wire, int literal) {
        netlist.addOperand(wire, literal);
        joinedReaders.set(wire);
        joinedOperands.set(Literal.wire(literal));
    }
}
