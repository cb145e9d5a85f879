package org.lelang.compiler.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;

/** The values of the inputs that are worth trying on some tests. */
final class InputSamples {
    private static final int MOST = 512;

    /** All the values of a range up to this wide are tried. */
    private static final int NARROW = 16;

    private InputSamples() {}

    /**
     * For each input whose value is among these nodes: those at and beside the constants that it meets, and its ends.
     */
    static Map<Signal, List<Long>> of(List<Construct> nodes) {
        Map<Signal, TreeSet<Double>> met = new LinkedHashMap<>();
        for (Construct node : nodes) {
            if (node instanceof Expr.Value
                    || node instanceof Expr.Operation test && test.type().isBool()) {
                List<Construct> parts = node.all();
                List<Double> constants = parts.stream()
                        .flatMap(part -> part instanceof Expr.Constant constant
                                ? Stream.of(
                                        constant.type().isReal()
                                                ? Arithmetic.real(constant.value())
                                                : (double) constant.value())
                                : Stream.empty())
                        .limit(MOST)
                        .toList();
                for (Construct part : parts) {
                    if (part instanceof Expr.Value read && read.signal().kind() == Signal.Kind.INPUT) {
                        met.computeIfAbsent(read.signal(), fresh -> new TreeSet<>(Set.of(0.0)))
                                .addAll(constants);
                    }
                }
            }
        }
        Map<Signal, List<Long>> samples = new LinkedHashMap<>();
        met.forEach((input, constants) -> samples.put(
                input,
                around(constants, input.type()).distinct().limit(MOST).boxed().toList()));
        return samples;
    }

    /** Takes an expression of constants, operations and these values. */
    static long evaluate(Expr expr, Map<Signal, Long> values) {
        if (expr instanceof Expr.Operation operation) {
            List<Expr> operands = operation.operands();
            long first = evaluate(operands.get(0), values);
            return Arithmetic.apply(
                    operation.operator(),
                    operation.isOnReals(),
                    first,
                    operands.size() == 1 ? first : evaluate(operands.get(1), values));
        }
        return expr instanceof Expr.Value read
                ? Objects.requireNonNull(values.get(read.signal()))
                : ((Expr.Constant) expr).value();
    }

    private static LongStream around(TreeSet<Double> constants, ValueType type) {
        if (type.isReal()) {
            return constants.stream()
                    .flatMap(at -> Stream.of(
                            at, at - 1, at + 1, at / 2 + Objects.requireNonNullElse(constants.higher(at), at) / 2))
                    .mapToLong(Arithmetic::ofReal);
        } else if (type.high() - type.low() < NARROW) {
            return LongStream.rangeClosed(type.low(), type.high());
        }
        return LongStream.concat(
                constants.stream()
                        .mapToLong(at -> type.fit(Math.round(at)))
                        .flatMap(at -> LongStream.of(at, at - 1, at + 1))
                        .map(type::fit),
                LongStream.of(type.low(), type.high()));
    }
}
