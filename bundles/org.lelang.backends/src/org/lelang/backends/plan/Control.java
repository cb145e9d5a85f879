package org.lelang.backends.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.netlist.Literal;

/**
 * Finds the flow of control in the gates that stand alone. A token is a literal that is false whenever its home region
 * is idle:
 *
 * <ul>
 *   <li>a register, at home in its group;
 *   <li>a conjunction with a token among its operands, at home in that token's own region;
 *   <li>a join, the disjunction of tokens, at home in the innermost region that holds all of theirs.
 * </ul>
 *
 * So code that skips an idle region, and leaves its tokens false, is right.
 */
public final class Control {
    /** Long lists of registers or callees are grouped by this many, so that one test skips several. */
    private static final int GROUP_SIZE = 8;

    private static final int STORE_WEIGHT = 2;

    private final Gates gates;
    private final Selections selections;
    private final Region root = new Region();
    /** Each after its parent. */
    private final List<Region> regions = new ArrayList<>(List.of(root));
    /** By wire, the region of its token, or the root if it has none. */
    private final Region[] regionOf;

    private final IntList registers = new IntList();

    /** With {@code skipping} off, no region is tested and all the logic lies in the root. */
    public Control(Gates gates, Packs packs, boolean skipping) {
        this.gates = gates;
        selections = new Selections(gates, packs);
        Circuit circuit = gates.circuit();
        regionOf = new Region[circuit.size()];
        Arrays.fill(regionOf, root);
        groupRegisters(packs);
        IntStream.of(gates.wires())
                .filter(wire -> !packs.isPacked(wire) && !gates.isWord(wire))
                .forEach(this::classify);
        IntStream.concat(
                        IntStream.range(0, circuit.registerCount()).map(circuit::next),
                        IntStream.range(0, circuit.outputCount()).map(circuit::output))
                .filter(this::isToken)
                .forEach(token -> regionOf[Literal.wire(token)].weight += STORE_WEIGHT);
        for (int i = regions.size() - 1; i > 0; i--) {
            Region region = regions.get(i);
            region.parent().weight += region.weight;
            region.parent().from = Math.min(region.parent().from, region.from);
            region.parent().to = Math.max(region.parent().to, region.to);
            region.guarded = root;
        }
        if (skipping) {
            new Guards(circuit, regions).choose();
        }
    }

    public Selections selections() {
        return selections;
    }

    public Region root() {
        return root;
    }

    /** The wires of the registers that stand alone, with those of each group side by side. */
    public int[] registers() {
        return registers.toArray();
    }

    public int[] registers(Region group) {
        return IntStream.range(group.from, group.to).map(registers::get).toArray();
    }

    public boolean isToken(int literal) {
        return regionOf[Literal.wire(literal)].token().orElse(Literal.not(literal)) == literal;
    }

    /** Whether a gate's negation is the disjunction of tokens. */
    public boolean isJoin(int wire) {
        return isToken(Literal.not(Literal.of(wire)));
    }

    /** The innermost tested region outside which a literal is sure to be false. */
    public Region reach(int literal) {
        return isToken(literal) ? regionOf[Literal.wire(literal)].guarded : root;
    }

    /** The innermost tested region in which a gate may be evaluated, wherever it is read. */
    public Region home(int wire) {
        return regionOf[wire].outer();
    }

    /** Whether a wire is the condition of a tested region. */
    public boolean isGuard(int wire) {
        return !regionOf[wire].isRoot() && regionOf[wire].guarded == regionOf[wire];
    }

    /** Whether a literal is true in a region, being the condition of that or of one around it. */
    public boolean holdsIn(int literal, Region region) {
        return isToken(literal)
                && isGuard(Literal.wire(literal))
                && reach(literal).holds(region);
    }

    private void classify(int wire) {
        int[] operands = gates.operands(wire);
        // A token that many gates read is likely a signal, whose region lies in another module.
        Optional<Integer> cause = IntStream.of(operands)
                .filter(this::isToken)
                .boxed()
                .min(Comparator.<Integer>comparingInt(token -> gates.readers(Literal.wire(token)))
                        .thenComparing(Comparator.reverseOrder()));
        if (cause.isPresent()) {
            Region home = regionOf[Literal.wire(cause.get())];
            home.weight += operands.length;
            addToken(Literal.of(wire), home);
        } else if (IntStream.of(operands).allMatch(operand -> isToken(Literal.not(operand)))) {
            Region home = regionOf[Literal.wire(operands[0])];
            int weight = selections.add(wire) ? 0 : 1;
            for (int operand : operands) {
                regionOf[Literal.wire(operand)].weight += weight;
                home = home.commonAncestor(regionOf[Literal.wire(operand)]);
            }
            addToken(Literal.not(Literal.of(wire)), home);
        }
    }

    private Region addToken(int literal, Region home) {
        regionOf[Literal.wire(literal)] = add(new Region(home, literal));
        return regionOf[Literal.wire(literal)];
    }

    private Region add(Region region) {
        regions.add(region);
        return region;
    }

    /** Gives each instance a group, which holds its own registers and the groups of its callees. */
    private void groupRegisters(Packs packs) {
        Circuit circuit = gates.circuit();
        Map<Optional<Instance>, IntList> owned = new HashMap<>();
        Set<Instance> holders = new HashSet<>();
        Deque<Map.Entry<Instance, Region>> pending = new ArrayDeque<>();
        for (int register = 0; register < circuit.registerCount(); register++) {
            if (!packs.isPacked(circuit.registerWire(register))) {
                Optional<Instance> owner = circuit.owner(register);
                owned.computeIfAbsent(owner, first -> new IntList()).add(circuit.registerWire(register));
                while (owner.isPresent() && holders.add(owner.get())) {
                    if (owner.get().caller().isEmpty()) {
                        pending.add(Map.entry(owner.get(), root));
                    }
                    owner = owner.get().caller();
                }
            }
        }
        place(owned.getOrDefault(Optional.<Instance>empty(), new IntList()), root);
        while (!pending.isEmpty()) {
            Instance instance = pending.element().getKey();
            Region group =
                    add(new Region(pending.pop().getValue(), instance.module().name()));
            place(owned.getOrDefault(Optional.of(instance), new IntList()), group);
            List<Instance> callees =
                    instance.callees().stream().filter(holders::contains).toList();
            List<Region> parents = parents(group, callees.size());
            for (int i = callees.size() - 1; i >= 0; i--) {
                pending.push(Map.entry(callees.get(i), parents.get(i)));
            }
        }
    }

    private void place(IntList wires, Region group) {
        List<Region> parents = parents(group, wires.size());
        for (int i = 0; i < wires.size(); i++) {
            Region region = addToken(Literal.of(wires.get(i)), parents.get(i));
            region.from = registers.size();
            registers.add(wires.get(i));
            region.to = registers.size();
        }
    }

    /** For each of so many members of a group, the group or subgroup that holds it. */
    private List<Region> parents(Region group, int members) {
        if (members <= 2 * GROUP_SIZE) {
            return Collections.nCopies(members, group);
        }
        List<Region> subgroups = parents(group, (members + GROUP_SIZE - 1) / GROUP_SIZE).stream()
                .map(parent -> add(new Region(parent, "")))
                .toList();
        return IntStream.range(0, members)
                .mapToObj(i -> subgroups.get(i / GROUP_SIZE))
                .toList();
    }
}
