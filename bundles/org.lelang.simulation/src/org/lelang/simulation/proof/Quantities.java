package org.lelang.simulation.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Site;
import org.lelang.simulation.model.Watch;
import org.lelang.verify.property.BadQuestion;

/** The signals, variables and states of all the instances of a program. */
final class Quantities {
    private final Model model;

    private final List<Quantity> all = new ArrayList<>();
    private final Map<Integer, Long> initialOfStore = new HashMap<>();

    Quantities(Model model) {
        this.model = model;
        Optional<Program> linked = model.design().program();
        for (int signal = 0; signal < model.signals().signalCount(); signal++) {
            Watch watch = model.watches().get(signal);
            long initial = model.signals().valued(signal).map(Valued::initial).orElse(0L);
            Location place = linked.isPresent() ? linked.get().declaration(signal) : Location.startOf(Path.of(""));
            all.add(new Quantity.OfSignal(watch.name(), watch, place, initial));
        }
        linked.ifPresent(this::addInstances);
    }

    private void addInstances(Program program) {
        program.stores().forEach(store -> initialOfStore.put(store.wire(), store.initial()));
        Map<Instance, List<Placement>> placements =
                program.placements().stream().collect(Collectors.groupingBy(Placement::instance));
        for (Scope scope : model.scopes()) {
            String prefix = scope.lineage().stream()
                    .skip(1)
                    .map(each -> each.name() + ".")
                    .collect(Collectors.joining());
            scope.locals().forEach(local -> addLocal(program, prefix, local));
            addVariables(program.netlist(), prefix, scope, placements.getOrDefault(scope.instance(), List.of()));
            scope.sites().stream()
                    .filter(Site::isState)
                    .forEach(state ->
                            all.add(new Quantity.OfState(prefix + state.origin().name(), state)));
        }
    }

    List<Quantity> all() {
        return all;
    }

    /**
     * What a name stands for: its whole path, with or without the main module, or any end of that which has an instance
     * and is the only one. A signal or a variable comes before a state, unless the name has an instance. Throws {@link
     * BadQuestion} if several instances have it.
     */
    Optional<Quantity> find(String name) {
        Comparator<Quantity> order =
                Comparator.comparing(each -> each instanceof Quantity.OfState != name.contains("."));
        String main = model.signals().name() + ".";
        Optional<Quantity> exact =
                all.stream().filter(each -> each.name().equals(name)).min(order);
        if (exact.isPresent() || !name.contains(".")) {
            return exact;
        }
        List<Quantity> ending = all.stream()
                .filter(each -> ("." + main + each.name()).endsWith("." + name))
                .sorted(order)
                .toList();
        List<String> paths = ending.stream().map(Quantity::name).distinct().toList();
        if (paths.size() > 1) {
            throw new BadQuestion(name + " could be any of " + Words.list(paths) + "; write the whole name");
        }
        return ending.stream().findFirst();
    }

    private void addLocal(Program program, String prefix, Watch local) {
        long initial = 0;
        if (local.type().isPresent()) {
            int last = program.netlist().operands().target(Literal.wire(local.values()[0]), 2);
            initial = initialOfStore.getOrDefault(
                    last, program.netlist().word(last).constant());
        }
        all.add(new Quantity.OfSignal(
                prefix + local.name(), local, program.locate(Literal.wire(local.points()[0])), initial));
    }

    private void addVariables(Netlist netlist, String prefix, Scope scope, List<Placement> placements) {
        List<Origin> origins = scope.module().compiled().origins();
        Map<Integer, List<Integer>> writes = new TreeMap<>(
                Comparator.<Integer>comparingInt(origin -> origins.get(origin).offset())
                        .thenComparingInt(origin -> origin));
        for (Placement placement : placements) {
            int[] originOfWire = placement.part().origins();
            for (int own = 0; own < originOfWire.length; own++) {
                int wire = placement.base() + own;
                if (origins.get(originOfWire[own]).kind() == Origin.Kind.VARIABLE
                        && netlist.isWord(wire)
                        && netlist.word(wire).kind() == WordWire.Kind.EMISSION) {
                    writes.computeIfAbsent(originOfWire[own], first -> new ArrayList<>())
                            .add(wire);
                }
            }
        }
        // The copies of a parallel have origins that are equal, but not the same.
        Map<Origin, Gauge> gauges = new IdentityHashMap<>();
        scope.gauges().forEach(gauge -> gauges.put(gauge.origin(), gauge));
        Set<String> signals = new HashSet<>(prefix.isEmpty() ? model.signals().signals() : List.of());
        scope.locals().forEach(local -> signals.add(local.name().replaceFirst("#.*", "")));
        Map<String, Long> totals = writes.keySet().stream()
                .collect(Collectors.groupingBy(origin -> origins.get(origin).name(), Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        writes.forEach((number, wires) -> {
            Origin origin = origins.get(number);
            String name = origin.name();
            boolean numbered = totals.getOrDefault(name, 0L) > 1 || signals.contains(name);
            all.add(new Quantity.OfVariable(
                    prefix + name + (numbered ? "#" + seen.merge(name, 1, Integer::sum) : ""),
                    netlist.word(wires.get(0)).type(),
                    origin.in(scope.module().source()),
                    wires.stream()
                            .map(wire -> new int[] {netlist.operand(wire, 0), netlist.operand(wire, 1)})
                            .toList(),
                    Optional.ofNullable(gauges.get(origin))));
        });
    }
}
