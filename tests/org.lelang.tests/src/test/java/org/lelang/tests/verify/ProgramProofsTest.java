package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Site;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.proof.CoverSearch;
import org.lelang.simulation.proof.Questions;
import org.lelang.simulation.proof.RangeReport;
import org.lelang.simulation.proof.StimulusTrace;
import org.lelang.simulation.proof.SureWarnings;
import org.lelang.simulation.testing.Coverage;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;
import org.lelang.tests.support.RandomWordCircuit;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.property.Claim;
import org.lelang.verify.property.Property;
import org.lelang.verify.property.Ruling;
import org.lelang.verify.ranges.RangeAnalysis;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;

/** Verdicts, ranges and dead code of small random programs, against a plain search of their states. */
class ProgramProofsTest {
    private static final int PROGRAMS = Integer.getInteger("le.programs", 600) / 20;

    @Test
    void wholeAndModularProofsGiveEachClaimTheVerdictAndTheLengthOfAPlainSearch() {
        Map<String, Integer> seen = new TreeMap<>();
        ContractProgram.legal(PROGRAMS).forEach(text -> {
            Linked program = Programs.linked(Programs.build(text));
            Map<Incident, Integer> first = firstIncidents(program);
            for (boolean modular : List.of(false, true)) {
                Property property = Questions.property(Loaded.of(program), List.of(), List.of(), List.of(), List.of());
                for (Ruling ruling : property.check(Engine.AUTO, modular, ProverTest.minute())
                        .rulings()) {
                    Claim claim = ruling.claim();
                    int expected = first.entrySet().stream()
                            .filter(met -> met.getKey().kind().spelling().equals(claim.subject())
                                    && claim.place()
                                            .orElse(met.getKey().place())
                                            .equals(met.getKey().place()))
                            .mapToInt(Map.Entry::getValue)
                            .min()
                            .orElse(0);
                    assertEquals(
                            expected, PlainSearch.length(ruling.outcome()), () -> modular + " " + claim + "\n" + text);
                    boolean apart = ruling.outcome().equals(new Outcome.Proved("a proof for each module"));
                    seen.merge(claim.subject() + " " + ruling.verdict() + (apart ? " apart" : ""), 1, Integer::sum);
                }
            }
        });
        for (String kind : List.of(
                "guarantee proved apart",
                "assumption proved apart",
                "guarantee violated",
                "assumption violated",
                "conflict violated")) {
            assertTrue(seen.getOrDefault(kind, 0) > 1, seen::toString);
        }
    }

    @Test
    void coverRunsExactlyWhatCanRunAndNoSureWarningIsFalse() {
        int[] counts = new int[2];
        ContractProgram.legal(PROGRAMS / 2).forEach(text -> {
            Build build = Programs.build(text);
            Model model = new Model(Programs.linked(build));
            Set<Location> all = new HashSet<>();
            Set<Location> live = new HashSet<>();
            Set<Location> faulting = new HashSet<>();
            PlainSearch.visit(model.circuit(), new int[0], Integer.MAX_VALUE, (machine, instant) -> {
                machine.incidents().forEach(incident -> faulting.add(incident.place()));
                for (Scope scope : model.scopes()) {
                    for (Site site : scope.sites()) {
                        (site.started(model.reading(machine)) ? live : all)
                                .add(site.origin().in(scope.module().source()));
                    }
                }
            });
            all.removeAll(live);
            CoverSearch.Found found =
                    CoverSearch.of(Model.toProve(Programs.linked(build)), Engine.AUTO, ProverTest.minute());
            assertEquals(List.of(), found.unknown(), text);
            Set<Location> dead =
                    found.dead().stream().map(Coverage.Element::location).collect(Collectors.toSet());
            assertTrue(dead.containsAll(all), text);
            Set<Location> ran = new HashSet<>();
            for (Stimulus run : found.runs()) {
                Machine machine = new Machine(model.circuit());
                for (TraceSide side : StimulusTrace.sides(run)) {
                    side.playOn(machine);
                    model.scopes().forEach(scope -> scope.sites().stream()
                            .filter(site -> site.started(model.reading(machine)))
                            .forEach(site ->
                                    ran.add(site.origin().in(scope.module().source()))));
                }
            }
            assertEquals(live, ran, text);
            assertTrue(Collections.disjoint(dead, live), text);
            for (SureWarnings.Sure warning :
                    SureWarnings.in(Programs.NOWHERE.resolve("Main.le"), build, Progress.NONE)) {
                boolean isFault = warning.message().contains("meets");
                assertTrue((isFault ? faulting : dead).contains(warning.place()), () -> warning + "\n" + text);
                counts[isFault ? 0 : 1]++;
            }
        });
        assertTrue(counts[0] > 0 && counts[1] > 0, Arrays.toString(counts));
    }

    /** The programs with all of the language have ranges too wide to search, so random runs judge them. */
    @Test
    void everyValueSeenLiesInItsRangeAndEveryFaultMetIsListed() {
        Random random = new Random(2);
        int[] narrower = {0};
        Stream.concat(
                        ContractProgram.legal(PROGRAMS / 2),
                        IntStream.range(0, PROGRAMS * 2)
                                .mapToObj(seed -> RandomProgram.withData(seed).text()))
                .map(Programs::build)
                .filter(build -> build.errors().isEmpty())
                .forEach(build -> {
                    Linked program = Programs.linked(build);
                    RangeReport report = RangeReport.of(Model.toProve(program), RangeAnalysis.BRIEF, Progress.NONE);
                    narrower[0] += (int) report.entries().stream()
                            .filter(entry -> !entry.text().equals(entry.type().toString()))
                            .count();
                    run(new Model(program), report, random, build.texts().toString());
                });
        assertTrue(narrower[0] > PROGRAMS);
    }

    private static void run(Model model, RangeReport report, Random random, String text) {
        Machine machine = new Machine(model.circuit());
        Reaction reading = model.reading(machine);
        for (int instant = 0; instant < 300; instant++) {
            if (instant % 30 == 0) {
                machine.reset();
            }
            for (int input = 0; input < model.circuit().inputCount(); input++) {
                Optional<Valued> valued = model.signals().valued(input);
                if (valued.isPresent()) {
                    machine.setInputValue(
                            input, RandomWordCircuit.value(random, valued.get().type()));
                }
            }
            machine.react(Programs.randomInputs(random, model.signals(), 1).get(0));
            machine.incidents().stream()
                    .filter(incident -> !incident.kind().isContract())
                    .forEach(fault -> assertTrue(report.faults().contains(fault), () -> fault + text));
            for (Scope scope : model.scopes()) {
                String prefix = scope.lineage().stream()
                        .skip(1)
                        .map(each -> each.name() + ".")
                        .collect(Collectors.joining());
                Stream.concat(
                                scope.locals().stream(),
                                model.watches().stream()
                                        .filter(watch -> prefix.isEmpty() && watch.kind() != Watch.Kind.LOCAL))
                        .filter(watch ->
                                watch.type().filter(type -> !type.isBool()).isPresent())
                        .forEach(watch -> check(
                                report,
                                entry -> entry.name().equals(prefix + watch.name()),
                                reading.valueOf(watch),
                                text));
                scope.gauges().stream()
                        .filter(gauge -> gauge.kind() == Gauge.Kind.VARIABLE
                                && !gauge.type().isBool())
                        .forEach(gauge -> check(
                                report,
                                entry -> entry.name()
                                                .startsWith(
                                                        prefix + gauge.origin().name())
                                        && entry.place().offset()
                                                == gauge.origin().offset(),
                                reading.valueOf(gauge),
                                text));
            }
        }
    }

    private static void check(RangeReport report, Predicate<RangeReport.Entry> named, OptionalLong seen, String text) {
        seen.ifPresent(value -> assertTrue(
                report.entries().stream().filter(named).anyMatch(entry -> entry.range()
                        .contains(entry.type(), value)),
                () -> value + " " + report.entries().stream().filter(named).toList() + text));
    }

    /** The first instant of each fault and broken contract, in the runs that keep to the main module's assumptions. */
    private static Map<Incident, Integer> firstIncidents(Linked program) {
        Circuit circuit = program.circuit(StateEncoding.ONE_HOT);
        int[] assumed = circuit.checks().stream()
                .filter(check -> check.incident().kind() == Fault.ASSUMPTION
                        && check.instance().orElseThrow().number() == 0)
                .mapToInt(check -> Literal.not(check.literal()))
                .toArray();
        Map<Incident, Integer> first = new HashMap<>();
        PlainSearch.visit(circuit, assumed, Integer.MAX_VALUE, (machine, instant) -> machine.incidents()
                .forEach(incident -> first.putIfAbsent(incident, instant)));
        return first;
    }
}
