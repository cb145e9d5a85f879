package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.Assign;
import org.lelang.syntax.le.Emitted;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Effect;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Variable;

/** Elaborates emissions and assignments. */
final class EffectElaborator extends TotalSwitch<Effect> {
    private final Elaborator module;
    private final Locator places;

    EffectElaborator(Elaborator module) {
        this.module = module;
        places = module.places;
    }

    List<Effect> action(@Nullable Action action) {
        if (action == null) {
            return List.of();
        }
        module.requireCommas(action.getSteps(), Assign.class::isInstance, "an assignment");
        return each(action.getSteps());
    }

    @Override
    public Emission caseEmitted(Emitted emitted) {
        NameRef use = emitted.getSignal();
        String name = use.getName();
        Location place = places.of(emitted);
        Optional<Signal> found = module.operands.signal(use, true);
        Signal signal = found.orElseGet(() -> module.names.standIn(name, place));
        Optional<ValueType> type = signal.valued().map(Valued::type);
        Optional<Expr> value = Optional.ofNullable(emitted.getValue())
                .map(written -> module.expressions.stored(written, type.orElse(DeclarationElaborator.BROKEN), name));
        if (signal.kind() == Signal.Kind.INPUT) {
            module.report.add(
                    Code.EMIT_INPUT,
                    places.of(use),
                    name + " is an input, so it cannot be emitted; declare it as an output or a local");
        } else if (type.isPresent() && value.isEmpty()) {
            module.report.add(
                    Code.TYPE,
                    place,
                    name + " carries " + Operations.describe(type.get()) + ", but is emitted with no value; write "
                            + places.quote(use) + "(VALUE)");
        } else if (found.isPresent() && type.isEmpty() && value.isPresent()) {
            module.report.add(
                    Code.TYPE,
                    place,
                    name + " is a pure signal, but is emitted with a value; remove that, or declare it as in '" + name
                            + " : int'");
        }
        return new Emission(place, signal, value);
    }

    @Override
    public Assignment caseAssign(Assign assign) {
        NameRef use = assign.getVariable();
        Location place = places.of(assign);
        Optional<Variable> found = module.operands
                .declared(use, NameKind.VARIABLE::equals, "a variable")
                .flatMap(module.names::of)
                .map(meaning -> ((Meaning.Stored) meaning).variable());
        Variable variable = found.orElseGet(() -> new Variable(0, use.getName(), DeclarationElaborator.BROKEN, place));
        Expr value = module.expressions.stored(assign.getValue(), variable.type(), use.getName());
        found.ifPresent(assigned -> module.shared.use(assigned, places.of(use), true));
        return new Assignment(place, variable, value);
    }
}
