package org.lelang.simulation.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.IntList;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.netlist.Literal;

/** Gathers, from the copies of parts that make a linked program, the locals and the sites of each instance. */
final class ScopeBuilder {
    /** An instance that is still to be visited. */
    private record Pending(Instance instance, Scope scope) {}

    private final Program program;
    private final List<Watch> watches;
    private final Map<Instance, List<Placement>> placements;

    /** Adds the locals to the watches. */
    ScopeBuilder(Program program, List<Watch> watches) {
        this.program = program;
        this.watches = watches;
        placements = program.placements().stream().collect(Collectors.groupingBy(Placement::instance));
    }

    List<Scope> build() {
        List<Scope> scopes = new ArrayList<>();
        ResolvedModule main = program.main().module();
        Deque<Pending> pending = new ArrayDeque<>();
        pending.push(new Pending(program.main(), new Scope(main, main.name(), null)));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            scopes.add(next.scope());
            addLocals(next.instance(), next.scope());
            List<Pending> callees = callees(next.instance(), next.scope(), addSites(next.instance(), next.scope()));
            Collections.reverse(callees);
            callees.forEach(pending::push);
        }
        return List.copyOf(scopes);
    }

    private void addLocals(Instance instance, Scope scope) {
        Map<Origin, IntList> incarnations = new TreeMap<>(Comparator.comparingInt(Origin::offset));
        for (Placement placement : placementsOf(instance)) {
            wires(placement, Origin.Kind.LOCAL).forEach(wire -> incarnations
                    .computeIfAbsent(placement.origin(wire), first -> new IntList())
                    .add(Literal.of(wire)));
        }
        // A local that shadows a signal of the main interface would otherwise be listed under the same name.
        Stream<String> shadowed = instance == program.main() ? program.signals().signals().stream() : Stream.empty();
        Namer namer =
                new Namer(Stream.concat(shadowed, incarnations.keySet().stream().map(Origin::name)));
        incarnations.forEach((origin, points) -> {
            Watch local = new Watch(watches.size(), Watch.Kind.LOCAL, namer.next(origin.name()), points.toArray());
            watches.add(local);
            scope.locals.add(local);
        });
    }

    /** Gives the sites by the number of their origin. */
    private Map<Integer, Site> addSites(Instance instance, Scope scope) {
        CompiledModule module = instance.module().compiled();
        Map<Integer, Site> sites = new HashMap<>();
        Map<Integer, Site> sustainsByEnd = new HashMap<>();
        for (int number = 0; number < module.origins().size(); number++) {
            Origin origin = module.origins().get(number);
            if (Site.standsAt(origin)) {
                Site site = new Site(origin);
                sites.put(number, site);
                scope.sites.add(site);
                if (origin.kind() == Origin.Kind.STATEMENT && origin.name().equals("sustain")) {
                    sustainsByEnd.put(origin.offset() + origin.length(), site);
                }
            }
        }
        scope.sites.sort(Comparator.comparingInt(site -> site.origin().offset()));
        for (Placement placement : placementsOf(instance)) {
            for (Part.Probe probe : placement.part().probes()) {
                Optional.ofNullable(sites.get(probe.origin()))
                        .ifPresent(site -> site.addStart(Literal.shift(probe.literal(), placement.base())));
            }
        }
        for (CompiledModule.Register register : module.registers()) {
            Optional.ofNullable(sites.get(module.resume().origins()[register.wire()]))
                    .ifPresent(site -> site.setRegister(
                            Literal.of(instance.resumeWire(register.wire())),
                            Literal.of(instance.resumeWire(register.next()))));
        }
        for (Placement placement : placementsOf(instance)) {
            wires(placement, Origin.Kind.EMIT).forEach(wire -> {
                Origin emission = placement.origin(wire);
                Optional.ofNullable(sustainsByEnd.get(emission.offset() + emission.length()))
                        .ifPresent(site -> site.addEmission(Literal.of(wire)));
            });
        }
        return sites;
    }

    private List<Pending> callees(Instance instance, Scope scope, Map<Integer, Site> sites) {
        CompiledModule module = instance.module().compiled();
        Namer namer = new Namer(
                instance.callees().stream().map(callee -> callee.module().name()));
        List<Pending> callees = new ArrayList<>();
        IntStream.range(0, module.runs().size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        run -> instance.callees().get(run).site().offset()))
                .forEachOrdered(run -> {
                    Instance callee = instance.callees().get(run);
                    Scope inner = new Scope(
                            callee.module(), namer.next(callee.module().name()), scope);
                    Optional.ofNullable(sites.get(module.runs().get(run).origin()))
                            .ifPresent(site -> site.setCallee(inner));
                    callees.add(new Pending(callee, inner));
                });
        return callees;
    }

    private List<Placement> placementsOf(Instance instance) {
        return placements.getOrDefault(instance, List.of());
    }

    private static IntStream wires(Placement placement, Origin.Kind kind) {
        return IntStream.range(
                        placement.base(),
                        placement.base() + placement.part().netlist().size())
                .filter(wire -> placement.origin(wire).kind() == kind
                        && !placement.part().netlist().isWord(wire - placement.base()));
    }

    /** Numbers the names that occur more than once. */
    private static final class Namer {
        private final Map<String, Long> totals;
        private final Map<String, Integer> given = new HashMap<>();

        Namer(Stream<String> names) {
            totals = names.collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        }

        String next(String name) {
            return totals.getOrDefault(name, 0L) > 1 ? name + "#" + given.merge(name, 1, Integer::sum) : name;
        }
    }
}
