package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lelang.backends.plan.Control;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * Where the step finds each wire, and the expressions that read them. Inputs, registers and packed gates are bits of
 * words. Any other gate has a variable, which holds its token if it has one.
 */
final class Wires {
    /** One lane of a word. */
    record Bit(Expression word, int lane) {}

    private final Circuit circuit;
    private final Control control;
    private final Map<Integer, Bit> bits = new HashMap<>();
    private final Map<Integer, CVariable> variables = new HashMap<>();

    Wires(Circuit circuit, Control control) {
        this.circuit = circuit;
        this.control = control;
    }

    void place(int[] wiresByLane, Expression word) {
        for (int lane = 0; lane < wiresByLane.length; lane++) {
            bits.put(wiresByLane[lane], new Bit(word, lane));
        }
    }

    Optional<Bit> bit(int literal) {
        return Optional.ofNullable(bits.get(Literal.wire(literal)));
    }

    CVariable variable(int wire) {
        ValueType type = circuit.type(Literal.of(wire));
        return variables.computeIfAbsent(
                wire,
                first -> type.isBool()
                        ? new CVariable(CVariable.Kind.BIT, variables.size())
                        : new CVariable(
                                CVariable.Kind.NUMBER,
                                variables.size(),
                                CType.of(type).toString()));
    }

    /** The conjunction of literals, as 0 or 1. Those that share a word are compared at once. */
    Expression all(int... literals) {
        List<Expression> clean = new ArrayList<>();
        List<Expression> dirty = new ArrayList<>();
        Map<Expression, long[]> wanted = new LinkedHashMap<>();
        for (int literal : IntStream.of(literals).flatMap(this::conjuncts).toArray()) {
            Optional<Bit> bit = bit(literal);
            if (bit.isPresent()) {
                wanted.computeIfAbsent(bit.get().word(), first -> new long[2])[literal & 1] |=
                        1L << bit.get().lane();
            } else if (isSelection(literal)) {
                clean.add(any(literal));
            } else if (isStored(literal)) {
                clean.add(Expression.of(variable(Literal.wire(literal))));
            } else {
                dirty.add(Expression.of(variable(Literal.wire(literal))).prefixed("~"));
            }
        }
        List<Expression> differences = new ArrayList<>();
        wanted.forEach((word, masks) -> {
            long ones = masks[0];
            long zeros = masks[1];
            if (Long.bitCount(ones) + Long.bitCount(zeros) == 1) {
                Expression low =
                        word.shifted(-Long.numberOfTrailingZeros(ones | zeros)).prefixed("(unsigned)");
                dirty.add(ones == 0 ? low.prefixed("~") : low);
            } else if ((ones & zeros) != 0) {
                differences.add(word.masked(zeros));
                differences.add(word.prefixed("~").masked(ones));
            } else {
                differences.add((ones == 0 ? word : word.with("^", Expression.of(ones))).masked(ones | zeros));
            }
        });
        if (!differences.isEmpty()) {
            clean.add(Expression.join("|", differences).with("==", Expression.of(0)));
        }
        if (clean.isEmpty()) {
            dirty.add(Expression.of("1"));
        }
        clean.addAll(dirty);
        return Expression.join("&", clean);
    }

    /** The disjunction of at least one literal, as 0 or 1. */
    Expression any(int... literals) {
        List<Expression> terms = new ArrayList<>();
        IntList plainBits = new IntList();
        for (int literal :
                IntStream.of(literals).flatMap(this::disjuncts).distinct().toArray()) {
            if (bit(literal).isPresent() && !Literal.isNegated(literal)) {
                plainBits.add(literal);
            } else {
                terms.add(all(literal));
            }
        }
        if (!plainBits.isEmpty()) {
            terms.add(
                    plainBits.size() == 1
                            ? all(plainBits.get(0))
                            : select(plainBits.toArray()).with("!=", Expression.of(0)));
        }
        return Expression.join("|", terms);
    }

    /** A word that is not 0 if one of these bits or selections is set. */
    Expression select(int... literals) {
        Map<Expression, Long> masks = new LinkedHashMap<>();
        for (int literal : IntStream.of(literals).flatMap(this::disjuncts).toArray()) {
            Bit bit = bit(literal).orElseThrow();
            masks.merge(bit.word(), 1L << bit.lane(), (a, b) -> a | b);
        }
        return Expression.join(
                "|",
                masks.entrySet().stream()
                        .map(mask -> mask.getKey().masked(mask.getValue()))
                        .toList());
    }

    /** Whether a wire is read straight from words, and so has no variable. */
    boolean isAtHand(int wire) {
        return bits.containsKey(wire) || control.selections().of(wire).isPresent();
    }

    private boolean isSelection(int literal) {
        return Literal.isNegated(literal)
                && control.selections().of(Literal.wire(literal)).isPresent();
    }

    private IntStream disjuncts(int literal) {
        return isSelection(literal)
                ? IntStream.of(control.selections().of(Literal.wire(literal)).orElseThrow())
                : IntStream.of(literal);
    }

    private IntStream conjuncts(int literal) {
        return disjuncts(Literal.not(literal)).map(Literal::not);
    }

    private boolean isStored(int literal) {
        return Literal.isNegated(literal) == control.isJoin(Literal.wire(literal));
    }
}
