package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;

/**
 * Brings literals into the lanes of a word. It is right for any literals; it is fast when they are bits of few words,
 * in their order, or one value in many lanes.
 */
final class Gather {
    /** Moves the chosen bits of a word, which must leave their landing places free. */
    static final String HELPERS =
            """
            #ifndef LE_SLIDES
            #define LE_SLIDES
            static inline uint64_t le_down(uint64_t word, uint64_t bits, int distance)
            {
                return (word & ~bits) | (word & bits) >> distance;
            }

            static inline uint64_t le_up(uint64_t word, uint64_t bits, int distance)
            {
                return (word & ~bits) | (word & bits) << distance;
            }
            #endif""";

    /** A bit that goes to this many lanes is spread over them at once. */
    private static final int SPREAD_LANES = 3;

    private static final int SLIDES = 6;

    private final Wires wires;
    private final long unused;
    private final Map<Integer, Long> lanesOfLiteral = new LinkedHashMap<>();

    /** The unused lanes may hold anything; any other that gets no literal is 0. */
    Gather(Wires wires, long unused) {
        this.wires = wires;
        this.unused = unused;
    }

    static boolean callsHelper(Expression value) {
        return value.pattern().contains("le_down(") || value.pattern().contains("le_up(");
    }

    /** A lane that gets several literals holds their disjunction. */
    void add(int lane, int literal) {
        if (literal != Literal.FALSE) {
            lanesOfLiteral.merge(literal, 1L << lane, (a, b) -> a | b);
        }
    }

    /** Words whose disjunction is the result. */
    List<Expression> terms() {
        List<Expression> terms = new ArrayList<>();
        Map<Long, IntList> spread = new LinkedHashMap<>();
        Map<Expression, Map<Integer, Long>> moves = new LinkedHashMap<>();
        lanesOfLiteral.forEach((literal, lanes) -> {
            Optional<Wires.Bit> bit = wires.bit(literal);
            if (literal == Literal.TRUE) {
                terms.add(Expression.of(lanes));
            } else if (bit.isEmpty() || Long.bitCount(lanes) >= SPREAD_LANES) {
                spread.computeIfAbsent(lanes, first -> new IntList()).add(literal);
            } else {
                Expression word = Literal.isNegated(literal)
                        ? bit.get().word().prefixed("~")
                        : bit.get().word();
                Map<Integer, Long> byDistance = moves.computeIfAbsent(word, first -> new TreeMap<>());
                lanes(lanes).forEach(lane -> byDistance.merge(lane - bit.get().lane(), 1L << lane, (a, b) -> a | b));
            }
        });
        moves.forEach((word, byDistance) -> slide(word, byDistance)
                .ifPresentOrElse(
                        terms::add,
                        () -> byDistance.forEach((distance, lanes) ->
                                terms.add(word.shifted(distance).masked(keep(lanes))))));
        spread.forEach((lanes, literals) -> {
            Expression bit = wires.any(literals.toArray()).prefixed("(uint64_t)");
            terms.add(
                    Long.bitCount(lanes) == 1
                            ? bit.shifted(Long.numberOfTrailingZeros(lanes))
                            : Expression.of(0).with("-", bit).masked(keep(lanes)));
        });
        return terms;
    }

    private long keep(long lanes) {
        return (lanes | unused) == -1 ? -1 : lanes;
    }

    /**
     * Moves bits by many distances in few steps: by the least of them, then by each power of two in what is left. That
     * serves signals that are declared in turns. There is no result if two bits would meet on the way.
     */
    private static Optional<Expression> slide(Expression word, Map<Integer, Long> byDistance) {
        if (byDistance.size() <= SLIDES) {
            return Optional.empty();
        }
        Map<Integer, Integer> targetOfSource = new TreeMap<>();
        byDistance.forEach(
                (distance, lanes) -> lanes(lanes).forEach(lane -> targetOfSource.put(lane - distance, lane)));
        int[] at = targetOfSource.keySet().stream().mapToInt(Integer::intValue).toArray();
        int[] to = targetOfSource.values().stream().mapToInt(Integer::intValue).toArray();
        int least = to[0] - at[0];
        boolean up = to[to.length - 1] - at[at.length - 1] > least;
        if (at.length != byDistance.values().stream().mapToInt(Long::bitCount).sum()) {
            return Optional.empty();
        }
        // Bits that draw together slide before the common shift, and those that part after it, to stay in the word.
        Expression moved = word.masked(mask(IntStream.of(at))).shifted(up ? least : 0);
        int[] left = IntStream.range(0, at.length)
                .map(i -> (to[i] - at[i] - least) * (up ? 1 : -1))
                .toArray();
        if (IntStream.of(left).anyMatch(distance -> distance < 0 || distance >= Long.SIZE)) {
            return Optional.empty();
        }
        Arrays.setAll(at, i -> at[i] + (up ? least : 0));
        for (int slide = 0; slide < SLIDES; slide++) {
            int distance = 1 << (up ? SLIDES - 1 - slide : slide);
            long bits = mask(IntStream.range(0, at.length)
                    .filter(i -> (left[i] & distance) != 0)
                    .map(i -> at[i]));
            Arrays.setAll(at, i -> at[i] + (left[i] & distance) * (up ? 1 : -1));
            if (IntStream.of(at).anyMatch(lane -> lane < 0 || lane >= Long.SIZE)
                    || Long.bitCount(mask(IntStream.of(at))) != at.length) {
                return Optional.empty();
            }
            moved = bits == 0
                    ? moved
                    : moved.passedTo(up ? "le_up" : "le_down", Expression.hex(bits) + ", " + distance);
        }
        return Optional.of(moved.shifted(up ? 0 : least));
    }

    private static IntStream lanes(long mask) {
        return BitSet.valueOf(new long[] {mask}).stream();
    }

    private static long mask(IntStream lanes) {
        return lanes.mapToLong(lane -> 1L << lane).reduce(0, (a, b) -> a | b);
    }
}
