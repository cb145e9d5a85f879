package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lelang.base.Code;
import org.lelang.base.Location;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.le.Assign;
import org.lelang.syntax.le.Call;
import org.lelang.syntax.le.Emitted;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.ValueOf;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;

/** Elaborates the uses of names. Each gives nothing if it has an error, or if the name's declaration has. */
final class Operands {
    private final Elaborator module;
    private final Locator places;
    private final Report report;
    private Predicate<NameKind> admitted = kind -> true;
    private String rule = "";

    Operands(Elaborator module) {
        this.module = module;
        places = module.places;
        report = module.report;
    }

    /** Elaborates an expression in which a rule admits only names of some kinds. */
    <T> T only(Predicate<NameKind> kinds, String why, Supplier<T> expression) {
        Predicate<NameKind> outerKinds = admitted;
        String outerRule = rule;
        admitted = kinds;
        rule = why;
        T result = expression.get();
        admitted = outerKinds;
        rule = outerRule;
        return result;
    }

    boolean admits(Expression use, NameKind kind) {
        if (!admitted.test(kind)) {
            String what = kind.isSignal() ? "a signal" : kind.withArticle();
            report.add(
                    Code.TYPE, places.of(use), rule + ", but " + places.quote(use) + " is " + what + "; use a 'Const'");
        }
        return admitted.test(kind);
    }

    Optional<Expr> name(NameRef use) {
        Location place = places.of(use);
        Optional<Builtin> truth = builtin(use);
        if (truth.isPresent()) {
            return Optional.<Expr>of(
                            Operations.constant(place, ValueType.BOOL, Arithmetic.ofBool(truth.get() == Builtin.TRUE)))
                    .filter(value -> isWithoutIndex(use));
        }
        return module.names.find(use).flatMap(declared -> {
            if (declared.kind().isSignal()) {
                return signal(use, false).map(signal -> new Expr.Status(place, signal));
            }
            return admits(use, declared.kind()) && isWithoutIndex(use)
                    ? module.names.of(declared).flatMap(meaning -> value(meaning, place))
                    : Optional.empty();
        });
    }

    private Optional<Expr> value(Meaning meaning, Location place) {
        Expr value;
        if (meaning instanceof Meaning.Fixed constant) {
            value = Operations.constant(place, constant.type(), constant.value());
        } else if (meaning instanceof Meaning.Setting setting) {
            value = new Expr.Param(place, setting.number(), setting.parameter().type());
        } else {
            Expr.Read read = new Expr.Read(place, ((Meaning.Stored) meaning).variable());
            module.shared.use(read.variable(), place, false);
            value = read;
        }
        return Optional.of(value).filter(known -> !known.type().equals(DeclarationElaborator.BROKEN));
    }

    Optional<Expr> pre(Call call) {
        Expression argument = call.getArguments().get(0);
        if (argument instanceof ValueOf value) {
            return valued(value).map(signal -> new Expr.PreValue(places.of(call), signal));
        } else if (argument instanceof NameRef use) {
            return signal(use, false).map(signal -> new Expr.PreStatus(places.of(call), signal));
        }
        report.add(
                Code.TYPE,
                places.of(argument),
                "pre takes a signal or its value, but " + places.quote(argument)
                        + " is neither; write pre(S) or pre(?S)");
        return Optional.empty();
    }

    Optional<Signal> valued(ValueOf value) {
        Optional<Signal> signal = signal(value.getSignal(), false);
        if (signal.filter(found -> found.valued().isEmpty()).isPresent()) {
            String name = value.getSignal().getName();
            report.add(
                    Code.TYPE,
                    places.of(value),
                    name + " is a pure signal, which has no value; remove the '?', or declare it as in '" + name
                            + " : int'");
            return Optional.empty();
        }
        return signal.filter(found -> !found.type().equals(DeclarationElaborator.BROKEN));
    }

    /** One signal: not a whole array. */
    Optional<Signal> signal(NameRef use, boolean emits) {
        return signals(use, emits).flatMap(found -> {
            if (found.declared().size().isEmpty()) {
                return Optional.of(found.elements().get(0));
            }
            report.add(
                    Code.TYPE,
                    places.of(use),
                    use.getName() + " is an array, but one signal is needed here; name an element, as in "
                            + found.declared().element(0));
            return Optional.empty();
        });
    }

    /** A signal, an element as if it were declared alone, or a whole array. */
    Optional<Meaning.Signals> signals(NameRef use, boolean emits) {
        Optional<Meaning.Signals> whole = declared(use, NameKind::isSignal, "a signal")
                .filter(declared -> admits(use, declared.kind()))
                .flatMap(declared -> signals(declared, emits));
        if (use.getIndex() == null) {
            return whole;
        }
        OptionalLong index = module.expressions.integer(use.getIndex(), "an index");
        return whole.filter(
                        found -> index.isPresent() && (found.declared().size().isPresent() || isWithoutIndex(use)))
                .map(array -> element(use, array, index.getAsLong()));
    }

    Optional<Meaning.Signals> signals(Declaration declared, boolean emits) {
        (emits ? module.names.emitted : module.names.read).add(declared);
        return module.names.of(declared).map(Meaning.Signals.class::cast).filter(found -> !found.elements()
                .isEmpty());
    }

    /** The declaration, if it is of the kind that is needed. */
    Optional<Declaration> declared(NameRef use, Predicate<NameKind> fits, String needed) {
        boolean isBuiltin = builtin(use).isPresent();
        Optional<Declaration> declared = isBuiltin ? Optional.empty() : module.names.find(use);
        NameKind kind = declared.isPresent() ? declared.get().kind() : NameKind.CONSTANT;
        if ((isBuiltin || declared.isPresent()) && !fits.test(kind)) {
            report.add(
                    Code.TYPE,
                    places.of(use),
                    use.getName() + " is " + kind.withArticle() + ", but " + needed + " is needed here; "
                            + advise(use, kind));
            return Optional.empty();
        }
        return declared;
    }

    private static String advise(NameRef use, NameKind kind) {
        if (use.eContainer() instanceof Assign) {
            return kind.isSignal()
                    ? "a signal gets a value by 'emit " + use.getName() + "(...)'"
                    : "copy it into a 'var'";
        } else if (use.eContainer() instanceof ValueOf) {
            return "remove the '?'";
        }
        return kind == NameKind.VARIABLE && use.eContainer() instanceof Emitted
                ? "assign it with '" + use.getName() + " := ...'"
                : "emit its value on a signal, and name that";
    }

    private Meaning.Signals element(NameRef use, Meaning.Signals array, long index) {
        int last = array.elements().size() - 1;
        if (index < 0 || index > last) {
            report.add(
                    Code.RANGE,
                    places.of(use.getIndex()),
                    "the index is " + index + ", but " + use.getName() + " has the elements 0.." + last
                            + "; change it, or rule it out with an 'if' on constants alone");
        }
        Signal element = array.elements().get((int) Math.max(0, Math.min(last, index)));
        return new Meaning.Signals(
                new SignalDeclaration(element.name(), OptionalInt.empty(), element.valued()), List.of(element));
    }

    private boolean isWithoutIndex(NameRef use) {
        if (use.getIndex() != null) {
            report.add(
                    Code.TYPE,
                    places.of(use),
                    use.getName() + " is no array, so it takes no index; remove the brackets");
        }
        return use.getIndex() == null;
    }

    private Optional<Builtin> builtin(NameRef use) {
        return module.bindings.at(use).isPresent() ? Optional.empty() : Builtin.constant(use.getName());
    }
}
