package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.le.Chain;
import org.lelang.syntax.le.Comparison;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Negation;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.VarSection;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.tree.Signal;

/** The meaning of each declaration so far, which signals are used, and the names that stand for nothing. */
final class NameTable {
    /** Suggestions compare a name with every visible one, so a flood of unknown names gets none. */
    private static final int MOST_SUGGESTIONS = 50;

    private record Unknown(String message, Set<Location> uses) {}

    final Set<Declaration> read = new HashSet<>();
    final Set<Declaration> emitted = new HashSet<>();
    private final Locator places;
    private final Bindings bindings;
    private final Report report;
    private final Map<EObject, Meaning> meanings = new IdentityHashMap<>();
    private final Map<String, Unknown> unknown = new LinkedHashMap<>();
    private final Set<Declaration> ambiguous = new HashSet<>();
    private int signals;

    NameTable(Locator places, Bindings bindings, Report report) {
        this.places = places;
        this.bindings = bindings;
        this.report = report;
    }

    void define(Declaration declaration, Meaning meaning) {
        meanings.put(declaration.element(), meaning);
    }

    List<Signal> defineSignals(Declaration declaration, SignalDeclaration declared) {
        Location location = places.of(declaration);
        Signal.Kind kind = Signal.Kind.valueOf(declaration.kind().name());
        List<Signal> elements = new ArrayList<>(declared.count());
        for (int i = 0; i < declared.count(); i++) {
            elements.add(new Signal(signals++, kind, declared.element(i), location, declared.valued()));
        }
        define(declaration, new Meaning.Signals(declared, elements));
        return elements;
    }

    /** For a name that is declared twice, whose uses may mean either. */
    void doubt(Declaration declaration) {
        ambiguous.add(declaration);
    }

    /** Nothing, if its declaration has an error. */
    Optional<Meaning> of(Declaration declaration) {
        return Optional.ofNullable(meanings.get(declaration.element()))
                .filter(meaning -> !ambiguous.contains(declaration));
    }

    Map<EObject, Meaning> meanings() {
        return Collections.unmodifiableMap(meanings);
    }

    /** A name that stands for nothing is noted. */
    Optional<Declaration> find(NameRef use) {
        Optional<Declaration> found = bindings.at(use);
        if (found.isEmpty()) {
            unknown.computeIfAbsent(use.getName(), name -> new Unknown(explain(use), new HashSet<>()))
                    .uses()
                    .add(places.of(use, LePackage.Literals.NAME_REF__NAME));
        }
        return found.filter(declared -> !ambiguous.contains(declared));
    }

    /** For the tree of a module that has an error. */
    Signal standIn(String name, Location location) {
        return new Signal(signals++, Signal.Kind.LOCAL, name, location, Optional.empty());
    }

    void reportUnknown() {
        unknown.forEach((name, found) -> report.unknown(
                Code.UNKNOWN_SIGNAL,
                found.uses().stream()
                        .sorted(Comparator.comparingInt(Location::offset))
                        .toList(),
                name,
                found.message()));
    }

    private String explain(NameRef use) {
        String what = "signal ";
        String declare = "; declare it as an input, an output or a local";
        if (use.eContainingFeature() == LePackage.Literals.ASSIGN__VARIABLE) {
            what = "variable ";
            declare = "; declare it in 'Var:' or with 'var'";
        } else if (isValue(use)) {
            what = "value named ";
            declare = "; declare it as a constant, a parameter or a variable";
        }
        return "there is no " + what + use.getName() + " here"
                + (unknown.size() < MOST_SUGGESTIONS ? advise(use, declare) : declare);
    }

    /** Whether it stands where a signal's name seldom does. */
    private static boolean isValue(NameRef use) {
        EObject around = use.eContainer();
        return around instanceof Chain
                || around instanceof Negation
                || around instanceof Comparison
                || use.eContainingFeature().getName().matches("count|value|initial|low|high|size|index");
    }

    private String advise(NameRef use, String declare) {
        String name = use.getName();
        // In the wrong case, a keyword that may stand where a name does reads as one.
        Optional<String> keyword = Stream.of(
                        LeGrammar.wordsOf(LeGrammar.rules().getOperandRule()),
                        LeGrammar.wordsOf(LeGrammar.rules().getTransitionRule()),
                        List.of(Builtin.TRUE.word(), Builtin.FALSE.word()))
                .flatMap(List::stream)
                .filter(word -> name.equalsIgnoreCase(word) && !name.equals(word))
                .findFirst()
                .map(word -> "; did you mean " + word + "?");
        List<String> visible =
                bindings.scopeIn(use).visible().stream().map(Declaration::name).toList();
        return Stream.concat(bindings.header().stream(), bindings.inner().stream())
                .filter(other -> other.kind().isOperand() && other.name().equals(name))
                .findFirst()
                .flatMap(other -> outOfReach(other, use))
                .orElseGet(() -> Words.suggest(name, visible, keyword.orElse(declare)));
    }

    private Optional<String> outOfReach(Declaration other, NameRef use) {
        String which =
                "; the " + other.kind().word() + " of line " + places.of(other).line();
        EObject list = other.element().eContainer();
        Section section = EcoreUtil2.getContainerOfType(use, Section.class);
        if (list instanceof VarSection && !(section instanceof VarSection)) {
            return Optional.of(which + " is known only in the module's body");
        }
        if (list instanceof Section || EcoreUtil2.isAncestor(list, use)) {
            return Optional.of(which + " must be declared before it is used");
        }
        return Optional.of(which + " ends at its closing brace")
                .filter(advice -> places.of(other).offset() < places.of(use).offset());
    }
}
