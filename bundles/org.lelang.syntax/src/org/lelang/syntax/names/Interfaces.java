package org.lelang.syntax.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.InputSection;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.OutputSection;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.RunFolder;
import org.lelang.syntax.le.RunSection;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.SignalRef;

/** A module's interface, which depends on its own text alone. */
public final class Interfaces {
    private Interfaces() {}

    public static ModuleInterface of(LeModule module) {
        Collection<Declaration> signals = signals(module).values();
        return new ModuleInterface(module.getName(), names(signals, NameKind.INPUT), names(signals, NameKind.OUTPUT));
    }

    /** Whether this is an automaton with neither inputs nor outputs declared, whose labels give its signals. */
    public static boolean isImplicit(LeModule module) {
        return module.getBody() instanceof Automaton
                && module.getSections().stream().allMatch(RunSection.class::isInstance);
    }

    /** What the sections declare, in the order of the text, also where a name comes twice. */
    public static List<Declaration> declared(LeModule module) {
        List<Declaration> declared = new ArrayList<>();
        for (Section section : module.getSections()) {
            if (section instanceof InputSection inputs) {
                inputs.getSignals()
                        .forEach(input -> declared.add(new Declaration(NameKind.INPUT, input.getName(), input)));
            } else if (section instanceof OutputSection outputs) {
                outputs.getSignals()
                        .forEach(output -> declared.add(new Declaration(NameKind.OUTPUT, output.getName(), output)));
            }
        }
        return declared;
    }

    /** The entries of the "Run:" sections. */
    public static List<RunFolder> runFolders(LeModule module) {
        return module.getSections().stream()
                .flatMap(section -> section instanceof RunSection runs ? runs.getFolders().stream() : Stream.empty())
                .toList();
    }

    /** The folder that "Run:" gives for each module that it names; of two for one module the first counts. */
    public static Map<String, String> folders(LeModule module) {
        Map<String, String> folders = new LinkedHashMap<>();
        runFolders(module).forEach(entry -> folders.putIfAbsent(entry.getModule(), entry.getPath()));
        return folders;
    }

    /**
     * By name, in the order of the text. A signal declared both ways is an output, so that emitting it is no more
     * errors.
     */
    static Map<String, Declaration> signals(LeModule module) {
        Map<String, Declaration> signals = new LinkedHashMap<>();
        declared(module).forEach(declared -> add(signals, declared));
        if (isImplicit(module)) {
            for (SignalRef use : EcoreUtil2.getAllContentsOfType(module, SignalRef.class)) {
                if (!(use.eContainer() instanceof Renaming)) {
                    NameKind kind = use.eContainer() instanceof Action ? NameKind.OUTPUT : NameKind.INPUT;
                    add(signals, new Declaration(kind, use.getName(), use));
                }
            }
        }
        return signals;
    }

    /** A repair of the text leaves names that are empty. */
    private static void add(Map<String, Declaration> signals, Declaration signal) {
        Declaration earlier = signals.get(signal.name());
        boolean counts = earlier == null || signal.kind() == NameKind.OUTPUT && earlier.kind() == NameKind.INPUT;
        if (counts && !signal.name().isEmpty()) {
            signals.put(signal.name(), signal);
        }
    }

    private static List<String> names(Collection<Declaration> signals, NameKind kind) {
        return signals.stream()
                .filter(signal -> signal.kind() == kind)
                .map(Declaration::name)
                .toList();
    }
}
