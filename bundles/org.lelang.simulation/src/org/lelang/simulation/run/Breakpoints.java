package org.lelang.simulation.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lelang.base.FileNames;
import org.lelang.compiler.build.Request;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Site;

/** The breakpoints that concern one model, bound to its points. */
final class Breakpoints {
    static final Breakpoints NONE = new Breakpoints(List.of());

    private record Trap(Predicate<Reaction> springs, Supplier<String> reason) {}

    private final List<Trap> traps;

    private Breakpoints(List<Trap> traps) {
        this.traps = traps;
    }

    static Breakpoints in(Model model, Collection<Breakpoint> breakpoints) {
        List<Trap> traps = new ArrayList<>();
        for (Breakpoint breakpoint : breakpoints) {
            if (breakpoint instanceof Breakpoint.OnTest onTest) {
                Condition.parse(onTest.test())
                        .flatMap(condition -> condition.in(model))
                        .ifPresent(holds -> traps.add(new Trap(holds, () -> onTest.test() + " holds")));
                continue;
            }
            for (Scope scope : model.scopes()) {
                scope.sites().stream()
                        .filter(site -> isAt(breakpoint, scope, site))
                        .forEach(site -> traps.add(trap(scope, site)));
            }
        }
        return new Breakpoints(traps);
    }

    boolean isEmpty() {
        return traps.isEmpty();
    }

    /** Words the first breakpoint that an instant hits. */
    Optional<String> hit(Reaction reaction) {
        for (Trap trap : traps) {
            if (trap.springs().test(reaction)) {
                return Optional.of("Breakpoint: " + trap.reason().get() + ".");
            }
        }
        return Optional.empty();
    }

    private static boolean isAt(Breakpoint breakpoint, Scope scope, Site site) {
        Path source = scope.module().source();
        if (breakpoint instanceof Breakpoint.OnState on) {
            return site.isState()
                    && site.origin().name().equals(on.state())
                    && scope.module().name().equals(on.module())
                    && source.equals(Request.normal(on.file()));
        }
        return breakpoint instanceof Breakpoint.OnLine on
                && site.origin().line() == on.line()
                && source.equals(Request.normal(on.file()));
    }

    private static Trap trap(Scope scope, Site site) {
        if (site.isState()) {
            return new Trap(
                    site::entered,
                    () -> scope.path() + " enters " + site.origin().name());
        }
        return new Trap(
                site::started,
                () -> scope.path() + " runs line " + site.origin().line() + " of "
                        + FileNames.name(scope.module().source()));
    }
}
