package org.lelang.compiler.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.base.DeepStack;
import org.lelang.base.FileNames;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.CompiledModule.Callee;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.module.CompiledModule.RunSite;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.PartBuilder;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.Stmt;

/** Translates a module, and holds what its two parts share: origins, registers and runs. */
public final class ModuleTranslator {
    /** Goes into the hash of every LEC file. Raise it whenever the same source gives other equations. */
    public static final int REVISION = 1;

    private final ModuleTree tree;
    private final ModuleInterface signals;
    private final Map<String, String> folders;
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Construct, Integer> originOfElement = new IdentityHashMap<>();
    private final List<Register> registers = new ArrayList<>();
    private final Map<Construct, Integer> registerOfElement = new IdentityHashMap<>();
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
     */
    public static CompiledModule translate(ModuleTree tree, Map<String, String> folders) {
        Untranslated.check(tree);
        return DeepStack.call(() -> new ModuleTranslator(tree, folders).translate());
    }

    private CompiledModule translate() {
        Wiring starting = new Wiring(this, start, Phase.START);
        Wiring resuming = new Wiring(this, resume, Phase.RESUME);
        int set = Literal.of(Ports.SET);
        int reset = Literal.of(Ports.RESET);
        start.join(
                Ports.RTL,
                tree.body()
                        .match(
                                statement -> StartTranslator.start(starting, statement, set, reset),
                                automaton -> new AutomatonTranslator(starting, automaton, reset).start(set)));
        Resumed resumed = tree.body()
                .match(
                        statement -> ResumeTranslator.resume(resuming, statement, set, reset),
                        automaton -> new AutomatonTranslator(resuming, automaton, reset).resume(set));
        resume.join(Ports.RTL, resumed.ends());
        resume.join(Ports.ACTIVE, resumed.active());
        String sourceName = FileNames.name(tree.location().file());
        return new CompiledModule(
                signals, sourceName, origins, callees, runs, registers, start.build(), resume.build());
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

    /** The register that is set in the first active instant of a state that runs a module. */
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
            int index = calleeOfName.computeIfAbsent(run.callee().name(), name -> {
                callees.add(new Callee(run.callee(), Optional.ofNullable(folders.get(name))));
                return callees.size() - 1;
            });
            runs.add(new RunSite(index, origin(run)));
            return runs.size() - 1;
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
