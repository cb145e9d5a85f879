package org.lelang.ide.assist;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lelang.circuit.value.ValueType;
import org.lelang.ide.index.ImpliedTypes;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.index.Word;
import org.lelang.syntax.le.Call;
import org.lelang.syntax.le.Chain;
import org.lelang.syntax.le.Comparison;
import org.lelang.syntax.le.ConstDecl;
import org.lelang.syntax.le.Copies;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Negation;
import org.lelang.syntax.le.ParamSection;
import org.lelang.syntax.le.Range;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.Repeat;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.VariableDecl;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.NameKind;

/**
 * What may start an operand after a word.
 *
 * @param names the kinds of name that the place admits
 */
record WantedOperand(Sort sort, Predicate<NameKind> names) {
    /** Any value may start a test or a bool, since it may be compared. */
    enum Sort {
        TEST,
        BOOL,
        NUMBER,
        INTEGER,
        /** The argument of "pre". */
        SIGNAL
    }

    static WantedOperand after(Word before) {
        EObject element = before.element().orElse(null);
        if (element == null) {
            return new WantedOperand(Sort.TEST, kind -> true);
        }
        return new WantedOperand(
                element instanceof Group ? after(before.previous()).sort() : sort(before, element),
                names(before, element));
    }

    boolean takesStatus() {
        return (takesTest() || sort == Sort.SIGNAL) && names.test(NameKind.INPUT);
    }

    boolean takesTest() {
        return sort == Sort.TEST || sort == Sort.BOOL;
    }

    /** Whether it takes the value of a name. */
    boolean takes(NameKind kind, ValueType type) {
        return names.test(kind)
                && switch (sort) {
                    case TEST, BOOL -> true;
                    case NUMBER -> !type.isBool();
                    case INTEGER -> type.isInteger();
                    case SIGNAL -> kind.isSignal();
                };
    }

    boolean takes(Builtin builtin) {
        if (builtin == Builtin.PRE) {
            return sort != Sort.SIGNAL && names.test(NameKind.INPUT);
        }
        return builtin.isFunction() ? sort != Sort.SIGNAL : takesTest();
    }

    private static Sort sort(Word before, EObject element) {
        if (element instanceof Call call) {
            return call.getFunction().equals(Builtin.PRE.word()) ? Sort.SIGNAL : Sort.NUMBER;
        } else if (element instanceof Comparison comparison) {
            return ImpliedTypes.of(before.module(), comparison.getLeft())
                            .filter(ValueType::isBool)
                            .isPresent()
                    ? Sort.BOOL
                    : Sort.NUMBER;
        } else if (element instanceof Chain || element instanceof Negation) {
            return Sort.NUMBER;
        } else if (opensInteger(before, element) || element instanceof Repeat) {
            return Sort.INTEGER;
        }
        return ImpliedTypes.target(before.module(), element)
                .flatMap(Symbol::type)
                .map(type -> type.isBool() ? Sort.BOOL : type.isReal() ? Sort.NUMBER : Sort.INTEGER)
                .orElse(element instanceof ConstDecl ? Sort.BOOL : Sort.TEST);
    }

    /** Whether an index, a size or the end of a range follows. */
    private static boolean opensInteger(Word before, EObject element) {
        return element instanceof Range
                || element instanceof Copies
                || before.is("[") && (element instanceof NameRef || element instanceof SignalDecl)
                || before.is(":") && (element instanceof SignalDecl || element instanceof VariableDecl);
    }

    private static Predicate<NameKind> names(Word before, EObject element) {
        boolean isConstant = opensInteger(before, element);
        EObject part = element;
        for (; part instanceof Expression; part = part.eContainer()) {
            isConstant |= part.eContainer() instanceof NameRef;
        }
        if (isConstant
                || part instanceof Range
                || part instanceof SignalDecl
                || part instanceof ConstDecl
                || part.eContainer() instanceof ParamSection) {
            return NameKind::isConstant;
        }
        return kind -> EcoreUtil2.getContainerOfType(element, Renaming.class) == null
                || kind.isConstant()
                || kind == NameKind.PARAMETER;
    }
}
