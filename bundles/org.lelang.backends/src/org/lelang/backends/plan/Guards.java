package org.lelang.backends.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;

/**
 * Chooses the regions that are worth a test. A test that the processor cannot foresee costs as much as dozens of gates,
 * so the circuit is first run on seeded random inputs, 64 runs at a time, to see how often each condition holds and
 * changes. There a comparison of numbers is a toss of a coin.
 */
final class Guards {
    private static final int TEST_COST = 4;
    private static final int SURPRISE_COST = 40;
    /** Well within the 127 levels of blocks that a C compiler must take. */
    private static final int MOST_DEPTH = 16;

    private static final int MOST_INSTANTS = 256;
    private static final int FEWEST_INSTANTS = 8;
    private static final int GATE_VISITS = 10_000_000;
    /** In these runs an input is present an eighth of the time, and in the others half of it. */
    private static final long QUIET_RUNS = 0xFFFF;

    private final Circuit circuit;
    private final List<Region> regions;
    private final int[] parents;
    private final long[] held;
    private final long[] changed;

    /** Takes the regions each after its parent, with none tested but the root. */
    Guards(Circuit circuit, List<Region> all) {
        this.circuit = circuit;
        regions = all;
        Map<Region, Integer> numbers = new HashMap<>();
        regions.forEach(region -> numbers.put(region, numbers.size()));
        parents = regions.stream()
                .mapToInt(region -> numbers.getOrDefault(region.parent(), 0))
                .toArray();
        held = new long[regions.size()];
        changed = new long[regions.size()];
    }

    void choose() {
        if (regions.stream().skip(1).allMatch(region -> region.weight <= TEST_COST)) {
            return;
        }
        profile();
        int[] nearest = new int[regions.size()];
        int[] depth = new int[regions.size()];
        for (int i = 1; i < regions.size(); i++) {
            int outer = nearest[parents[i]];
            boolean tested = depth[outer] < MOST_DEPTH && pays(i, outer);
            nearest[i] = tested ? i : outer;
            depth[i] = depth[outer] + 1;
            regions.get(i).guarded = regions.get(nearest[i]);
        }
    }

    /** The counts start from a guess, which decides for the regions that the runs never reached. */
    private boolean pays(int region, int outer) {
        long tests = held[outer] + 8;
        long skips = tests - (held[region] + 3);
        long surprises = 1 + Math.min(changed[region], Math.min(held[region], skips));
        return skips * regions.get(region).weight > tests * TEST_COST + surprises * SURPRISE_COST;
    }

    private void profile() {
        Random random = new Random(0);
        int[] tokens = regions.stream()
                .mapToInt(region -> region.token().orElse(Literal.FALSE))
                .toArray();
        tokens[0] = Literal.TRUE;
        long[] values = new long[circuit.size()];
        long[] state = new long[circuit.registerCount()];
        Arrays.setAll(state, register -> circuit.initial(register) ? -1 : 0);
        long[] before = new long[tokens.length];
        long[] now = new long[tokens.length];
        int instants = Math.max(FEWEST_INSTANTS, Math.min(MOST_INSTANTS, GATE_VISITS / circuit.size()));
        for (int instant = 0; instant < instants; instant++) {
            for (int input = 0; input < circuit.inputCount(); input++) {
                values[circuit.inputWire(input)] =
                        random.nextLong() & (random.nextLong() & random.nextLong() | ~QUIET_RUNS);
            }
            System.arraycopy(state, 0, values, circuit.registerWire(0), state.length);
            for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
                values[wire] = circuit.isWordGate(wire)
                        ? random.nextLong()
                        : read(values, circuit.left(wire)) & read(values, circuit.right(wire));
            }
            Arrays.setAll(state, register -> read(values, circuit.next(register)));
            Arrays.fill(now, 0);
            for (int i = tokens.length - 1; i >= 0; i--) {
                now[i] |= read(values, tokens[i]);
                now[parents[i]] |= now[i];
                held[i] += Long.bitCount(now[i]);
                changed[i] += Long.bitCount(now[i] ^ before[i]);
                before[i] = now[i];
            }
        }
    }

    private static long read(long[] values, int literal) {
        return values[Literal.wire(literal)] ^ -(literal & 1);
    }
}
