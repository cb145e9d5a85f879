package org.lelang.circuit.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.CompiledModule.Store;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;

/**
 * Lays copies of sorted parts end to end and joins their ports. A signal's wire gains an operand for each emitter, in
 * whichever module. Only the dates that the joins reach are then moved.
 *
 * <p>No module has a port for suspension: with SET low it does nothing, and its registers are held from here.
 */
public final class Linker {
    /** The most wires of a linked program. */
    public static final int MOST_WIRES = 20_000_000;

    private final Joiner netlist = new Joiner();
    private final List<Instance> instances = new ArrayList<>();
    private final List<Placement> placements = new ArrayList<>();
    private final List<Register> registers = new ArrayList<>();
    private final List<Store> stores = new ArrayList<>();
    private final Map<Placement, Pasts.Caller> callers = new IdentityHashMap<>();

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
        Surroundings surroundings = new Surroundings(netlist, module.compiled().signals());
        stores.addAll(surroundings.stores());
        registers.add(new Register(Program.BOOT, 0, Register.ALONE));
        Instance main = instantiate(module, null, 0);
        for (int i = 0; i < instances.size(); i++) {
            Instance caller = instances.get(i);
            List<CompiledModule.RunSite> runs = caller.module().compiled().runs();
            for (int run = 0; run < runs.size(); run++) {
                instantiate(caller.module().callees().get(runs.get(run).callee()), caller, run);
            }
        }
        surroundings.connect(placeStart(main).base(), Literal.of(Program.BOOT));
        surroundings.connect(main.resumeWire(0), Literal.TRUE);
        for (int i = 0; i < placements.size(); i++) {
            Placement caller = placements.get(i);
            caller.part().calls().forEach(call -> connect(caller, call));
        }
        registers.addAll(new Pasts(netlist, callers, holdSuspended()).connect(placements));
        Netlist linked = netlist.build();
        return new Program(linked, netlist.dates(linked), instances, placements, registers, stores);
    }

    private Instance instantiate(ResolvedModule module, @Nullable Instance caller, int run) {
        Instance instance = new Instance(module, caller, run, instances.size(), netlist.size());
        instances.add(instance);
        int base = place(instance, Phase.RESUME).base();
        List<Register> own = new ArrayList<>(module.compiled().registers());
        own.sort(Comparator.comparingInt(Register::group));
        for (Register register : own) {
            int group = register.group() == Register.ALONE ? Register.ALONE : base + register.group();
            registers.add(new Register(base + register.wire(), base + register.next(), group));
        }
        for (Store store : module.compiled().stores()) {
            stores.add(new Store(base + store.wire(), base + store.next(), store.initial()));
        }
        return instance;
    }

    private Placement placeStart(Instance instance) {
        Placement placement = place(instance, Phase.START);
        int base = placement.base();
        CompiledModule module = instance.module().compiled();
        for (Part.Load load : module.start().loads()) {
            netlist.join(
                    instance.resumeWire(module.registers().get(load.register()).next()),
                    Literal.shift(load.literal(), base));
        }
        for (PartData.WordLoad load : module.start().data().wordLoads()) {
            netlist.join(
                    instance.resumeWire(module.stores().get(load.store()).next()),
                    Literal.shift(load.when(), base),
                    Literal.shift(load.value(), base));
        }
        return placement;
    }

    private Placement place(Instance instance, Phase phase) {
        Placement placement = new Placement(instance, phase, netlist.size());
        placements.add(placement);
        netlist.append(placement.part());
        return placement;
    }

    private void connect(Placement caller, Call call) {
        Instance callee = caller.instance().callees().get(call.run());
        ModuleInterface signals = callee.module().compiled().signals();
        Placement called = call.phase() == Phase.START ? placeStart(callee) : placements.get(callee.number());
        callers.put(called, new Pasts.Caller(caller, call));
        int base = called.base();
        for (int port = 0, end = Ports.count(signals); port < end; port++) {
            if (Ports.isDriven(signals, port)) {
                netlist.join(base + port, Literal.shift(call.argument(port), caller.base()));
            }
        }
        netlist.join(caller.base() + call.rtl(), Literal.of(base + Ports.RTL));
        netlist.join(caller.base() + call.active(), Literal.of(base + Ports.ACTIVE));
        for (int output = 0; output < signals.outputs().size(); output++) {
            netlist.join(caller.base() + call.emissions()[output], Literal.of(base + Ports.emission(signals, output)));
        }
        for (int bag = 0; bag < call.bags().length; bag++) {
            netlist.join(caller.base() + call.bags()[bag], Literal.of(base + Ports.bag(signals, 0) + bag));
        }
    }

    /** Keeps the registers of each instance while it or a caller of it is suspended, and gives those literals. */
    private Map<Instance, Integer> holdSuspended() {
        Map<Instance, Integer> holds = new IdentityHashMap<>();
        for (Instance instance : instances.subList(1, instances.size())) {
            Pasts.Caller caller = Objects.requireNonNull(callers.get(placements.get(instance.number())));
            int inherited = holds.getOrDefault(caller.placement().instance(), Literal.FALSE);
            if (inherited == Literal.FALSE && caller.call().hold() == Literal.FALSE) {
                continue;
            }
            int hold = netlist.newDisjunction();
            netlist.join(
                    hold,
                    inherited,
                    Literal.shift(caller.call().hold(), caller.placement().base()));
            holds.put(instance, Literal.of(hold));
            for (Register register : instance.module().compiled().registers()) {
                netlist.join(
                        instance.resumeWire(register.next()),
                        netlist.and(Literal.of(instance.resumeWire(register.wire())), Literal.of(hold)));
            }
        }
        return holds;
    }
}
