package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.problem.Stimulus;
import org.lelang.verify.safety.Outcome;

/** Tries every input, with every value, in every reachable state of a small circuit. It is the judge of the provers. */
final class PlainSearch {
    private PlainSearch() {}

    /**
     * For each literal, the first instant in which it can be true, or 0; nothing if there are too many states.
     *
     * @param assumed literals that are true in every instant of the runs that count
     */
    static Optional<int[]> firstInstants(Circuit circuit, int[] assumed, int[] literals, int mostSteps) {
        int[] first = new int[literals.length];
        boolean whole = visit(circuit, assumed, mostSteps, (machine, instant) -> {
            for (int i = 0; i < first.length; i++) {
                first[i] = first[i] == 0 && machine.value(literals[i]) ? instant : first[i];
            }
        });
        return whole ? Optional.of(first) : Optional.empty();
    }

    /** Shows each instant, with its number. Gives false if it had to stop early. */
    static boolean visit(Circuit circuit, int[] assumed, int mostSteps, BiConsumer<Machine, Integer> visitor) {
        List<Stimulus.Stretch> choices = choices(circuit.signals());
        Machine machine = new Machine(circuit);
        Set<BitSet> seen = new HashSet<>(Set.of(machine.state()));
        List<BitSet> ring = List.copyOf(seen);
        for (int instant = 1; !ring.isEmpty(); instant++) {
            if ((long) seen.size() * choices.size() > mostSteps) {
                return false;
            }
            List<BitSet> next = new ArrayList<>();
            for (BitSet state : ring) {
                for (Stimulus.Stretch choice : choices) {
                    machine.restore(state);
                    choice.playOn(machine);
                    if (Arrays.stream(assumed).allMatch(machine::value)) {
                        visitor.accept(machine, instant);
                        Optional.of(machine.state()).filter(seen::add).ifPresent(next::add);
                    }
                }
            }
            ring = next;
        }
        return true;
    }

    /** The length of a violation, or 0 for a proof. */
    static long length(Outcome outcome) {
        assertFalse(outcome instanceof Outcome.Unknown, outcome::toString);
        return outcome instanceof Outcome.Violated found ? found.run().length() : 0;
    }

    private static List<Stimulus.Stretch> choices(ModuleInterface signals) {
        List<Stimulus.Stretch> choices = new ArrayList<>(List.of(new Stimulus.Stretch(new BitSet(), Map.of(), 1)));
        for (int input = 0; input < signals.inputs().size(); input++) {
            Optional<ValueType> type = signals.valued(input).map(Valued::type);
            for (Stimulus.Stretch without : List.copyOf(choices)) {
                for (long value = type.map(ValueType::low).orElse(0L);
                        value <= type.map(ValueType::high).orElse(0L);
                        value++) {
                    BitSet present = (BitSet) without.present().clone();
                    present.set(input);
                    Map<Integer, Long> values = new HashMap<>(without.values());
                    if (type.isPresent()) {
                        values.put(input, value);
                    }
                    choices.add(new Stimulus.Stretch(present, values, 1));
                }
            }
        }
        return choices;
    }
}
