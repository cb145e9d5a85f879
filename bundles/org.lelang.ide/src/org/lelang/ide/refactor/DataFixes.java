package org.lelang.ide.refactor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;
import org.lelang.ide.change.Edit;
import org.lelang.ide.change.Headers;
import org.lelang.ide.index.ImpliedTypes;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.le.Assign;
import org.lelang.syntax.le.Call;
import org.lelang.syntax.le.ConstDecl;
import org.lelang.syntax.le.Emitted;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Literal;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.ParamSection;
import org.lelang.syntax.le.Range;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.Type;
import org.lelang.syntax.le.ValueOf;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.print.LeText;

/** The fixes for a type, a range, a cycle through a value, and a name with data that is not declared. */
final class DataFixes {
    private final Snapshot snapshot;
    private final Word word;
    private final ModuleIndex module;

    DataFixes(Snapshot snapshot, Word word) {
        this.snapshot = snapshot;
        this.word = word;
        module = word.module();
    }

    Stream<Fix> type() {
        if (!(word.element().orElse(null) instanceof Expression use) || !isAtFault(Code.TYPE)) {
            return Stream.empty();
        }
        if (use instanceof NameRef
                && word.role() == Role.TEST
                && word.symbol().filter(DataFixes::hasValue).isPresent()) {
            return Stream.of(Fix.of("Change to ?" + word.text(), word, List.of(Edit.insert(word.offset(), "?"))));
        }
        boolean hasNone = use instanceof ValueOf value
                && module.symbolOf(value.getSignal())
                        .filter(symbol -> !hasValue(symbol))
                        .isPresent();
        return hasNone
                ? Stream.of(Fix.of(
                        "Remove the '?'",
                        word,
                        List.of(Edit.delete(word.offset(), word.next().offset()))))
                : Stream.empty();
    }

    /** Reads the signal that a step of a cycle reads as it was in the instant before. */
    Stream<Fix> cycle() {
        return stepRead().stream().map(read -> {
            List<Word> words = module.words(read);
            String text = module.file()
                    .text()
                    .substring(words.get(0).offset(), last(words).end());
            return Fix.of(
                    "Change to " + LeText.call(Builtin.PRE.word(), text.replaceAll("\\s+", " ")),
                    word,
                    List.of(
                            Edit.insert(words.get(0).offset(), Builtin.PRE.word() + "("),
                            Edit.insert(last(words).end(), ")")));
        });
    }

    /** An implicit interface would be lost to a "pre". */
    private Optional<EObject> stepRead() {
        return word.element()
                .filter(element -> element instanceof ValueOf
                        || word.role() == Role.TEST
                                && word.symbol()
                                        .filter(symbol -> symbol.kind().isSignal())
                                        .isPresent())
                .filter(read -> !module.isImplicit()
                        && !(read.eContainer() instanceof Call call
                                && call.getFunction().equals(Builtin.PRE.word())));
    }

    /** Widens the range that a constant does not fit, at the end that it passes. */
    Stream<Fix> range() {
        return elaborate().misfits().entrySet().stream()
                .filter(misfit -> module.file().parsed().locate(misfit.getKey()).offset() == word.offset())
                .flatMap(misfit -> target(misfit.getKey().eContainer()).stream()
                        .flatMap(symbol -> widen(symbol, misfit.getValue())));
    }

    private Optional<Symbol> target(EObject giver) {
        return giver instanceof Renaming renaming
                ? word.run()
                        .flatMap(snapshot::callee)
                        .flatMap(FoundModule::source)
                        .flatMap(callee -> callee.interfaceSignal(renaming.getFormal()))
                : ImpliedTypes.target(module, giver);
    }

    private static Stream<Fix> widen(Symbol symbol, ValueType needed) {
        ValueType old = symbol.type().orElse(needed);
        ValueType wide = old.hull(needed);
        EObject type = symbol.declaration().element().orElseThrow().eContents().stream()
                .filter(Type.class::isInstance)
                .findAny()
                .orElse(null);
        if (type == null
                || !ValueType.range(-ValueType.MOST_DECLARED, ValueType.MOST_DECLARED)
                        .contains(wide)) {
            return Stream.empty();
        }
        List<Edit> edits = new ArrayList<>();
        if (type instanceof Range range) {
            if (wide.low() != old.low()) {
                edits.add(replace(symbol.module(), range.getLow(), String.valueOf(wide.low())));
            }
            if (wide.high() != old.high()) {
                edits.add(replace(symbol.module(), range.getHigh(), String.valueOf(wide.high())));
            }
        } else {
            edits.add(replace(symbol.module(), type, wide.toString()));
        }
        return Stream.of(Fix.of("Widen " + symbol.name() + " to " + wide, symbol.declaration(), edits));
    }

    /** Whether one of these uses of a name asks for more than a pure signal. */
    boolean needData(List<Word> uses) {
        return uses.stream()
                .map(DataFixes::use)
                .anyMatch(use -> use.getIndex() != null || implied(use).isPresent());
    }

    /** Declares a name with the type and the size that its uses imply. */
    Stream<Fix> declarations(List<Word> uses, boolean emitted) {
        List<NameRef> refs = uses.stream().map(DataFixes::use).toList();
        Optional<ValueType> type = refs.stream()
                .flatMap(use -> implied(use).stream())
                .min(Comparator.comparing((ValueType any) -> !any.isReal()).thenComparing(ValueType.INT::equals));
        String name = word.text();
        boolean isSignal =
                emitted || refs.stream().anyMatch(use -> use.getIndex() != null || use.eContainer() instanceof ValueOf);
        if (isSignal) {
            String declared = LeText.declaration(new SignalDeclaration(name, size(refs), type.map(Valued::of)));
            return (emitted ? Stream.of(NameKind.OUTPUT) : Stream.of(NameKind.INPUT, NameKind.OUTPUT))
                    .map(kind -> declare(kind, declared));
        }
        ValueType own = type.orElse(ValueType.INT);
        Fix variable = declare(NameKind.VARIABLE, LeText.declaration(name, own, own.defaultValue()));
        if (uses.stream().anyMatch(use -> use.role() == Role.ASSIGN)) {
            return Stream.of(variable);
        }
        Fix constant = declare(
                NameKind.CONSTANT, LeText.constant(name, own.format(own.fit(own.isReal() ? Arithmetic.ofReal(1) : 1))));
        return refs.stream().anyMatch(DataFixes::mustBeConstant)
                ? Stream.of(constant)
                : Stream.of(
                        constant,
                        declare(NameKind.PARAMETER, LeText.declaration(name, own, own.defaultValue())),
                        variable);
    }

    private Fix declare(NameKind kind, String declaration) {
        return Fix.of(
                "Declare " + kind.word() + " " + declaration,
                word,
                List.of(Headers.declare(module, kind, declaration)));
    }

    /** Nothing, for a use as a pure signal. */
    private Optional<ValueType> implied(NameRef use) {
        EObject around = use.eContainer();
        if (around instanceof Emitted emitted && emitted.getSignal() == use) {
            return Optional.ofNullable(emitted.getValue()).map(this::typeOf);
        } else if (around instanceof Assign assign && assign.getVariable() == use) {
            return Optional.of(typeOf(assign.getValue()));
        } else if (around instanceof ValueOf value) {
            return Optional.of(ImpliedTypes.wanted(module, value));
        } else if (around instanceof Renaming renaming) {
            return module.words(renaming).stream()
                    .findFirst()
                    .flatMap(Word::run)
                    .flatMap(snapshot::callee)
                    .flatMap(callee -> callee.typeOf(renaming.getFormal()));
        }
        return Optional.of(ImpliedTypes.wanted(module, use)).filter(wanted -> !wanted.isBool() && !isInPre(use));
    }

    private ValueType typeOf(Expression value) {
        return ImpliedTypes.of(module, value)
                .filter(type -> !type.isInteger() || type.low() < type.high())
                .orElse(ValueType.INT);
    }

    /** One more than the greatest index that is written as a number, and at least 2. */
    private static OptionalInt size(List<NameRef> uses) {
        return uses.stream()
                .map(NameRef::getIndex)
                .filter(Objects::nonNull)
                .mapToInt(index -> index instanceof Literal literal
                                && String.valueOf(literal.getDigits()).matches("\\d{1,6}")
                        ? Math.max(2, Integer.parseInt(literal.getDigits()) + 1)
                        : 2)
                .max();
    }

    private static boolean mustBeConstant(NameRef use) {
        EObject part = use;
        while (part.eContainer() instanceof Expression && !(part.eContainer() instanceof NameRef)) {
            part = part.eContainer();
        }
        EObject around = part.eContainer();
        return around instanceof NameRef
                || around instanceof Range
                || around instanceof SignalDecl
                || around instanceof ConstDecl
                || around.eContainer() instanceof ParamSection;
    }

    private static boolean isInPre(NameRef use) {
        return use.eContainer() instanceof Call call && call.getFunction().equals(Builtin.PRE.word());
    }

    private boolean isAtFault(Code code) {
        return elaborate().diagnostics().stream()
                .anyMatch(
                        problem -> problem.code() == code && problem.location().offset() == word.offset());
    }

    private Elaboration elaborate() {
        return Elaboration.of(module.file().parsed(), module.model(), name -> snapshot.callee(module, name)
                .map(FoundModule::signals));
    }

    private static boolean hasValue(Symbol symbol) {
        return symbol.kind().isSignal() && symbol.type().isPresent();
    }

    private static NameRef use(Word name) {
        return (NameRef) name.element().orElseThrow();
    }

    private static Edit replace(ModuleIndex module, EObject element, String text) {
        Location place = module.file().parsed().locate(element);
        return new Edit(place.offset(), place.length(), text);
    }

    private static Word last(List<Word> words) {
        return words.get(words.size() - 1);
    }
}
