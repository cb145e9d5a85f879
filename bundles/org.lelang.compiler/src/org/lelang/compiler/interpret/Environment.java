package org.lelang.compiler.interpret;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Location;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Assignment;
import org.lelang.syntax.tree.Effect;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;
import org.lelang.syntax.tree.Variable;

/** The incarnation of each signal and variable at a place of a running module, and its parameters. */
final class Environment {
    private final SourceModule module;
    private final Instant instant;
    private final Broadcast tick;
    private final long[] parameters;
    private final Map<Signal, Broadcast> signals = new IdentityHashMap<>(2);
    private final Map<Variable, Cell> variables = new IdentityHashMap<>(2);
    private final @Nullable Environment outer;

    /** Takes the incarnations of the module's inputs and outputs. Its parameters have their defaults. */
    Environment(SourceModule module, List<Broadcast> ports, Broadcast tick, Instant instant) {
        this.module = module;
        this.instant = instant;
        this.tick = tick;
        outer = null;
        parameters = module.tree().signals().parameters().stream()
                .mapToLong(Parameter::defaultValue)
                .toArray();
        for (int i = 0; i < ports.size(); i++) {
            signals.put(module.tree().ports().get(i), ports.get(i));
        }
    }

    private Environment(Environment outer) {
        this.outer = outer;
        module = outer.module;
        instant = outer.instant;
        tick = outer.tick;
        parameters = outer.parameters;
    }

    ModuleTree tree() {
        return module.tree();
    }

    Instant instant() {
        return instant;
    }

    Activity start(Stmt statement) {
        return statement.accept(new Statements(this));
    }

    Environment withFresh(List<Signal> locals, List<Assignment> initials) {
        Environment inner = new Environment(this);
        locals.forEach(local -> inner.signals.put(local, new Broadcast(local, instant)));
        initials.forEach(initial -> inner.variables.put(initial.variable(), new Cell()));
        return inner;
    }

    /** What the body of a callee sees. */
    Environment inside(Stmt.Run run) {
        return new Environment(
                module.callee(run.callee().name()),
                run.actuals().stream()
                        .map(actual -> actual.map(this::find).orElse(tick))
                        .toList(),
                tick,
                instant);
    }

    /** Gives a callee's parameters their values, which depend on nothing that can be unknown. */
    void set(Environment callee, Stmt.Run run, Flow at) {
        for (int i = 0; i < run.settings().size(); i++) {
            Expr setting = run.settings().get(i);
            callee.parameters[i] = fitted(
                            setting, run.callee().parameters().get(i).type(), setting.location(), at)
                    .orElseThrow();
        }
    }

    long parameter(int number) {
        return parameters[number];
    }

    OptionalLong value(Expr expr, Flow at) {
        return expr.accept(new Evaluator(this, at.store(), at.isSure()));
    }

    Xi test(Expr test, Flow at) {
        return Evaluator.truth(value(test, at));
    }

    /** Runs the steps of an action from left to right. */
    Flow perform(List<? extends Effect> effects, Flow in) {
        Flow flow = in;
        for (Effect effect : in.isPossible() ? effects : List.<Effect>of()) {
            flow = effect instanceof Emission emission ? emit(emission, flow) : assign((Assignment) effect, flow);
        }
        return flow;
    }

    Broadcast find(Signal signal) {
        Broadcast incarnation = signals.get(signal);
        return incarnation != null
                ? incarnation
                : Objects.requireNonNull(outer, signal.name()).find(signal);
    }

    Cell find(Variable variable) {
        Cell incarnation = variables.get(variable);
        return incarnation != null
                ? incarnation
                : Objects.requireNonNull(outer, variable.name()).find(variable);
    }

    private Flow emit(Emission emission, Flow at) {
        Signal signal = emission.signal();
        find(signal)
                .emit(
                        at.runs(),
                        emission.value()
                                .map(value -> fitted(value, signal.type(), emission.location(), at))
                                .orElse(OptionalLong.empty()));
        return at;
    }

    private Flow assign(Assignment assignment, Flow at) {
        Cell cell = find(assignment.variable());
        OptionalLong value = fitted(assignment.value(), assignment.variable().type(), assignment.location(), at);
        if (at.isSure()) {
            instant.assign(cell, value);
        }
        return at.store().read(cell).equals(value) && at.isSure()
                ? at
                : at.with(at.store().then(cell, value));
    }

    private OptionalLong fitted(Expr expr, ValueType type, Location place, Flow at) {
        OptionalLong value = value(expr, at);
        if (value.isEmpty() || type.contains(value.getAsLong())) {
            return value;
        } else if (at.isSure()) {
            instant.report(Fault.OVERFLOW, place);
        }
        return OptionalLong.of(type.fit(value.getAsLong()));
    }
}
