package org.lelang.simulation.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lelang.base.FileNames;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.InstanceSite;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Site;

/**
 * Where control is in one instant, for each instance. A module's text can show only one of its instances: the one that
 * leads to the pinned instance or lies inside it, else the first that is active.
 */
public final class ControlView {
    private final Set<Scope> active = new HashSet<>();
    private final Map<ResolvedModule, Scope> shown = new HashMap<>();
    private final List<InstanceSite> resting = new ArrayList<>();
    private final List<InstanceSite> ran = new ArrayList<>();
    private final Reaction reaction;
    private final Predicate<Site> rests;

    /** With no reaction, before the first instant, nothing is active. */
    public ControlView(Model model, Optional<Reaction> instant, Optional<Scope> pinned) {
        reaction = instant.orElse(point -> Xi.ABSENT);
        Set<Scope> holding = new HashSet<>();
        rests = site ->
                site.rests(reaction) || site.callee().filter(holding::contains).isPresent();
        for (int i = model.scopes().size() - 1; i >= 0; i--) {
            Scope scope = model.scopes().get(i);
            if (scope.sites().stream().anyMatch(rests)) {
                holding.add(scope);
            }
            if (active.contains(scope)
                    || holding.contains(scope)
                    || scope.sites().stream().anyMatch(site -> site.ran(reaction))) {
                active.add(scope);
                scope.caller().ifPresent(active::add);
            }
        }
        pinned.ifPresent(chosen -> {
            chosen.lineage().forEach(this::show);
            model.scopes().stream()
                    .filter(scope -> active.contains(scope) && scope.lineage().contains(chosen))
                    .forEach(this::show);
        });
        model.scopes().stream().filter(active::contains).forEach(this::show);
        for (Scope scope : model.scopes()) {
            if (isShown(scope)) {
                resting.addAll(resting(scope));
                ran.addAll(ran(scope));
            }
        }
    }

    /** Whether something in it ran in the instant, or control rests there. */
    public boolean isActive(Scope scope) {
        return active.contains(scope);
    }

    /** Whether it is the instance that its module's text shows. */
    public boolean isShown(Scope scope) {
        return shown.get(scope.module()) == scope;
    }

    /** The instance that some names lead to, from the one that a module's text shows. */
    public Optional<Scope> below(Path file, String module, List<String> names) {
        Optional<Scope> found = shown.values().stream()
                .filter(scope -> scope.module().name().equals(module)
                        && FileNames.normal(scope.module().source()).equals(FileNames.normal(file)))
                .findFirst();
        for (String name : names) {
            found = found.stream()
                    .flatMap(scope -> scope.callees().stream())
                    .filter(callee -> callee.name().equals(name))
                    .findFirst();
        }
        return found;
    }

    /** Where control rests after the instant in one instance, shown or not. */
    public List<InstanceSite> resting(Scope scope) {
        return scope.sites().stream()
                .filter(rests)
                .map(site -> new InstanceSite(scope, site))
                .toList();
    }

    public List<InstanceSite> ran(Scope scope) {
        return scope.sites().stream()
                .filter(site -> site.ran(reaction))
                .map(site -> new InstanceSite(scope, site))
                .toList();
    }

    /** Where control rests after the instant, in the instances shown. */
    public List<InstanceSite> resting() {
        return Collections.unmodifiableList(resting);
    }

    /** What ran in the instant, in the instances shown. */
    public List<InstanceSite> ran() {
        return Collections.unmodifiableList(ran);
    }

    /**
     * Where to look to see control move: in the file that is in front if it moves there, else in the first that has a
     * move. A state that only stays, a sustain that goes on and a run's start, which shows in its callee, are no moves.
     */
    public Optional<InstanceSite> move(Reaction reaction, Optional<Path> inFront) {
        List<InstanceSite> moves = ran.stream()
                .filter(place -> !place.site().isState()
                        && !place.site().isCompound()
                        && place.site().callee().isEmpty()
                        && place.site().started(reaction))
                .toList();
        return moves.stream()
                .filter(place -> inFront.equals(Optional.of(place.file())))
                .findFirst()
                .or(() -> moves.stream().findFirst());
    }

    private void show(Scope scope) {
        shown.putIfAbsent(scope.module(), scope);
    }
}
