package org.lelang.simulation.breakpoints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Track;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;

/**
 * Works a test out from the instants of a run. What is ⊥, or a variable whose statement is not active, has no value,
 * and nor has what needs it. A test does not fault.
 */
final class ConditionReader implements Expr.Visitor<Function<Reaction, OptionalLong>> {
    private final Reading reading;
    private final List<Consumer<Optional<Reaction>>> memories = new ArrayList<>();
    private final Function<Reaction, OptionalLong> whole;

    ConditionReader(Expr test, Reading reading) {
        this.reading = reading;
        whole = test.accept(this);
    }

    /** Takes the instant before the one that is to be judged, if there is one. */
    void remember(Optional<Reaction> previous) {
        memories.forEach(memory -> memory.accept(previous));
    }

    boolean holds(Reaction reaction) {
        return truth(whole.apply(reaction)) == Xi.PRESENT;
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Tick tick) {
        return reaction -> of(Xi.PRESENT);
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Constant constant) {
        return reaction -> OptionalLong.of(constant.value());
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Status status) {
        return status(status.signal());
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Value value) {
        return value(value.signal());
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.PreStatus pre) {
        return past(status(pre.signal()), of(Xi.ABSENT));
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.PreValue pre) {
        return past(value(pre.signal()), OptionalLong.empty());
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Read read) {
        return new Track.OfGauge(reading.variable(read.variable().name()))::read;
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Param param) {
        throw new IllegalStateException("a test's parameters are declared as constants");
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Not not) {
        return not.operand().accept(this).andThen(value -> of(truth(value).not()));
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.And and) {
        return join(and.operands(), Xi.PRESENT, Xi::and);
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Or or) {
        return join(or.operands(), Xi.ABSENT, Xi::or);
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Same same) {
        return apply(Operator.EQUAL, false, List.of(same.left(), same.right()));
    }

    @Override
    public Function<Reaction, OptionalLong> visit(Expr.Operation operation) {
        return apply(operation.operator(), operation.isOnReals(), operation.operands());
    }

    private Function<Reaction, OptionalLong> status(Signal signal) {
        int[] points = reading.signals(signal.name()).stream()
                .flatMapToInt(watch -> Arrays.stream(watch.points()))
                .toArray();
        return reaction -> of(reaction.any(points));
    }

    private Function<Reaction, OptionalLong> value(Signal signal) {
        return new Track.OfValue(reading.signals(signal.name()).get(0))::read;
    }

    private Function<Reaction, OptionalLong> past(Function<Reaction, OptionalLong> now, OptionalLong atFirst) {
        OptionalLong[] last = {atFirst};
        memories.add(previous -> last[0] = previous.map(now).orElse(atFirst));
        return reaction -> last[0];
    }

    private Function<Reaction, OptionalLong> apply(Operator operator, boolean real, List<Expr> operands) {
        Function<Reaction, OptionalLong> first = operands.get(0).accept(this);
        Function<Reaction, OptionalLong> second = operands.size() == 1
                ? reaction -> OptionalLong.of(0)
                : operands.get(1).accept(this);
        return reaction -> {
            OptionalLong a = first.apply(reaction);
            OptionalLong b = second.apply(reaction);
            return a.isEmpty() || b.isEmpty()
                    ? OptionalLong.empty()
                    : OptionalLong.of(Arithmetic.apply(operator, real, a.getAsLong(), b.getAsLong()));
        };
    }

    private Function<Reaction, OptionalLong> join(List<Expr> tests, Xi neutral, BinaryOperator<Xi> gate) {
        List<Function<Reaction, OptionalLong>> operands =
                tests.stream().map(test -> test.accept(this)).toList();
        return reaction -> {
            Xi soFar = neutral;
            for (Function<Reaction, OptionalLong> operand : operands) {
                soFar = gate.apply(soFar, truth(operand.apply(reaction)));
            }
            return of(soFar);
        };
    }

    private static Xi truth(OptionalLong value) {
        return value.isEmpty() ? Xi.BOTTOM : Xi.of(value.getAsLong() != 0);
    }

    private static OptionalLong of(Xi truth) {
        return truth.def() ? OptionalLong.of(Arithmetic.ofBool(truth.val())) : OptionalLong.empty();
    }
}
