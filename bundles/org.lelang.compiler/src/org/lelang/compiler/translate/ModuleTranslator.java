package org.lelang.compiler.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.base.DeepStack;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.CompiledModule.Callee;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.CompiledModule.RunSite;
import org.lelang.circuit.module.CompiledModule.Store;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.PartBuilder;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Contract;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.Stmt;

/** Translates a module, and holds what its two parts share: origins, registers, stores and runs. */
public final class ModuleTranslator {
    /** Goes into the hash of every LEC file. Raise it whenever the same source gives other equations. */
    public static final int REVISION = 4;

    private final ModuleTree tree;
    private final ModuleInterface signals;
    private final Map<String, String> folders;
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Construct, Integer> originOfElement = new IdentityHashMap<>();
    private final List<Register> registers = new ArrayList<>();
    private final Map<Construct, Integer> registerOfElement = new IdentityHashMap<>();
    private final Map<Location, Integer> originOfPlace = new HashMap<>();
    private final List<Store> stores = new ArrayList<>();
    private final Map<Construct, Integer> storeOfElement = new IdentityHashMap<>();
    private final CountStores countStores = new CountStores(this);
    /** By their numbers, the signals whose pre this module or a callee may read. */
    private final BitSet withPast = new BitSet();

    private final List<Callee> callees = new ArrayList<>();
    private final Map<String, Integer> calleeOfName = new HashMap<>();
    private final List<RunSite> runs = new ArrayList<>();
    private final Map<Stmt.Run, Integer> runOfElement = new IdentityHashMap<>();
    private final PartBuilder start;
    private final PartBuilder resume;
    private int stateGroup = Register.ALONE;
    private int entryRegister = -1;

    private ModuleTranslator(ModuleTree tree, Map<String, String> folders) {
        this.tree = tree;
        this.folders = folders;
        signals = tree.signals();
        origins.add(new Origin(Origin.Kind.MODULE, signals.name(), tree.location()));
        int[] declarations = tree.ports().stream().mapToInt(this::origin).toArray();
        start = new PartBuilder(signals, declarations);
        resume = new PartBuilder(signals, declarations);
    }

    /**
     * Translates a sound module.
     *
     * @param folders the folder that "Run:" gives for a callee
     * @param named every module that its text runs. One that only a dead branch does is a callee too, so that a change
     *     of its interface is noticed.
     */
    public static CompiledModule translate(
            ModuleTree tree, Map<String, String> folders, Collection<ModuleInterface> named) {
        return DeepStack.call(() -> new ModuleTranslator(tree, folders).translate(named));
    }

    private CompiledModule translate(Collection<ModuleInterface> named) {
        Wiring starting = new Wiring(this, start, Phase.START);
        Wiring resuming = new Wiring(this, resume, Phase.RESUME);
        int set = Literal.of(Ports.SET);
        int reset = Literal.of(Ports.RESET);
        start.join(Ports.RTL, starting.variables().start(tree.body(), tree.variables(), set, reset, () -> tree.body()
                .match(
                        statement -> StartTranslator.start(starting, statement, set, reset),
                        automaton -> new AutomatonTranslator(starting, automaton, reset).start(set))));
        Resumed resumed = resuming.variables().resume(tree.variables(), () -> tree.body()
                .match(
                        statement -> ResumeTranslator.resume(resuming, statement, set, reset, Literal.FALSE),
                        automaton -> new AutomatonTranslator(resuming, automaton, reset).resume(set)));
        resume.join(Ports.RTL, resumed.ends());
        resume.join(Ports.ACTIVE, resumed.active());
        for (Contract contract : tree.contracts()) {
            judge(starting, contract, set);
            judge(resuming, contract, resuming.and(contract, set, resumed.active()));
        }
        starting.signals().finish();
        resuming.signals().finish();
        named.stream().sorted(Comparator.comparing(ModuleInterface::name)).forEach(this::callee);
        String sourceName = FileNames.name(tree.location().file());
        return new CompiledModule(
                signals, sourceName, origins, callees, runs, registers, stores, start.build(), resume.build());
    }

    private void judge(Wiring wiring, Contract contract, int reacts) {
        int holds = wiring.test(contract, contract.test(), Literal.FALSE);
        wiring.part()
                .add(new PartData.Contract(
                        contract.kind(), origin(contract), wiring.and(contract, reacts, Literal.not(holds))));
    }

    ModuleTree tree() {
        return tree;
    }

    ModuleInterface signals() {
        return signals;
    }

    int origin(Construct element) {
        return originOfElement.computeIfAbsent(element, fresh -> add(fresh.origin()));
    }

    /** The origin of a place where a fault may occur. */
    int place(Location location) {
        return originOfPlace.computeIfAbsent(
                location, fresh -> add(new Origin(Origin.Kind.EXPRESSION, "value", fresh)));
    }

    /** The store of a variable, a local or a count. */
    int store(Construct element, Construct origin, ValueType type, long initial) {
        return storeOfElement.computeIfAbsent(element, fresh -> {
            int read = resume.newWord(WordWire.of(WordWire.Kind.COPY, type), origin(origin));
            int next = resume.newWord(WordWire.of(WordWire.Kind.CHOICE, type), origin(origin), read);
            stores.add(new Store(Literal.wire(read), Literal.wire(next), initial));
            return stores.size() - 1;
        });
    }

    int countStore(Construct owner) {
        return countStores.of(owner);
    }

    Store storeAt(int index) {
        return stores.get(index);
    }

    void notePast(Signal signal) {
        withPast.set(signal.number());
    }

    boolean hasPast(Signal signal) {
        return withPast.get(signal.number());
    }

    /** The register in which control rests at a statement or a state. An automaton's own says that it has halted. */
    int register(Construct element) {
        return registerOfElement.computeIfAbsent(
                element,
                fresh -> newRegister(
                        origin(fresh), fresh instanceof StateMachine.State || fresh instanceof StateMachine));
    }

    boolean hasRegister(Construct element) {
        return registerOfElement.containsKey(element);
    }

    /** The register that is set in the first active instant of a state that runs a module or counts. */
    int entryRegister() {
        if (entryRegister < 0) {
            entryRegister = newRegister(0, false);
        }
        return entryRegister;
    }

    Register registerAt(int index) {
        return registers.get(index);
    }

    int run(Stmt.Run run) {
        return runOfElement.computeIfAbsent(run, fresh -> {
            runs.add(new RunSite(callee(run.callee()), origin(run)));
            return runs.size() - 1;
        });
    }

    private int callee(ModuleInterface callee) {
        return calleeOfName.computeIfAbsent(callee.name(), name -> {
            callees.add(new Callee(callee, Optional.ofNullable(folders.get(name))));
            return callees.size() - 1;
        });
    }

    private int newRegister(int origin, boolean isState) {
        int wire = resume.newWire(origin);
        if (isState && stateGroup == Register.ALONE) {
            stateGroup = wire;
        }
        registers.add(new Register(wire, resume.newWire(origin), isState ? stateGroup : Register.ALONE));
        return registers.size() - 1;
    }

    private int add(Origin origin) {
        origins.add(origin);
        return origins.size() - 1;
    }
}
