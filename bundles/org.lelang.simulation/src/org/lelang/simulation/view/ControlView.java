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

    /** With no reaction, before the first instant, nothing is active. */
    public ControlView(Model model, Optional<Reaction> instant, Optional<Scope> pinned) {
        Reaction reaction = instant.orElse(point -> Xi.ABSENT);
        Set<Scope> holding = new HashSet<>();
        Predicate<Site> rests = site ->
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
                scope.sites().stream().filter(rests).forEach(site -> resting.add(new InstanceSite(scope, site)));
                scope.sites().stream()
                        .filter(site -> site.ran(reaction))
                        .forEach(site -> ran.add(new InstanceSite(scope, site)));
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
