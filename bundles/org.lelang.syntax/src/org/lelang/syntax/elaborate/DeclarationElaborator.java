package org.lelang.syntax.elaborate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.le.ConstDecl;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.InputSection;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.NamedType;
import org.lelang.syntax.le.OutputSection;
import org.lelang.syntax.le.Range;
import org.lelang.syntax.le.Section;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.Type;
import org.lelang.syntax.le.VariableDecl;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.Interfaces;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Variable;

/** Works out the types, sizes and initial values of declarations. */
final class DeclarationElaborator {
    /** Stands for a type that has an error. No program can declare it, and anything may be stored in it. */
    static final ValueType BROKEN = ValueType.WIDEST;

    private final Elaborator module;
    private final Locator places;
    private final Report report;
    private final Map<Declaration, SignalDeclaration> ports = new LinkedHashMap<>();
    private int variables;

    DeclarationElaborator(Elaborator module) {
        this.module = module;
        places = module.places;
        report = module.report;
    }

    /** Defines the constants and the parameters, and gives the interface. */
    ModuleInterface header(String name) {
        for (Declaration constant : inHeader(NameKind.CONSTANT)) {
            module.expressions
                    .constant(((ConstDecl) constant.element()).getValue(), "a constant's value")
                    .ifPresent(value -> module.names.define(constant, new Meaning.Fixed(value.type(), value.value())));
        }
        List<Parameter> parameters = new ArrayList<>();
        for (Declaration declared : inHeader(NameKind.PARAMETER)) {
            VariableDecl written = (VariableDecl) declared.element();
            ValueType type = type(written.getType());
            Parameter parameter = new Parameter(declared.name(), type, initial(written.getInitial(), type, declared));
            module.names.define(declared, new Meaning.Setting(parameters.size(), parameter));
            parameters.add(parameter);
        }
        List<SignalDeclaration> inputs = new ArrayList<>();
        List<SignalDeclaration> outputs = new ArrayList<>();
        int room = Budget.MOST_ELEMENTS;
        for (NameKind kind : List.of(NameKind.INPUT, NameKind.OUTPUT)) {
            for (Declaration declared : inHeader(kind)) {
                SignalDeclaration signal = signal(declared, room);
                room -= signal.size().orElse(0);
                ports.put(declared, signal);
                (kind == NameKind.INPUT ? inputs : outputs).add(signal);
            }
        }
        return new ModuleInterface(name, inputs, outputs, parameters);
    }

    /** Defines the inputs and the outputs of the {@link #header}. */
    List<Signal> ports() {
        List<Signal> signals = new ArrayList<>();
        ports.forEach((declared, signal) -> signals.addAll(module.names.defineSignals(declared, signal)));
        return signals;
    }

    void checkHeader(LeModule written) {
        requireDistinct(Interfaces.declared(written));
        for (Section section : written.getSections()) {
            if (section instanceof InputSection inputs) {
                requireCommas(inputs.getSignals());
            } else if (section instanceof OutputSection outputs) {
                requireCommas(outputs.getSignals());
            }
        }
    }

    List<Signal> locals(List<SignalDecl> written) {
        requireCommas(written);
        List<Declaration> all = declarations(written);
        if (written.stream().anyMatch(signal -> signal.getType() != null || signal.getSize() != null)) {
            requireDistinct(all);
        }
        List<Signal> signals = new ArrayList<>();
        for (Declaration declared : all) {
            SignalDeclaration signal = signal(declared, Budget.MOST_ELEMENTS);
            module.budget.countElements(signal.count(), places.of(declared));
            signals.addAll(module.names.defineSignals(declared, signal));
        }
        return List.copyOf(signals);
    }

    List<Assignment> variables(List<VariableDecl> written) {
        List<Declaration> all = declarations(written);
        requireDistinct(all);
        List<Assignment> assignments = new ArrayList<>();
        for (Declaration declared : all) {
            VariableDecl own = (VariableDecl) declared.element();
            ValueType type = type(own.getType());
            Variable variable = new Variable(variables++, declared.name(), type, places.of(declared));
            Expr value = own.getInitial() == null
                    ? Operations.constant(variable.location(), type, type.defaultValue())
                    : module.expressions.stored(own.getInitial(), type, declared.name());
            module.names.define(declared, new Meaning.Stored(variable));
            assignments.add(new Assignment(places.of(own), variable, value));
        }
        return List.copyOf(assignments);
    }

    private SignalDeclaration signal(Declaration declared, int room) {
        if (!(declared.element() instanceof SignalDecl written)) {
            return SignalDeclaration.pure(declared.name());
        }
        return new SignalDeclaration(
                declared.name(),
                written.getSize() == null ? OptionalInt.empty() : OptionalInt.of(size(written, room)),
                written.getType() == null ? Optional.empty() : Optional.of(valued(written, declared)));
    }

    /** 0 if it has an error. */
    private int size(SignalDecl written, int room) {
        OptionalLong size = module.expressions.integer(written.getSize(), "the size of an array");
        if (size.isEmpty()) {
            return 0;
        }
        Location place = places.of(written.getSize());
        if (size.getAsLong() < 1) {
            report.add(
                    Code.RANGE,
                    place,
                    "the size of " + written.getName() + " is " + size.getAsLong() + ", but an array needs 1 or more");
        } else if (size.getAsLong() > room) {
            report.add(
                    Code.LIMIT,
                    place,
                    "an array, or all those of an interface, may have at most 1,000,000 elements; make it smaller");
        } else {
            return (int) size.getAsLong();
        }
        return 0;
    }

    private Valued valued(SignalDecl written, Declaration declared) {
        ValueType type = type(written.getType());
        Combine combine = Stream.of(Combine.values())
                .filter(any -> written.getCombine() != null
                        && any.spelling().equals(LeGrammar.cleanSpelling(written.getCombine())))
                .findAny()
                .orElse(Combine.NONE);
        if (combine.suits(type)) {
            return new Valued(type, initial(written.getInitial(), type, declared), combine);
        }
        if (!type.equals(BROKEN)) {
            report.add(
                    Code.TYPE,
                    places.of(written, LePackage.Literals.SIGNAL_DECL__COMBINE),
                    "'combine " + combine.spelling() + "' cannot join the values of " + declared.name() + ", which is "
                            + Operations.describe(type) + "; use "
                            + Stream.of(Combine.values())
                                    .filter(other -> other != Combine.NONE && other.suits(type))
                                    .map(other -> "'" + other.spelling() + "'")
                                    .collect(Collectors.joining(" or ")));
        }
        return Valued.of(BROKEN);
    }

    private long initial(@Nullable Expression written, ValueType type, Declaration declared) {
        if (written == null) {
            return type.defaultValue();
        }
        return module.expressions
                .constant(written, "the initial value of " + declared.kind().withArticle())
                .map(value -> module.expressions.stored(written, value, type, declared.name()))
                .map(value -> value instanceof Expr.Constant known ? type.fit(known.value()) : type.defaultValue())
                .orElse(type.defaultValue());
    }

    private ValueType type(Type written) {
        if (written instanceof NamedType named) {
            return Stream.of(ValueType.BOOL, ValueType.INT, ValueType.REAL)
                    .filter(type -> type.toString().equals(named.getName()))
                    .findAny()
                    .orElse(BROKEN);
        }
        Range range = (Range) written;
        OptionalLong low = end(range.getLow());
        OptionalLong high = end(range.getHigh());
        if (low.isEmpty() || high.isEmpty()) {
            return BROKEN;
        }
        if (low.getAsLong() > high.getAsLong()) {
            report.add(
                    Code.RANGE,
                    places.of(range),
                    "the range " + low.getAsLong() + ".." + high.getAsLong() + " is empty; put its lower end first");
            return BROKEN;
        }
        return ValueType.range(low.getAsLong(), high.getAsLong());
    }

    private OptionalLong end(Expression written) {
        OptionalLong end = module.expressions.integer(written, "the end of a range");
        if (ValueType.range(-ValueType.MOST_DECLARED, ValueType.MOST_DECLARED).contains(end.orElse(0))) {
            return end;
        }
        report.add(
                Code.RANGE,
                places.of(written),
                "a range ends at " + end.getAsLong() + ", but must lie within 2^53 = " + ValueType.MOST_DECLARED
                        + " of 0; narrow it, or use 'real'");
        return OptionalLong.empty();
    }

    private void requireCommas(List<SignalDecl> signals) {
        module.requireCommas(signals, signal -> signal.getType() != null, "a declaration that has a type");
    }

    private void requireDistinct(List<Declaration> all) {
        Map<String, Declaration> seen = new HashMap<>();
        for (Declaration declared : all) {
            Declaration first = seen.putIfAbsent(declared.name(), declared);
            if (first != null) {
                NameKind kind = declared.kind();
                module.names.doubt(first);
                module.names.doubt(declared);
                String what = first.kind() != kind && first.kind().isPort() && kind.isPort()
                        ? " cannot be both an input and an output; rename one of them"
                        : " is already declared"
                                + (first.kind() == kind
                                        ? ""
                                        : " as " + first.kind().withArticle()) + ", at line "
                                + places.of(first).line();
                report.add(
                        Code.DUPLICATE,
                        places.of(declared),
                        (kind.isSignal() ? "signal" : kind.word()) + " " + declared.name() + what);
            }
        }
    }

    private List<Declaration> inHeader(NameKind kind) {
        List<Declaration> all = new ArrayList<>(module.bindings.header());
        all.removeIf(declared -> declared.kind() != kind);
        return all;
    }

    private List<Declaration> declarations(List<? extends EObject> written) {
        return written.stream()
                .map(element -> module.bindings.at(element).orElseThrow())
                .toList();
    }
}
