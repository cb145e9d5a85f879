package org.lelang.simulation.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.Origin;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Site;

/**
 * Which statements, states and transitions some traces ran. One counts as run if it did so in any instance, of any of
 * the programs tested, and in any copy of a {@code parallel}.
 */
public final class Coverage {
    /** A statement, a state or a transition of a source file. */
    public record Element(Path file, Origin origin) {
        public Location location() {
            return origin.in(file);
        }

        /** As in {@code the transition from Idle is never taken}. */
        public String describe() {
            return switch (origin.kind()) {
                case STATE -> "state " + origin.name() + " is never active";
                case TRANSITION ->
                    (origin.name().equals("initial")
                                    ? "this initial transition"
                                    : "this transition from " + origin.name())
                            + " is never taken";
                case RUN -> "this run of " + origin.name() + " never starts";
                default -> "this " + origin.name() + " never starts";
            };
        }
    }

    /** A site that has not run yet. */
    private record Awaited(Site site, Element element) {}

    private final Set<Element> elements = new HashSet<>();
    private final Set<Element> covered = new HashSet<>();
    private final Map<Path, String> sources = new HashMap<>();

    /** Adds what the traces of one program run. */
    public final class Meter {
        private final Machine machine;
        private final Reaction reading;
        private final List<Awaited> awaited = new ArrayList<>();

        private Meter(Model model) {
            machine = new Machine(model.circuit());
            reading = model.reading(machine);
            for (Scope scope : model.scopes()) {
                Path file = scope.module().source();
                String text = model.sources().getOrDefault(file, "");
                Map<Integer, List<Site>> byOffset = scope.sites().stream()
                        .collect(Collectors.groupingBy(site -> site.origin().offset()));
                for (List<Site> sites : byOffset.values()) {
                    Element element = new Element(file, asWritten(sites, text));
                    sites.forEach(site -> awaited.add(new Awaited(site, element)));
                }
            }
            awaited.forEach(each -> elements.add(each.element()));
            sources.putAll(model.sources());
        }

        void run(List<TraceStep> steps, Progress progress) {
            machine.reset();
            for (TraceStep step : steps) {
                if (step instanceof TraceStep.Instant instant) {
                    instant.given().values().forEach(machine::setInputValue);
                    long[] inputs = instant.inputs().toLongArray();
                    for (int time = 0; time < instant.times() && !awaited.isEmpty(); time++) {
                        progress.checkCancelled();
                        machine.advance(inputs);
                        if (awaited.removeIf(this::cover)) {
                            awaited.removeIf(each -> covered.contains(each.element()));
                        }
                    }
                } else {
                    machine.reset();
                }
            }
        }

        private boolean cover(Awaited each) {
            if (each.site().started(reading)) {
                covered.add(each.element());
                return true;
            }
            return false;
        }
    }

    /** The one thing that stands where these sites begin. They are its copies, or what an {@code every} is made of. */
    private static Origin asWritten(List<Site> sites, String text) {
        Origin whole = sites.stream()
                .map(Site::origin)
                .max(Comparator.comparingInt(Origin::length))
                .orElseThrow();
        if (whole.kind() != Origin.Kind.STATEMENT) {
            return whole;
        }
        String name = whole.name();
        if (sites.stream().anyMatch(site -> !site.origin().name().equals(whole.name()))) {
            name = "every";
        } else if (name.equals("assign")) {
            name = "assignment";
        } else if (name.equals("present") && text.startsWith("if", whole.offset())) {
            name = "if";
        } else if (name.equals("nothing") && text.startsWith("parallel", whole.offset())) {
            name = "parallel";
        }
        return new Origin(whole.kind(), name, whole.offset(), whole.length(), whole.line(), whole.column());
    }

    /** Counts the elements of a program, and of all that it runs. */
    public Meter meter(Model model) {
        return new Meter(model);
    }

    /** The texts that the elements lie in, where those are known. */
    public Map<Path, String> sources() {
        return Collections.unmodifiableMap(sources);
    }

    /** What never ran, in the order of files and text, without what lies inside something else that never ran. */
    public List<Element> gaps() {
        List<Element> gaps = new ArrayList<>();
        elements.stream()
                .filter(element -> !covered.contains(element))
                .sorted(Comparator.comparing(Element::file)
                        .thenComparingInt(element -> element.origin().offset()))
                .forEachOrdered(element -> {
                    Location last =
                            gaps.isEmpty() ? null : gaps.get(gaps.size() - 1).location();
                    if (last == null
                            || !last.file().equals(element.file())
                            || last.end() <= element.origin().offset()) {
                        gaps.add(element);
                    }
                });
        return gaps;
    }

    /** As in {@code covered 20 of 22 statements, 3 of 3 states and 4 of 6 transitions}. */
    public String summary() {
        List<String> parts = Stream.of(
                        share("statement", Origin.Kind.STATEMENT, Origin.Kind.RUN),
                        share("state", Origin.Kind.STATE),
                        share("transition", Origin.Kind.TRANSITION))
                .flatMap(Optional::stream)
                .toList();
        return parts.isEmpty() ? "no source to cover" : "covered " + Words.list(parts);
    }

    private Optional<String> share(String noun, Origin.Kind... kinds) {
        Set<Origin.Kind> counted = Set.of(kinds);
        Predicate<Element> counts = element -> counted.contains(element.origin().kind());
        long all = elements.stream().filter(counts).count();
        return all == 0
                ? Optional.empty()
                : Optional.of(covered.stream().filter(counts).count() + " of " + Words.count(all, noun));
    }
}
