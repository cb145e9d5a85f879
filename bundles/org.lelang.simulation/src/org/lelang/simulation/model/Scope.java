package org.lelang.simulation.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.link.ResolvedModule;

/** One instance of a module, as the user knows it. */
public final class Scope {
    private final Instance instance;
    private final String name;
    private final @Nullable Scope caller;
    final List<Watch> locals = new ArrayList<>();
    final List<Site> sites = new ArrayList<>();
    private final List<Scope> callees = new ArrayList<>();
    final List<Gauge> gauges = new ArrayList<>();

    Scope(Instance instance, String name, @Nullable Scope caller) {
        this.instance = instance;
        this.name = name;
        this.caller = caller;
        if (caller != null) {
            caller.callees.add(this);
        }
    }

    public ResolvedModule module() {
        return instance.module();
    }

    public Instance instance() {
        return instance;
    }

    /** The module's name, with a number as in {@code Timer#2} if its caller runs it at several places. */
    public String name() {
        return name;
    }

    public Optional<Scope> caller() {
        return Optional.ofNullable(caller);
    }

    /** In the order of the text. */
    public List<Scope> callees() {
        return Collections.unmodifiableList(callees);
    }

    /** The instances from the main one down to this one. */
    public List<Scope> lineage() {
        Deque<Scope> lineage = new ArrayDeque<>();
        for (Scope scope = this; scope != null; scope = scope.caller) {
            lineage.addFirst(scope);
        }
        return List.copyOf(lineage);
    }

    /** As in {@code Gripper/GoHome#2}. */
    public String path() {
        return lineage().stream().map(Scope::name).collect(Collectors.joining("/"));
    }

    public List<Watch> locals() {
        return Collections.unmodifiableList(locals);
    }

    /** In the order of the text. */
    public List<Site> sites() {
        return Collections.unmodifiableList(sites);
    }

    /** Its variables and counts, in the order of the text. */
    public List<Gauge> gauges() {
        return Collections.unmodifiableList(gauges);
    }

    /** The state in which its automaton rests after an instant. */
    public Optional<Site> state(Reaction reaction) {
        return sites.stream()
                .filter(site -> site.isState() && site.rests(reaction))
                .findFirst();
    }
}
