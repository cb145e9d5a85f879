package org.lelang.simulation.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.IntList;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.value.ValueType;

/** Gathers what the instances of a linked program hold: locals, variables and counts. */
final class Contents {
    /** The wires of one local: the status of each incarnation, and the value if it has one. */
    private record Lives(IntList statuses, IntList values) {}

    private final Program program;
    private final Netlist netlist;
    private final List<Watch> watches;
    private final List<Gauge> gauges;
    /** For the wire of each register and store, the one that gives it in the next instant; else 0. */
    private final int[] next;

    private final Map<Integer, int[][]> termsOfPoint = new HashMap<>();

    /** Adds to both lists. */
    Contents(Program program, List<Watch> watches, List<Gauge> gauges) {
        this.program = program;
        this.watches = watches;
        this.gauges = gauges;
        netlist = program.netlist();
        next = new int[netlist.hasWords() ? netlist.size() : 0];
        if (netlist.hasWords()) {
            program.registers().forEach(register -> next[register.wire()] = register.next());
            program.stores().forEach(store -> next[store.wire()] = store.next());
        }
    }

    void addTo(Scope scope, Instance instance, List<Placement> placements) {
        addLocals(scope, instance, placements);
        addGauges(scope, instance);
    }

    /** The elements of an array and the copies of a {@code parallel} stand at one place, but have an origin each. */
    private void addLocals(Scope scope, Instance instance, List<Placement> placements) {
        List<Origin> origins = instance.module().compiled().origins();
        Map<Integer, Lives> locals = new TreeMap<>(inTextOrder(origins));
        for (Placement placement : placements) {
            int[] originOfWire = placement.part().origins();
            for (int wire = 0; wire < originOfWire.length; wire++) {
                if (origins.get(originOfWire[wire]).kind() == Origin.Kind.LOCAL) {
                    Lives lives = locals.computeIfAbsent(
                            originOfWire[wire], first -> new Lives(new IntList(), new IntList()));
                    int linked = placement.base() + wire;
                    (netlist.isWord(linked) ? lives.values() : lives.statuses()).add(Literal.of(linked));
                }
            }
        }
        // A local that shadows a signal of the main interface would otherwise be listed under the same name.
        Stream<String> shadowed = instance == program.main() ? program.signals().signals().stream() : Stream.empty();
        Namer namer = new Namer(Stream.concat(shadowed, locals.keySet().stream().map(origin -> origins.get(origin)
                .name())));
        locals.forEach((origin, lives) -> {
            Watch local = watch(namer.next(origins.get(origin).name()), lives);
            watches.add(local);
            scope.locals.add(local);
        });
    }

    private Watch watch(String name, Lives lives) {
        Optional<ValueType> type = Optional.empty();
        if (lives.values().size() == lives.statuses().size()) {
            // The first is the resumed incarnation, whose last operand is the store.
            int join = Literal.wire(lives.values().get(0));
            int kept = netlist.operandCount(join) == 3 ? next[netlist.operands().target(join, 2)] : 0;
            type = Optional.of(netlist.word(join).type());
            lives.values().add(Literal.of(kept == 0 ? join : kept));
        }
        return new Watch(
                watches.size(),
                Watch.Kind.LOCAL,
                name,
                lives.statuses().toArray(),
                type,
                lives.values().toArray());
    }

    private void addGauges(Scope scope, Instance instance) {
        CompiledModule module = instance.module().compiled();
        List<Origin> origins = module.origins();
        List<PartData.Tenant> tenants = module.resume().data().tenants().stream()
                .sorted(Comparator.comparing(PartData.Tenant::origin, inTextOrder(origins)))
                .toList();
        Namer namer = new Namer(tenants.stream().map(tenant -> name(origins.get(tenant.origin()))));
        for (PartData.Tenant tenant : tenants) {
            Origin origin = origins.get(tenant.origin());
            int value = instance.resumeWire(module.stores().get(tenant.store()).next());
            Gauge gauge = new Gauge(
                    gauges.size(),
                    origin.kind() == Origin.Kind.VARIABLE ? Gauge.Kind.VARIABLE : Gauge.Kind.COUNT,
                    namer.next(name(origin)),
                    netlist.word(value).type(),
                    origin,
                    Literal.of(value),
                    termsOfPoint.computeIfAbsent(
                            Literal.shift(tenant.active(), instance.resumeWire(0)), this::nextTerms));
            gauges.add(gauge);
            scope.gauges.add(gauge);
        }
    }

    private static String name(Origin origin) {
        return origin.kind() == Origin.Kind.VARIABLE ? origin.name() : origin.name() + "@" + origin.line();
    }

    /** A function of registers as it will be in the next instant: a disjunction of conjunctions of points. */
    private int[][] nextTerms(int active) {
        List<int[]> terms = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        IntList pending = IntList.of(Literal.wire(active));
        while (!pending.isEmpty()) {
            int wire = pending.pop();
            if (!seen.add(wire)) {
                continue;
            }
            IntStream operands = IntStream.range(0, netlist.operandCount(wire)).map(i -> netlist.operand(wire, i));
            if (next[wire] != 0) {
                terms.add(new int[] {Literal.of(next[wire])});
            } else if (netlist.isConjunction(wire)) {
                terms.add(operands.map(
                                read -> Literal.negateIf(Literal.of(next[Literal.wire(read)]), Literal.isNegated(read)))
                        .toArray());
            } else {
                operands.map(Literal::wire).forEach(pending::add);
            }
        }
        return terms.toArray(int[][]::new);
    }

    private static Comparator<Integer> inTextOrder(List<Origin> origins) {
        return Comparator.<Integer>comparingInt(origin -> origins.get(origin).offset())
                .thenComparingInt(origin -> origin);
    }
}
