package org.lelang.verify.modular;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Fault;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Design;
import org.lelang.verify.problem.Fanin;
import org.lelang.verify.problem.Obligation;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;

/**
 * Proves each obligation on an {@link Excerpt} of the whole circuit, given the assumptions of its instance and the
 * guarantees of the neighbours. An excerpt keeps the instance's real parameters, start, suspension, past and fellow
 * emitters, and instances whose excerpts are the same share one proof.
 *
 * <p>The contracts that a proof uses are obligations too. In the first instant where any obligation fails, all held in
 * the instants before, and those that rely on each other within an instant form no cycle. So one fails while all that
 * it relies on holds, which its proof rules out (McMillan, "Circular compositional reasoning about liveness", 1999).
 * What is not proved so, and all that relies on it, goes to the prover of the whole.
 */
public final class ModularProof {
    /** How often the neighbours are opened before the whole is tried. */
    private static final int MOST_OPENINGS = 2;

    private static final Duration SLICE = Duration.ofSeconds(30);

    /** The obligations that a proof relies on: in the same instant, and only in earlier ones. */
    private record Premises(List<Obligation> now, List<Obligation> earlier) {
        Stream<Obligation> all() {
            return Stream.concat(now.stream(), earlier.stream());
        }
    }

    private final Circuit circuit;
    private final Instance main;
    private final Boundaries boundaries;
    private final int[] granted;
    private final Engine engine;
    private final int[] scratch;
    private final Map<Instance, List<Obligation>> contracts;
    private final Map<List<Object>, Boolean> known = new HashMap<>();
    private final Map<Obligation, Premises> proved = new HashMap<>();

    /** Takes all of the program's checks, and the literals that are taken for granted. */
    public ModularProof(Design design, List<Obligation> checks, int[] granted, Engine engine) {
        this.granted = granted;
        this.engine = engine;
        circuit = design.circuit();
        main = design.program().orElseThrow().main();
        boundaries = new Boundaries(design);
        scratch = new int[circuit.size()];
        contracts = checks.stream()
                .filter(each -> each.is(Fault.GUARANTEE) || each.is(Fault.ASSUMPTION))
                .filter(each -> each.instance().orElse(main) != main)
                .collect(Collectors.groupingBy(each -> each.instance().orElseThrow()));
    }

    /** For each question, whether all its obligations hold. Takes the prover of the whole. */
    public List<Outcome> decide(
            List<List<Obligation>> questions,
            BiFunction<List<List<Obligation>>, Deadline, List<Outcome>> whole,
            Deadline deadline) {
        Set<Obligation> asked = new LinkedHashSet<>();
        questions.forEach(asked::addAll);
        Set<Obligation> needed =
                proveApart(asked, deadline.atMost(deadline.remaining().dividedBy(2)));
        List<List<Obligation>> failed = new ArrayList<>(only(questions, each -> !proved.containsKey(each)));
        needed.stream()
                .filter(each -> !asked.contains(each) && !proved.containsKey(each))
                .forEach(premise -> failed.add(List.of(premise)));
        boolean reliedOn = !relyingOn(failed.stream().flatMap(List::stream)).isEmpty();
        List<Outcome> first =
                whole.apply(failed, deadline.atMost(deadline.remaining().dividedBy(reliedOn ? 2 : 1)));
        Set<Obligation> doubtful = relyingOn(IntStream.range(0, failed.size())
                .filter(i -> !(first.get(i) instanceof Outcome.Proved))
                .mapToObj(failed::get)
                .flatMap(List::stream));
        List<Outcome> second = whole.apply(only(questions, doubtful::contains), deadline);
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < questions.size(); i++) {
            Outcome both = both(first.get(i), second.get(i));
            boolean apart = !questions.get(i).isEmpty()
                    && questions.get(i).stream().allMatch(each -> proved.containsKey(each) && !doubtful.contains(each));
            outcomes.add(apart ? new Outcome.Proved("a proof for each module") : both);
        }
        return outcomes;
    }

    /** How many different excerpts went to the prover. */
    public int proofCount() {
        return known.size();
    }

    /** Gives the obligations that were tried: those asked, and their premises. */
    private Set<Obligation> proveApart(Set<Obligation> asked, Deadline deadline) {
        List<Obligation> pending = new ArrayList<>(asked);
        // In a ring some premise must be left to the instant before, and a guarantee can best do without its own.
        pending.sort(Comparator.comparing(each -> each.is(Fault.GUARANTEE)));
        Set<Obligation> needed = new LinkedHashSet<>(pending);
        for (int i = 0; i < pending.size() && !deadline.isOver(); i++) {
            Obligation goal = pending.get(i);
            deadline.report("Proving check " + (i + 1) + " of " + pending.size() + " on its own module");
            prove(goal, deadline).ifPresent(premises -> {
                proved.put(goal, premises);
                premises.all().filter(needed::add).forEach(pending::add);
            });
        }
        return needed;
    }

    private Optional<Premises> prove(Obligation goal, Deadline deadline) {
        int[] bad = Obligation.literalsOf(List.of(goal));
        Set<Instance> open = new TreeSet<>(Comparator.comparingInt(Instance::number));
        Instance own = goal.instance().orElse(main);
        // It is for its surroundings to meet a callee's assumption.
        open.add(goal.is(Fault.ASSUMPTION) ? own.caller().orElse(main) : own);
        for (int opening = 0; opening <= MOST_OPENINGS; opening++) {
            Set<Instance> neighbours = boundaries.neighbours(bad, open);
            Premises premises = premises(goal, open, neighbours);
            IntPredicate cut = boundaries.cut(open, neighbours);
            int[] now = IntStream.concat(Arrays.stream(Obligation.literalsOf(premises.now())), grantedFor(bad, cut))
                    .toArray();
            SafetyProblem part = Excerpt.of(circuit, cut, bad, now, Obligation.literalsOf(premises.earlier()), scratch);
            if (known.computeIfAbsent(
                    Excerpt.key(part),
                    fresh -> Prover.decide(part, engine, false, deadline.atMost(SLICE)) instanceof Outcome.Proved)) {
                return Optional.of(premises);
            } else if (!open.addAll(neighbours)) {
                break;
            }
        }
        return Optional.empty();
    }

    private Premises premises(Obligation goal, Set<Instance> open, Set<Instance> neighbours) {
        Map<Boolean, List<Obligation>> circular = Stream.concat(
                        contractsOf(open, Fault.ASSUMPTION), contractsOf(neighbours, Fault.GUARANTEE))
                .filter(premise -> !premise.equals(goal))
                .collect(Collectors.partitioningBy(premise -> reliesAtOnce(premise, goal)));
        return new Premises(Objects.requireNonNull(circular.get(false)), Objects.requireNonNull(circular.get(true)));
    }

    private Stream<Obligation> contractsOf(Set<Instance> instances, Fault kind) {
        return instances.stream()
                .flatMap(instance -> contracts.getOrDefault(instance, List.of()).stream())
                .filter(contract -> contract.is(kind));
    }

    private boolean reliesAtOnce(Obligation from, Obligation on) {
        Set<Obligation> seen = new HashSet<>();
        Deque<Obligation> pending = new ArrayDeque<>(List.of(from));
        while (!pending.isEmpty() && !seen.contains(on)) {
            Optional.ofNullable(proved.get(pending.pop()))
                    .ifPresent(premises ->
                            premises.now().stream().filter(seen::add).forEach(pending::push));
        }
        return seen.contains(on);
    }

    /** The negations of those granted literals that read an input or a cut wire that the bad ones read too. */
    private IntStream grantedFor(int[] bad, IntPredicate cut) {
        BitSet read = new BitSet();
        Arrays.stream(Fanin.cone(circuit, bad, cut))
                .filter(wire -> wire < circuit.registerWire(0) || cut.test(wire))
                .forEach(read::set);
        return Arrays.stream(granted)
                .filter(literal -> Arrays.stream(Fanin.cone(circuit, new int[] {literal}, cut))
                        .anyMatch(read::get))
                .map(Literal::not);
    }

    /** The proved obligations that rest on any of these, directly or not. */
    private Set<Obligation> relyingOn(Stream<Obligation> premises) {
        Map<Obligation, List<Obligation>> users = new HashMap<>();
        proved.forEach(
                (goal, used) -> used.all().forEach(premise -> users.computeIfAbsent(premise, fresh -> new ArrayList<>())
                        .add(goal)));
        Set<Obligation> found = new HashSet<>();
        Deque<Obligation> pending = new ArrayDeque<>(premises.toList());
        while (!pending.isEmpty()) {
            users.getOrDefault(pending.pop(), List.of()).stream()
                    .filter(found::add)
                    .forEach(pending::push);
        }
        return found;
    }

    private static List<List<Obligation>> only(List<List<Obligation>> questions, Predicate<Obligation> kept) {
        return questions.stream()
                .map(question -> question.stream().filter(kept).toList())
                .toList();
    }

    /** The outcome of a question, from those of its two halves. */
    private static Outcome both(Outcome a, Outcome b) {
        if (a instanceof Outcome.Violated one && b instanceof Outcome.Violated other) {
            Outcome.Violated sooner = one.run().length() <= other.run().length() ? one : other;
            return new Outcome.Violated(sooner.run(), one.shortest() && other.shortest());
        } else if (a instanceof Outcome.Violated one) {
            return new Outcome.Violated(one.run(), one.shortest() && b instanceof Outcome.Proved);
        } else if (b instanceof Outcome.Violated) {
            return both(b, a);
        }
        return b instanceof Outcome.Unknown || a.equals(new Outcome.Proved("simplification")) ? b : a;
    }
}
