package org.lelang.syntax.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Assign;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.ConstSection;
import org.lelang.syntax.le.Emitted;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.InputSection;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.OutputSection;
import org.lelang.syntax.le.ParamSection;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.RunFolder;
import org.lelang.syntax.le.RunSection;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.Tick;
import org.lelang.syntax.le.VarSection;
import org.lelang.syntax.le.VariableDecl;

/** What a module's header declares, or its labels if it has an implicit interface. */
public final class Interfaces {
    private Interfaces() {}

    /** Whether this is an automaton with no data and no signal declared, whose labels give its signals. */
    public static boolean isImplicit(LeModule module) {
        return module.getBody() instanceof Automaton automaton
                && module.getSections().stream().allMatch(RunSection.class::isInstance)
                && EcoreUtil2.eAllContentsAsList(automaton).stream().noneMatch(Interfaces::isOfData);
    }

    /** The constants, parameters and signals of the sections, in the order of the text, also those that come twice. */
    public static List<Declaration> declared(LeModule module) {
        List<Declaration> declared = new ArrayList<>();
        for (Section section : module.getSections()) {
            kindIn(section).ifPresent(kind -> section.eContents()
                    .forEach(element -> declared.add(Declaration.of(kind, element))));
        }
        return declared;
    }

    /** The entries of the "Var:" sections. */
    public static List<VariableDecl> variables(LeModule module) {
        return module.getSections().stream()
                .flatMap(section -> section instanceof VarSection own ? own.getVariables().stream() : Stream.empty())
                .toList();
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
    static Map<String, Declaration> names(LeModule module) {
        Map<String, Declaration> signals = new LinkedHashMap<>();
        declared(module).forEach(declared -> add(signals, declared));
        if (isImplicit(module)) {
            for (NameRef use : EcoreUtil2.getAllContentsOfType(module, NameRef.class)) {
                if (!(use.eContainer() instanceof Renaming)) {
                    NameKind kind = use.eContainer() instanceof Emitted ? NameKind.OUTPUT : NameKind.INPUT;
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

    private static Optional<NameKind> kindIn(Section section) {
        if (section instanceof InputSection) {
            return Optional.of(NameKind.INPUT);
        } else if (section instanceof OutputSection) {
            return Optional.of(NameKind.OUTPUT);
        } else if (section instanceof ParamSection) {
            return Optional.of(NameKind.PARAMETER);
        }
        return Optional.of(NameKind.CONSTANT).filter(kind -> section instanceof ConstSection);
    }

    /** Whether an element of a test or a label is one that pure programs do not have. */
    public static boolean isOfData(EObject element) {
        if (element instanceof NameRef use) {
            return use.getIndex() != null;
        } else if (element instanceof Emitted emitted) {
            return emitted.getValue() != null;
        } else if (element instanceof Renaming renaming) {
            return !(renaming.getActual() instanceof NameRef);
        }
        return element instanceof Assign
                || element instanceof Expression
                        && Stream.of(Tick.class, Group.class, Not.class, And.class, Or.class)
                                .noneMatch(pure -> pure.isInstance(element));
    }
}
