package org.lelang.simulation.breakpoints;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lelang.base.FileNames;
import org.lelang.simulation.model.InstanceSite;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Site;

/** The breakpoints that concern one model, bound to its points. */
public final class Breakpoints {
    public static final Breakpoints NONE = new Breakpoints(List.of(), List.of());

    private record Trap(Predicate<Reaction> springs, String what, Optional<InstanceSite> place) {}

    private final List<Trap> traps;
    private final List<ConditionReader> tests;

    private Breakpoints(List<Trap> traps, List<ConditionReader> tests) {
        this.traps = traps;
        this.tests = tests;
    }

    public static Breakpoints in(Model model, Collection<Breakpoint> breakpoints) {
        List<Trap> traps = new ArrayList<>();
        List<ConditionReader> tests = new ArrayList<>();
        for (Breakpoint breakpoint : breakpoints) {
            if (breakpoint instanceof Breakpoint.OnTest onTest) {
                for (ConditionReader test : Condition.parse(onTest.test())
                        .map(condition -> condition.in(model))
                        .orElse(List.of())) {
                    tests.add(test);
                    traps.add(new Trap(test::holds, onTest.test() + " holds", Optional.empty()));
                }
            }
            if (breakpoint instanceof Breakpoint.OnFault
                    && !model.circuit().checks().isEmpty()) {
                traps.add(new Trap(
                        reaction -> !reaction.incidents().isEmpty(), "a fault or a broken contract", Optional.empty()));
            }
            for (Scope scope : model.scopes()) {
                sites(breakpoint, scope).forEach(site -> traps.add(trap(new InstanceSite(scope, site))));
            }
        }
        return new Breakpoints(traps, tests);
    }

    public boolean isEmpty() {
        return traps.isEmpty();
    }

    /** Takes the instant before the one that {@link #hit} is given next, if there is one. */
    public void remember(Optional<Reaction> previous) {
        tests.forEach(test -> test.remember(previous));
    }

    /** The first breakpoint that an instant hits. */
    public Optional<Stop> hit(Reaction reaction) {
        for (Trap trap : traps) {
            if (trap.springs().test(reaction)) {
                String instance =
                        trap.place().map(place -> place.scope().path() + " ").orElse("");
                return Optional.of(new Stop("Breakpoint: " + instance + trap.what() + ".", trap.place()));
            }
        }
        return Optional.empty();
    }

    private static List<Site> sites(Breakpoint breakpoint, Scope scope) {
        Path source = scope.module().source();
        if (breakpoint instanceof Breakpoint.OnLine on && source.equals(FileNames.normal(on.file()))) {
            return where(scope, site -> site.origin().line() == on.line());
        }
        if (breakpoint instanceof Breakpoint.OnState on && source.equals(FileNames.normal(on.file()))) {
            List<Site> named = where(
                    scope,
                    site -> site.isState()
                            && site.origin().name().equals(on.state())
                            && scope.module().name().equals(on.module()));
            return named.isEmpty()
                    ? where(scope, site -> site.isState() && site.origin().line() == on.line())
                    : named;
        }
        return List.of();
    }

    private static List<Site> where(Scope scope, Predicate<Site> test) {
        return scope.sites().stream().filter(test).toList();
    }

    private static Trap trap(InstanceSite place) {
        Site site = place.site();
        String line = "runs line " + site.origin().line() + " of " + FileNames.name(place.file());
        return site.isState()
                ? new Trap(site::entered, "enters " + site.origin().name(), Optional.of(place))
                : new Trap(site::started, line, Optional.of(place));
    }
}
