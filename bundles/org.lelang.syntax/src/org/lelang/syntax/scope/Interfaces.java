package org.lelang.syntax.scope;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.InputSection;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.OutputSection;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.RunSection;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.SignalRef;

/** A module's interface, which depends on its own text alone. */
public final class Interfaces {
    private Interfaces() {}

    public static ModuleInterface of(LeModule module) {
        Collection<Signal> signals = signals(module).values();
        return new ModuleInterface(
                module.getName(), names(signals, Signal.Kind.INPUT), names(signals, Signal.Kind.OUTPUT));
    }

    /** Whether this is an automaton with neither inputs nor outputs declared, whose labels give its signals. */
    public static boolean isImplicit(LeModule module) {
        return module.getBody() instanceof Automaton
                && module.getSections().stream().allMatch(RunSection.class::isInstance);
    }

    /** The declarations of a section; none for "Run:". */
    public static List<SignalDecl> declarations(Section section) {
        if (section instanceof InputSection inputs) {
            return inputs.getSignals();
        }
        return section instanceof OutputSection outputs ? outputs.getSignals() : List.of();
    }

    /**
     * By name, in the order of the text. A signal declared both ways is an output, so that emitting it is no more
     * errors.
     */
    static Map<String, Signal> signals(LeModule module) {
        Map<String, Signal> signals = new LinkedHashMap<>();
        for (Section section : module.getSections()) {
            declarations(section)
                    .forEach(declared -> add(signals, declared.getName(), section instanceof OutputSection, declared));
        }
        if (isImplicit(module)) {
            for (SignalRef use : EcoreUtil2.getAllContentsOfType(module, SignalRef.class)) {
                if (!(use.eContainer() instanceof Renaming)) {
                    add(signals, use.getName(), use.eContainer() instanceof Action, use);
                }
            }
        }
        return signals;
    }

    private static void add(Map<String, Signal> signals, String name, boolean output, EObject declaration) {
        Signal earlier = signals.get(name);
        if (earlier == null || output && earlier.kind() == Signal.Kind.INPUT) {
            signals.put(name, new Signal(name, output ? Signal.Kind.OUTPUT : Signal.Kind.INPUT, declaration));
        }
    }

    private static List<String> names(Collection<Signal> signals, Signal.Kind kind) {
        return signals.stream()
                .filter(signal -> signal.kind() == kind)
                .map(Signal::name)
                .toList();
    }
}
