package org.lelang.circuit.netlist;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.IntList;

/**
 * The partial order of a netlist, as in PERT planning. A wire's early date is the first level at which it can be
 * evaluated, and its late date the last at which it must be. The wires of one cycle share their dates.
 *
 * <p>A late date is kept as its distance to the end, its <em>height</em>, which stays true when linking adds
 * levels before it.
 */
public final class Dates {
    private final int[] early;
    private final int[] height;
    private final boolean cyclic;
    private final int levels;

    private Dates(int[] early, int[] height, boolean cyclic) {
        this.early = early;
        this.height = height;
        this.cyclic = cyclic;
        int last = 0;
        for (int date : early) {
            last = Math.max(last, date);
        }
        levels = last + 1;
    }

    /** The dates of wires that have no operand and no reader. */
    public static Dates unconnected(int size) {
        return new Dates(new int[size], new int[size], false);
    }

    /** Sorts from scratch. */
    public static Dates sort(Netlist netlist) {
        Components components = new Components(netlist.operands());
        int last = components.count() - 1;
        return new Dates(
                longestPaths(netlist.operands(), components, step -> step),
                longestPaths(netlist.readers(), components, step -> last - step),
                components.anyCyclic());
    }

    /**
     * Dates read from a file, if they are the ones that sorting gives. Without a cycle that is checked wire by wire.
     */
    public static Optional<Dates> restore(Netlist netlist, int[] early, int[] late) {
        int last = Arrays.stream(early).max().orElse(0);
        int[] height = Arrays.stream(late).map(date -> last - date).toArray();
        if (fits(netlist.operands(), early) && fits(netlist.readers(), height)) {
            return Optional.of(new Dates(early, height, false));
        }
        return Optional.of(sort(netlist)).filter(new Dates(early, height, true)::equals);
    }

    /**
     * The dates of a netlist made by laying sorted pieces end to end and then joining some of their wires. Only the
     * dates that a join reaches are moved; the whole is sorted only if it has a cycle.
     *
     * @param readers the wires that gained an operand
     * @param operands the wires that gained a reader
     */
    public static Dates link(Netlist netlist, List<Dates> pieces, BitSet readers, BitSet operands) {
        int[] early = new int[netlist.size()];
        int[] height = new int[netlist.size()];
        int base = 0;
        boolean cyclic = false;
        for (Dates piece : pieces) {
            System.arraycopy(piece.early, 0, early, base, piece.early.length);
            System.arraycopy(piece.height, 0, height, base, piece.height.length);
            base += piece.early.length;
            cyclic |= piece.cyclic;
        }
        Edges downstream = netlist.readers();
        boolean moved = !cyclic
                && move(early, readers, netlist.operands(), downstream)
                && move(height, operands, downstream, netlist.operands());
        return moved ? new Dates(early, height, false) : sort(netlist);
    }

    public int early(int wire) {
        return early[wire];
    }

    public int late(int wire) {
        return levels - 1 - height[wire];
    }

    public int levels() {
        return levels;
    }

    public boolean isCyclic() {
        return cyclic;
    }

    /** The wires by early date: an order of evaluation, if there is no cycle. */
    public int[] order() {
        int[] next = new int[levels + 1];
        for (int date : early) {
            next[date + 1]++;
        }
        for (int level = 1; level < levels; level++) {
            next[level] += next[level - 1];
        }
        int[] order = new int[early.length];
        for (int wire = 0; wire < early.length; wire++) {
            order[next[early[wire]]++] = wire;
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dates dates
                && cyclic == dates.cyclic
                && Arrays.equals(early, dates.early)
                && Arrays.equals(height, dates.height);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(early);
    }

    private static int[] longestPaths(Edges before, Components components, IntUnaryOperator componentAtStep) {
        int[] dates = new int[before.size()];
        for (int step = 0; step < components.count(); step++) {
            int component = componentAtStep.applyAsInt(step);
            int date = 0;
            for (int m = 0; m < components.size(component); m++) {
                int wire = components.member(component, m);
                for (int i = 0; i < before.count(wire); i++) {
                    if (components.of(before.target(wire, i)) != component) {
                        date = Math.max(date, dates[before.target(wire, i)] + 1);
                    }
                }
            }
            for (int m = 0; m < components.size(component); m++) {
                dates[components.member(component, m)] = date;
            }
        }
        return dates;
    }

    /** Dates again, each once, the wires that the seeds reach. Gives false if they hold a cycle. */
    private static boolean move(int[] dates, BitSet seeds, Edges before, Edges after) {
        BitSet reached = (BitSet) seeds.clone();
        IntList region = new IntList();
        seeds.stream().forEach(region::add);
        int[] waitingFor = new int[dates.length];
        for (int head = 0; head < region.size(); head++) {
            int wire = region.get(head);
            for (int i = 0; i < after.count(wire); i++) {
                int next = after.target(wire, i);
                waitingFor[next]++;
                if (!reached.get(next)) {
                    reached.set(next);
                    region.add(next);
                }
            }
        }
        IntList ready = new IntList();
        seeds.stream().filter(wire -> waitingFor[wire] == 0).forEach(ready::add);
        int done = 0;
        while (!ready.isEmpty()) {
            int wire = ready.pop();
            dates[wire] = dateAfter(before, wire, dates);
            done++;
            for (int i = 0; i < after.count(wire); i++) {
                if (--waitingFor[after.target(wire, i)] == 0) {
                    ready.add(after.target(wire, i));
                }
            }
        }
        return done == region.size();
    }

    private static boolean fits(Edges before, int[] dates) {
        return IntStream.range(0, dates.length).allMatch(wire -> dates[wire] == dateAfter(before, wire, dates));
    }

    private static int dateAfter(Edges before, int wire, int[] dates) {
        int date = 0;
        for (int i = 0; i < before.count(wire); i++) {
            date = Math.max(date, dates[before.target(wire, i)] + 1);
        }
        return date;
    }
}
