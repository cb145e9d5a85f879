package org.lelang.simulation.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Incident;
import org.lelang.circuit.value.ValueType;
import org.lelang.simulation.model.Model;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Design;
import org.lelang.verify.ranges.Interval;
import org.lelang.verify.ranges.RangeAnalysis;

/**
 * What abstract interpretation finds in a program that runs as the main module, on any inputs of their types, whether
 * they keep to its assumptions or not.
 *
 * @param faults those that it cannot rule out
 */
public record RangeReport(List<Entry> entries, List<Incident> faults) {
    /**
     * A signal or a variable of one instance, that is a number.
     *
     * @param range holds {@code ?S} in every instant, or each value that is ever assigned
     */
    public record Entry(String name, ValueType type, Location place, Interval range) {
        /** As in {@code 0..9}. */
        public String text() {
            if (type.isReal()) {
                return range.low() == -Double.MAX_VALUE && range.high() == Double.MAX_VALUE
                        ? "real"
                        : type.format(Arithmetic.ofReal(range.low())) + ".."
                                + type.format(Arithmetic.ofReal(range.high()));
            }
            return range.within(type).low() + ".." + range.within(type).high();
        }
    }

    /** Takes one of the efforts of {@link RangeAnalysis}. Throws {@link CancellationException} if cancelled. */
    public static RangeReport of(Model model, long steps, Progress progress) {
        Design design = model.design();
        Map<Entry, List<RangeAnalysis.Query>> asked = new LinkedHashMap<>();
        for (Quantity quantity : new Quantities(model).all()) {
            if (quantity instanceof Quantity.OfSignal signal) {
                signal.watch()
                        .type()
                        .ifPresent(type -> asked.put(
                                starting(signal.name(), type, signal.place(), signal.initial()),
                                Arrays.stream(signal.watch().values())
                                        .mapToObj(value -> new RangeAnalysis.Query(Literal.TRUE, design.literal(value)))
                                        .toList()));
            } else if (quantity instanceof Quantity.OfVariable variable) {
                asked.put(
                        starting(
                                variable.name(),
                                variable.type(),
                                variable.place(),
                                variable.type().defaultValue()),
                        variable.writes().stream()
                                .map(write ->
                                        new RangeAnalysis.Query(design.literal(write[0]), design.literal(write[1])))
                                .toList());
            }
        }
        asked.keySet().removeIf(entry -> entry.type().isBool());
        List<Check> faults = model.circuit().checks().stream()
                .filter(check -> !check.incident().kind().isContract())
                .toList();
        RangeAnalysis analysis = RangeAnalysis.of(
                model.circuit(),
                Stream.concat(
                                faults.stream().map(check -> RangeAnalysis.Query.whether(check.literal())),
                                asked.values().stream().flatMap(List::stream))
                        .toList(),
                steps,
                Deadline.never(progress));
        List<Entry> entries = new ArrayList<>();
        asked.forEach((entry, queries) -> entries.add(queries.stream()
                .map(analysis::answer)
                .filter(range -> !range.isEmpty())
                .reduce(Interval::hull)
                .map(range -> new Entry(entry.name(), entry.type(), entry.place(), range))
                .orElse(entry)));
        return new RangeReport(
                entries,
                Incident.inOrder(faults.stream()
                        .filter(check -> analysis.mayHold(check.literal()))
                        .map(Check::incident)
                        .toList()));
    }

    /** The entry of something that never gets a value. */
    private static Entry starting(String name, ValueType type, Location place, long initial) {
        return new Entry(name, type, place, Interval.of(type, initial));
    }
}
