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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.Placement;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.CompiledModule;
import org.lelang.circuit.module.Origin;
import org.lelang.circuit.module.Part;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.StatementForm;
import org.lelang.syntax.tree.Stmt;

/** Gathers, from the copies of parts that make a linked program, the instances and their sites. */
final class ScopeBuilder {
    /** An instance that is still to be visited. */
    private record Pending(Instance instance, Scope scope) {}

    private final Program program;
    private final Contents contents;
    private final Map<Instance, List<Placement>> placements;

    ScopeBuilder(Program program, Contents contents) {
        this.program = program;
        this.contents = contents;
        placements = program.placements().stream().collect(Collectors.groupingBy(Placement::instance));
    }

    List<Scope> build() {
        List<Scope> scopes = new ArrayList<>();
        ResolvedModule main = program.main().module();
        Deque<Pending> pending = new ArrayDeque<>();
        pending.push(new Pending(program.main(), new Scope(program.main(), main.name(), null)));
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            scopes.add(next.scope());
            contents.addTo(next.scope(), next.instance(), placementsOf(next.instance()));
            List<Pending> callees = callees(next.instance(), next.scope(), addSites(next.instance(), next.scope()));
            Collections.reverse(callees);
            callees.forEach(pending::push);
        }
        return List.copyOf(scopes);
    }

    /** Gives the sites by the number of their origin. */
    private Map<Integer, Site> addSites(Instance instance, Scope scope) {
        CompiledModule module = instance.module().compiled();
        Map<Integer, Site> sites = new HashMap<>();
        Map<Integer, Site> sustainsByEnd = new HashMap<>();
        Map<Integer, Site> sustainOfEmission = new HashMap<>();
        for (int number = 0; number < module.origins().size(); number++) {
            Origin origin = module.origins().get(number);
            if (Site.standsAt(origin)) {
                Site site = new Site(origin);
                sites.put(number, site);
                scope.sites.add(site);
                if (StatementForm.is(origin, Stmt.Sustain.class)) {
                    sustainsByEnd.put(origin.offset() + origin.length(), site);
                }
            } else if (origin.kind() == Origin.Kind.EMIT
                    && sustainsByEnd.containsKey(origin.offset() + origin.length())) {
                // Each copy of a sustain comes before its own emission.
                sustainOfEmission.put(number, sustainsByEnd.remove(origin.offset() + origin.length()));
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
            int[] origins = placement.part().origins();
            for (int wire = 0; wire < origins.length && !sustainOfEmission.isEmpty(); wire++) {
                Site sustain = sustainOfEmission.get(origins[wire]);
                if (sustain != null && !placement.part().netlist().isWord(wire)) {
                    sustain.addEmission(Literal.of(placement.base() + wire));
                }
            }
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
                    Scope inner = new Scope(callee, namer.next(callee.module().name()), scope);
                    Optional.ofNullable(sites.get(module.runs().get(run).origin()))
                            .ifPresent(site -> site.setCallee(inner));
                    callees.add(new Pending(callee, inner));
                });
        return callees;
    }

    private List<Placement> placementsOf(Instance instance) {
        return placements.getOrDefault(instance, List.of());
    }
}
