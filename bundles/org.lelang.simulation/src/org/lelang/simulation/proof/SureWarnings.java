package org.lelang.simulation.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.value.Incident;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.Linked;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.testing.Coverage;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.ranges.RangeAnalysis;
import org.lelang.verify.safety.RandomRuns;

/**
 * What is certainly amiss in a file, found with a bounded number of steps: code that ranges show never to run, and
 * faults that a run within the assumptions has met. A module is judged only within the programs that run it, since its
 * callers decide its parameters and who else emits its signals.
 */
public final class SureWarnings {
    private static final int MOST_WIRES = 200_000;
    private static final int MOST_FAULTS = 5;

    /** A warning at a place of the file. */
    public record Sure(Location place, String message) {}

    private final Path file;
    private final Progress progress;
    private final Map<Coverage.Element, Boolean> dead = new LinkedHashMap<>();
    private final Map<Incident, String> faults = new LinkedHashMap<>();

    private SureWarnings(Path file, Progress progress) {
        this.file = file;
        this.progress = progress;
    }

    /** Takes a build of the file and of all its callers. Throws {@link CancellationException} if cancelled. */
    public static List<Sure> in(Path file, Build build, Progress progress) {
        if (!build.errors().isEmpty()) {
            return List.of();
        }
        List<Linked> all = build.files().values().stream()
                .flatMap(built -> built.modules().stream())
                .flatMap(module -> module.linked().stream())
                .toList();
        Set<ResolvedModule> called = new HashSet<>();
        all.forEach(module -> called.addAll(module.module().callees()));
        List<Linked> programs = all.stream()
                .filter(module -> !called.contains(module.module())
                        && module.module().closure().stream()
                                .anyMatch(each -> each.source().equals(file)))
                .toList();
        SureWarnings found = new SureWarnings(file, progress);
        // A module with parameters waits for callers, who may run what its defaults do not.
        if (programs.stream()
                .anyMatch(program -> program.module().linkedWires() > MOST_WIRES
                        || !program.module().compiled().signals().parameters().isEmpty())) {
            return List.of();
        }
        programs.forEach(program -> found.judge(Model.toProve(program)));
        return found.warnings(programs, build);
    }

    private void judge(Model model) {
        Map<Coverage.Element, int[]> starts = CoverSearch.starts(model);
        starts.keySet().removeIf(element -> !element.file().equals(file));
        List<Check> checks = model.circuit().checks().stream()
                .filter(check -> !check.incident().kind().isContract()
                        && check.incident().place().file().equals(file))
                .toList();
        RangeAnalysis ranges = RangeAnalysis.of(
                model.circuit(),
                IntStream.concat(
                                starts.values().stream().flatMapToInt(Arrays::stream),
                                checks.stream().mapToInt(Check::literal))
                        .mapToObj(RangeAnalysis.Query::whether)
                        .toList(),
                RangeAnalysis.BRIEF,
                Deadline.never(progress));
        starts.forEach((element, literals) ->
                dead.merge(element, Arrays.stream(literals).noneMatch(ranges::mayHold), Boolean::logicalAnd));
        List<Check> open = new ArrayList<>(checks);
        open.removeIf(check -> !ranges.mayHold(check.literal()));
        for (int round = 0; round < MOST_FAULTS && !open.isEmpty() && meetsOneOf(open, model.circuit()); round++) {
            open.removeIf(check -> faults.containsKey(check.incident()));
        }
    }

    private boolean meetsOneOf(List<Check> checks, Circuit circuit) {
        Graft copy = Graft.of(circuit).complete();
        int assumed = CoverSearch.assumptions(circuit, copy);
        int any = copy.builder()
                .orAll(checks.stream()
                        .mapToInt(check -> copy.get(check.literal()))
                        .toArray());
        Optional<Stimulus> run = RandomRuns.violation(
                new SafetyProblem(copy.builder().build(), assumed, any).reduced(),
                Optional.empty(),
                RandomRuns.MANY_STEPS,
                Deadline.never(progress));
        run.ifPresent(found -> {
            Machine machine = new Machine(circuit);
            found.playOn(machine);
            checks.stream()
                    .filter(check -> machine.value(check.literal()))
                    .forEach(check -> faults.putIfAbsent(
                            check.incident(),
                            "a run of " + circuit.signals().name() + " meets this "
                                    + check.incident().kind().spelling() + " in instant " + found.length()
                                    + "; Prove Correct gives a trace"));
        });
        return run.isPresent();
    }

    /** What lies inside other dead code, or where the compiler warns already, is left out. */
    private List<Sure> warnings(List<Linked> programs, Build build) {
        String within = " in "
                + Words.list(programs.stream().map(each -> each.module().name()).toList());
        Set<Integer> warned = build.diagnostics().stream()
                .map(Diagnostic::location)
                .filter(place -> place.file().equals(file))
                .map(Location::line)
                .collect(Collectors.toSet());
        List<Sure> warnings = new ArrayList<>();
        List<Coverage.Element> elements = new ArrayList<>(dead.keySet());
        elements.removeIf(element ->
                !dead.getOrDefault(element, false) || element.origin().name().equals("nothing"));
        elements.sort(Comparator.comparingInt(element -> element.origin().offset()));
        int covered = 0;
        for (Coverage.Element element : elements) {
            if (element.origin().offset() >= covered
                    && !warned.contains(element.origin().line())) {
                warnings.add(new Sure(element.location(), element.describe() + within));
            }
            covered = Math.max(covered, element.location().end());
        }
        faults.forEach((fault, message) -> warnings.add(new Sure(fault.place(), message)));
        return warnings;
    }
}
