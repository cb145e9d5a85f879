package org.lelang.verify.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;

/**
 * One thing to prove: that none of some literals is ever true. A place in the text has one for each of its
 * incarnations.
 *
 * @param incident the fault or the broken contract that they stand for, unless they are the user's own question
 * @param instance the one whose text has that place
 */
public record Obligation(List<Integer> literals, Optional<Incident> incident, Optional<Instance> instance) {
    public static Obligation asked(int literal) {
        return new Obligation(List.of(literal), Optional.empty(), Optional.empty());
    }

    /** One for each place and instance that has checks. */
    public static List<Obligation> of(List<Check> checks) {
        Map<Check, List<Integer>> byPlace = new LinkedHashMap<>();
        checks.forEach(check -> byPlace.computeIfAbsent(check.at(Literal.FALSE), fresh -> new ArrayList<>())
                .add(check.literal()));
        return byPlace.entrySet().stream()
                .map(place -> new Obligation(
                        List.copyOf(place.getValue()),
                        Optional.of(place.getKey().incident()),
                        place.getKey().instance()))
                .toList();
    }

    public static int[] literalsOf(Collection<Obligation> obligations) {
        return obligations.stream()
                .flatMap(obligation -> obligation.literals.stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public boolean is(Fault kind) {
        return incident.filter(known -> known.kind() == kind).isPresent();
    }

    /** Whether it is an assumption of the main module, which is taken for granted and not proved. */
    public boolean isGranted() {
        return is(Fault.ASSUMPTION) && instance.flatMap(Instance::caller).isEmpty();
    }
}
