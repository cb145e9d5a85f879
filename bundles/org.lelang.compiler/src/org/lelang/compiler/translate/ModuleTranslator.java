package org.lelang.compiler.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.DeepStack;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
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
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.SignalTest;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.Statement;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.scope.Interfaces;
import org.lelang.syntax.scope.ModuleScope;
import org.lelang.syntax.scope.Signal;

/** Translates a module, and holds what its two parts share: origins, registers and runs. */
public final class ModuleTranslator {
    /** Goes into the hash of every LEC file. Raise it whenever the same source gives other equations. */
    public static final int REVISION = 1;

    private final ModuleScope scope;
    private final ModuleInterface signals;
    private final Map<String, String> folders;
    private final List<Origin> origins = new ArrayList<>();
    private final Map<EObject, Integer> originOfElement = new IdentityHashMap<>();
    private final List<Register> registers = new ArrayList<>();
    private final Map<EObject, Integer> registerOfElement = new IdentityHashMap<>();
    private final List<Callee> callees = new ArrayList<>();
    private final Map<String, Integer> calleeOfName = new HashMap<>();
    private final List<RunSite> runs = new ArrayList<>();
    private final Map<Run, Integer> runOfElement = new IdentityHashMap<>();
    private final PartBuilder start;
    private final PartBuilder resume;
    private int stateGroup = Register.ALONE;

    private ModuleTranslator(ModuleScope scope, Map<String, String> folders) {
        this.scope = scope;
        this.folders = folders;
        signals = Interfaces.of(scope.module());
        origins.add(new Origin(
                Origin.Kind.MODULE,
                signals.name(),
                scope.file().locate(scope.module(), LePackage.Literals.LE_MODULE__NAME)));
        int[] declarations = scope.signals().stream()
                .limit(signals.signalCount())
                .mapToInt(this::declare)
                .toArray();
        start = new PartBuilder(signals, declarations);
        resume = new PartBuilder(signals, declarations);
    }

    /**
     * Translates a module whose scope is sound.
     *
     * @param folders the folder that "Run:" gives for a callee
     */
    public static CompiledModule translate(ModuleScope scope, Map<String, String> folders) {
        return DeepStack.call(() -> new ModuleTranslator(scope, folders).translate());
    }

    private CompiledModule translate() {
        Wiring starting = new Wiring(this, start, Phase.START);
        Wiring resuming = new Wiring(this, resume, Phase.RESUME);
        int set = Literal.of(Ports.SET);
        int reset = Literal.of(Ports.RESET);
        Resumed resumed;
        if (scope.module().getBody() instanceof Automaton automaton) {
            start.join(Ports.RTL, new AutomatonTranslator(starting, automaton, reset).start(set));
            resumed = new AutomatonTranslator(resuming, automaton, reset).resume(set);
        } else {
            Statement body = (Statement) scope.module().getBody();
            start.join(Ports.RTL, new StartTranslator(starting).start(body, set, reset));
            resumed = new ResumeTranslator(resuming).resume(body, set, reset);
        }
        resume.join(Ports.RTL, resumed.ends());
        resume.join(Ports.ACTIVE, resumed.active());
        String sourceName = FileNames.name(scope.file().source().file());
        return new CompiledModule(
                signals, sourceName, origins, callees, runs, registers, start.build(), resume.build());
    }

    ModuleScope scope() {
        return scope;
    }

    ModuleInterface signals() {
        return signals;
    }

    int origin(EObject element) {
        return originOfElement.computeIfAbsent(element, fresh -> add(describe(fresh)));
    }

    /** The register in which control rests at a statement or a state. An automaton's own says that it has halted. */
    int register(EObject element) {
        return registerOfElement.computeIfAbsent(
                element, fresh -> newRegister(origin(fresh), fresh instanceof State || fresh instanceof Automaton));
    }

    boolean hasRegister(EObject element) {
        return registerOfElement.containsKey(element);
    }

    /** The register that is set in the first active instant of a state that runs a module. */
    int entryRegister() {
        return registerOfElement.computeIfAbsent(scope.module(), module -> newRegister(0, false));
    }

    Register registerAt(int index) {
        return registers.get(index);
    }

    int run(Run run, ModuleInterface callee) {
        return runOfElement.computeIfAbsent(run, fresh -> {
            int index = calleeOfName.computeIfAbsent(run.getModule(), name -> {
                callees.add(new Callee(callee, Optional.ofNullable(folders.get(name))));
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

    private int declare(Signal signal) {
        Origin.Kind kind = signal.kind() == Signal.Kind.INPUT ? Origin.Kind.INPUT : Origin.Kind.OUTPUT;
        return add(new Origin(kind, signal.name(), scope.file().locate(signal.declaration())));
    }

    private int add(Origin origin) {
        origins.add(origin);
        return origins.size() - 1;
    }

    private Origin describe(EObject element) {
        Location location = scope.file().locate(element);
        if (element instanceof SignalRef use) {
            return new Origin(
                    use.eContainer() instanceof SignalTest ? Origin.Kind.TEST : Origin.Kind.EMIT,
                    use.getName(),
                    location);
        } else if (element instanceof SignalDecl local) {
            return new Origin(Origin.Kind.LOCAL, local.getName(), location);
        } else if (element instanceof Run run) {
            return new Origin(Origin.Kind.RUN, run.getModule(), location);
        } else if (element instanceof State state) {
            return new Origin(Origin.Kind.STATE, state.getName(), location);
        } else if (element instanceof Transition transition) {
            return new Origin(
                    Origin.Kind.TRANSITION,
                    transition.isInitial() ? "initial" : transition.getSource().getName(),
                    location);
        }
        return new Origin(Origin.Kind.STATEMENT, element.eClass().getName().toLowerCase(Locale.ROOT), location);
    }
}
