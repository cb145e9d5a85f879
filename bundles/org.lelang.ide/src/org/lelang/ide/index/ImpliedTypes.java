package org.lelang.ide.index;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.le.Assign;
import org.lelang.syntax.le.Call;
import org.lelang.syntax.le.Chain;
import org.lelang.syntax.le.Comparison;
import org.lelang.syntax.le.Emitted;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.le.Literal;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Negation;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.ValueOf;
import org.lelang.syntax.le.VariableDecl;
import org.lelang.syntax.names.Builtin;

/** The likeliest type of an expression that may be half written, or may name what is not declared yet. */
public final class ImpliedTypes {
    private ImpliedTypes() {}

    /** Nothing, if it is a name that does not tell. Arithmetic gives {@code int} or {@code real}. */
    public static Optional<ValueType> of(ModuleIndex module, Expression written) {
        if (written instanceof Literal literal) {
            return Optional.of(literal.getReal() == null ? ValueType.INT : ValueType.REAL);
        } else if (written instanceof Group group) {
            return of(module, group.getInner());
        } else if (written instanceof ValueOf value) {
            return module.symbolOf(value.getSignal()).flatMap(Symbol::type);
        } else if (written instanceof NameRef use) {
            return module.symbolOf(use)
                    .map(symbol -> symbol.kind().isSignal() ? Optional.of(ValueType.BOOL) : symbol.type())
                    .orElse(Builtin.constant(use.getName()).map(truth -> ValueType.BOOL));
        } else if (written instanceof Call call && call.getFunction().equals(Builtin.PRE.word())) {
            return of(module, call.getArguments().get(0));
        } else if (written instanceof Call call && call.getFunction().equals(Builtin.ROUND.word())) {
            return Optional.of(ValueType.INT);
        } else if (written instanceof Chain || written instanceof Negation || written instanceof Call) {
            return Optional.of(ofArithmetic(module, written));
        }
        return Optional.of(ValueType.BOOL);
    }

    /** What the text around an expression wants of it. */
    public static ValueType wanted(ModuleIndex module, Expression written) {
        EObject around = written.eContainer();
        if (around instanceof Group group) {
            return wanted(module, group);
        } else if (around instanceof Call call && call.getFunction().equals(Builtin.PRE.word())) {
            return wanted(module, call);
        } else if (around instanceof Call call && call.getFunction().equals(Builtin.ROUND.word())) {
            return ValueType.REAL;
        } else if (around instanceof Chain || around instanceof Negation || around instanceof Call) {
            return ofArithmetic(module, around);
        } else if (around instanceof Comparison comparison) {
            return of(module, comparison.getLeft() == written ? comparison.getRight() : comparison.getLeft())
                    .filter(other -> !other.isInteger())
                    .orElse(ValueType.INT);
        }
        return target(module, around)
                .filter(symbol -> written.eContainingFeature() != LePackage.Literals.SIGNAL_DECL__SIZE)
                .flatMap(Symbol::type)
                .orElse(
                        written.eContainingFeature().getName().matches("test|trigger|operands?")
                                ? ValueType.BOOL
                                : ValueType.INT);
    }

    /** What an emission, an assignment or a declaration gives a value to. */
    public static Optional<Symbol> target(ModuleIndex module, EObject element) {
        if (element instanceof Emitted emitted) {
            return module.symbolOf(emitted.getSignal());
        } else if (element instanceof Assign assign) {
            return module.symbolOf(assign.getVariable());
        }
        return element instanceof SignalDecl || element instanceof VariableDecl
                ? module.symbolOf(element)
                : Optional.empty();
    }

    private static ValueType ofArithmetic(ModuleIndex module, EObject operation) {
        return operation.eContents().stream()
                        .flatMap(operand -> of(module, (Expression) operand).stream())
                        .anyMatch(ValueType::isReal)
                ? ValueType.REAL
                : ValueType.INT;
    }
}
