package org.lelang.verify.safety;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.SafetyProblem;

/**
 * Decides several questions on one circuit within one deadline. It asks all that are open at once, and then each part
 * of each alone, in rounds of growing time, so that a hard one holds up no other.
 */
public final class Agenda {
    private static final Duration FIRST_SLICE = Duration.ofSeconds(15);
    private static final int GROWTH = 4;

    /** A question, which is violated if any of its literals is ever true. */
    private static final class Item {
        private final Set<Integer> open = new LinkedHashSet<>();
        private final Set<String> methods = new LinkedHashSet<>();
        private Optional<Outcome.Violated> violation = Optional.empty();

        /** Whether each of its literals that is closed is known not to be true sooner than that. */
        private boolean soonest = true;

        private Outcome reason = Outcome.OUT_OF_TIME;

        void violated(Outcome.Violated found) {
            soonest &= found.shortest();
            violation = violation
                    .filter(old -> old.run().length() <= found.run().length())
                    .or(() -> Optional.of(found));
        }

        Outcome outcome() {
            if (violation.isPresent()) {
                return new Outcome.Violated(violation.get().run(), soonest);
            }
            methods.remove("simplification");
            return open.isEmpty()
                    ? new Outcome.Proved(methods.isEmpty() ? "simplification" : Words.list(methods))
                    : reason;
        }
    }

    private final Circuit circuit;
    private final int assumed;
    private final Engine engine;
    private final boolean shorten;
    private final Deadline deadline;
    private final List<Item> items = new ArrayList<>();

    /** The literals for which more time would not help. */
    private final Set<Integer> hopeless = new HashSet<>();

    /** See {@link Prover#decide}. */
    public Agenda(Circuit circuit, int assumed, Engine engine, boolean shorten, Deadline deadline) {
        this.circuit = circuit;
        this.assumed = assumed;
        this.engine = engine;
        this.shorten = shorten;
        this.deadline = deadline;
    }

    /** For each question, whether none of its literals is ever true. */
    public List<Outcome> decide(List<int[]> questions) {
        for (int[] literals : questions) {
            Item item = new Item();
            Arrays.stream(literals).filter(literal -> literal != Literal.FALSE).forEach(item.open::add);
            items.add(item);
        }
        Duration slice = FIRST_SLICE;
        do {
            while (open().size() > 1 && askTogether(slice)) {
                deadline.report(Words.count(open().size(), "check") + " to go");
            }
            askApart(slice);
            slice = slice.multipliedBy(GROWTH);
        } while (!open().isEmpty() && !deadline.isOver());
        return items.stream().map(Item::outcome).toList();
    }

    /** Gives whether that settled anything. */
    private boolean askTogether(Duration slice) {
        List<Integer> open = open();
        SafetyProblem any = SafetyProblem.ofAny(
                circuit, assumed, open.stream().mapToInt(Integer::intValue).toArray());
        Outcome outcome = Prover.decide(any, engine, shorten, share(slice, 2));
        if (outcome instanceof Outcome.Proved proved) {
            open.forEach(literal -> prove(literal, proved));
        } else if (outcome instanceof Outcome.Violated found) {
            Machine machine = new Machine(circuit);
            found.run().playOn(machine);
            for (Item item : items) {
                if (item.open.removeIf(machine::value)) {
                    item.violated(found);
                    if (found.shortest() || !shorten) {
                        close(item, open::contains);
                    }
                }
            }
        } else {
            return false;
        }
        return true;
    }

    private void askApart(Duration slice) {
        List<Integer> open = open();
        for (int i = 0; i < open.size(); i++) {
            int literal = open.get(i);
            if (i > 0 && deadline.isOver()) {
                break;
            }
            Deadline time = open().size() == 1 ? deadline : share(slice, Math.min(GROWTH, open.size() - i));
            Outcome outcome = Prover.decide(new SafetyProblem(circuit, assumed, literal), engine, shorten, time);
            if (outcome instanceof Outcome.Proved proved) {
                prove(literal, proved);
                continue;
            } else if (outcome instanceof Outcome.Unknown && !time.isOver() && !outcome.equals(Outcome.OUT_OF_TIME)) {
                hopeless.add(literal);
            }
            for (Item item : items) {
                if (outcome instanceof Outcome.Violated found && item.open.remove(literal)) {
                    item.violated(found);
                } else if (item.open.contains(literal)) {
                    item.reason = outcome;
                }
            }
        }
        items.stream().filter(item -> item.violation.isPresent()).forEach(item -> close(item, literal -> false));
    }

    private static void close(Item item, Predicate<Integer> isNoSooner) {
        item.soonest &= item.open.stream().allMatch(isNoSooner);
        item.open.clear();
    }

    private void prove(int literal, Outcome.Proved proved) {
        items.stream().filter(item -> item.open.remove(literal)).forEach(item -> item.methods.add(proved.method()));
    }

    /** A slice, but no more than a part of what is left. */
    private Deadline share(Duration slice, int parts) {
        return deadline.atMost(slice).atMost(deadline.remaining().dividedBy(parts));
    }

    private List<Integer> open() {
        return items.stream()
                .flatMap(item -> item.open.stream())
                .distinct()
                .filter(literal -> !hopeless.contains(literal))
                .toList();
    }
}
