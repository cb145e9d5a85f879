package org.lelang.compiler.interpret;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** The incarnation of each signal at a place of a running module, and so the value of each test there. */
final class Environment implements Expr.Visitor<Xi> {
    private final SourceModule module;
    private final Map<Signal, Broadcast> signals = new IdentityHashMap<>();
    private final Instant instant;
    private final @Nullable Environment outer;

    /** Takes the incarnations of the module's inputs and outputs. */
    Environment(SourceModule module, List<Broadcast> ports, Instant instant) {
        this(module, instant, null);
        for (int i = 0; i < ports.size(); i++) {
            signals.put(module.tree().ports().get(i), ports.get(i));
        }
    }

    private Environment(SourceModule module, Instant instant, @Nullable Environment outer) {
        this.module = module;
        this.instant = instant;
        this.outer = outer;
    }

    Activity startBody() {
        return module.tree().body().match(this::start, automaton -> new AutomatonActivity(automaton, this));
    }

    Activity start(Stmt statement) {
        return statement.accept(new Statements(this));
    }

    Environment withFresh(List<Signal> locals) {
        Environment inner = new Environment(module, instant, this);
        locals.forEach(local -> inner.signals.put(local, new Broadcast(local.name(), instant)));
        return inner;
    }

    /** What the body of a callee sees. */
    Environment inside(Stmt.Run run) {
        return new Environment(
                module.callee(run.callee().name()),
                run.actuals().stream()
                        .map(Optional::orElseThrow)
                        .map(this::find)
                        .toList(),
                instant);
    }

    void emit(Emission emission, Xi runs) {
        find(emission.signal()).emit(runs);
    }

    Xi test(Expr test) {
        return test.accept(this);
    }

    @Override
    public Xi visit(Expr.Tick tick) {
        return Xi.PRESENT;
    }

    @Override
    public Xi visit(Expr.Status status) {
        return find(status.signal()).status();
    }

    @Override
    public Xi visit(Expr.Not not) {
        return test(not.operand()).not();
    }

    @Override
    public Xi visit(Expr.And and) {
        return and.operands().stream().map(this::test).reduce(Xi.PRESENT, Xi::and);
    }

    @Override
    public Xi visit(Expr.Or or) {
        return or.operands().stream().map(this::test).reduce(Xi.ABSENT, Xi::or);
    }

    private Broadcast find(Signal signal) {
        Broadcast incarnation = signals.get(signal);
        return incarnation != null
                ? incarnation
                : Objects.requireNonNull(outer, signal.name()).find(signal);
    }

    @Override
    public Xi visit(Expr.Constant constant) {
        throw new UnsupportedOperationException(constant.origin().name());
    }

    @Override
    public Xi visit(Expr.Value value) {
        throw new UnsupportedOperationException(value.origin().name());
    }

    @Override
    public Xi visit(Expr.PreStatus pre) {
        throw new UnsupportedOperationException(pre.origin().name());
    }

    @Override
    public Xi visit(Expr.PreValue pre) {
        throw new UnsupportedOperationException(pre.origin().name());
    }

    @Override
    public Xi visit(Expr.Read read) {
        throw new UnsupportedOperationException(read.origin().name());
    }

    @Override
    public Xi visit(Expr.Param param) {
        throw new UnsupportedOperationException(param.origin().name());
    }

    @Override
    public Xi visit(Expr.Same same) {
        throw new UnsupportedOperationException(same.origin().name());
    }

    @Override
    public Xi visit(Expr.Operation operation) {
        throw new UnsupportedOperationException(operation.origin().name());
    }
}
