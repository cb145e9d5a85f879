package org.lelang.verify.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.IntList;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Incident;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.modular.ModularProof;
import org.lelang.verify.problem.Design;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.problem.Obligation;
import org.lelang.verify.safety.Agenda;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Vacuity;

/**
 * Claims about a program and its observers, in the runs that keep to the program's own assumptions and to the assumed
 * signals. With no signal to be absent and no test to hold, the claim is that the program is correct.
 */
public final class Property {
    /**
     * What was found.
     *
     * @param warning of a proof, that the assumptions leave no run
     */
    public record Report(List<Ruling> rulings, Optional<String> warning) {}

    private final Design observed;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Obligation> checks;
    private final IntList granted = new IntList();
    private final int assumed;
    private final List<String> assumedSignals;

    public Property(Circuit program, List<Circuit> observers, List<String> never, List<String> assumedSignals) {
        this(Design.of(program), observers, never, Map.of(), assumedSignals);
    }

    /**
     * Throws {@link BadQuestion}.
     *
     * @param observers each reads the program's signals and those of the observers before it; see {@link
     *     Observation#close}
     * @param always for each test, the literal of the program's circuit that is true when it does not hold
     */
    public Property(
            Design program,
            List<Circuit> observers,
            List<String> never,
            Map<String, Integer> always,
            List<String> assumedSignals) {
        this.assumedSignals = List.copyOf(assumedSignals);
        List<Circuit> parts =
                Stream.concat(Stream.of(program.circuit()), observers.stream()).toList();
        List<ModuleInterface> interfaces = parts.stream().map(Circuit::signals).toList();
        for (int part = 1; part < parts.size(); part++) {
            if (!Observation.lent(interfaces.get(part), interfaces.subList(0, part))
                    .equals(interfaces.get(part))) {
                throw new BadQuestion("the observer " + interfaces.get(part).name()
                        + " must give its inputs the initial values that they have in the program");
            }
        }
        Product product = new Product(
                parts,
                interfaces.stream()
                        .flatMap(signals -> signals.declaredOutputs().stream())
                        .toList());
        CircuitBuilder builder = product.builder();
        Map<String, Product.Wires> signals = product.inputs();
        for (int part = 0; part < parts.size(); part++) {
            Map<String, Product.Wires> outputs = product.connect(part, signals);
            outputs.forEach((name, wires) -> builder.addOutput(name, wires.status(), wires.value()));
            signals.putAll(outputs);
        }
        Graft main = product.copy(0);
        checks = Obligation.of(program.circuit().checks().stream()
                .map(check -> check.at(main.get(check.literal())))
                .toList());
        never.stream().distinct().forEach(name -> ask(Claim.Kind.NEVER, name, find(name, signals)));
        always.forEach((test, broken) -> ask(Claim.Kind.ALWAYS, test, main.get(broken)));
        if (claims.isEmpty()) {
            claims.addAll(Claim.ofCorrectness(checks));
        }
        assumedSignals.forEach(name -> granted.add(find(name, signals)));
        checks.stream().filter(Obligation::isGranted).forEach(each -> each.literals()
                .forEach(broken -> granted.add(Literal.not(broken))));
        assumed = builder.andAll(granted.toArray());
        observed = program.in(builder.build(), main);
    }

    /** The program with its observers: its inputs, then its outputs and theirs. */
    public Circuit observed() {
        return observed.circuit();
    }

    /** Throws {@link CancellationException} if cancelled. */
    public Report check(Engine engine, boolean modular, Deadline deadline) {
        List<List<Obligation>> questions =
                claims.stream().map(Claim::obligations).toList();
        BiFunction<List<List<Obligation>>, Deadline, List<Outcome>> whole =
                (asked, time) -> new Agenda(observed(), assumed, engine, true, time)
                        .decide(asked.stream().map(Obligation::literalsOf).toList());
        List<Outcome> outcomes = modular
                        && observed.program()
                                .filter(program -> program.instances().size() > 1)
                                .isPresent()
                ? new ModularProof(observed, checks, granted.toArray(), engine).decide(questions, whole, deadline)
                : whole.apply(questions, deadline);
        List<Ruling> rulings = IntStream.range(0, claims.size())
                .mapToObj(i -> rule(claims.get(i), outcomes.get(i)))
                .toList();
        boolean mayBeVacuous = assumed != Literal.TRUE && outcomes.stream().allMatch(Outcome.Proved.class::isInstance);
        return new Report(rulings, mayBeVacuous ? Vacuity.warning(observed(), assumed, deadline) : Optional.empty());
    }

    /** What a ruling means, in a sentence. */
    public String describe(Ruling ruling, Function<Location, String> places) {
        Claim claim = ruling.claim();
        String at = ruling.place().map(place -> " at " + places.apply(place)).orElse("");
        String name = claim.subject();
        if (ruling.outcome() instanceof Outcome.Violated found) {
            return switch (claim.kind()) {
                        case NEVER -> name + " is present ";
                        case ALWAYS -> name + " does not hold ";
                        case CONTRACT -> "the " + name + at + " is broken ";
                        case FAULT -> name + at + " ";
                    }
                    + Ruling.when(found);
        } else if (ruling.outcome() instanceof Outcome.Proved proved) {
            return switch (claim.kind()) {
                        case NEVER -> name + " is never present" + condition(true);
                        case ALWAYS -> name + " always holds" + condition(true);
                        case CONTRACT -> "the " + name + at + " always holds" + condition(false);
                        case FAULT -> "no " + name + " occurs" + condition(false);
                    }
                    + " (by " + proved.method() + ")";
        }
        String subject = claim.kind() == Claim.Kind.CONTRACT ? "the " + name + at : name;
        return (claims.size() == 1 ? "" : subject + ": ") + ((Outcome.Unknown) ruling.outcome()).reason();
    }

    /** Correctness is by definition under the program's assumptions, so only another claim mentions them. */
    private String condition(boolean withContracts) {
        List<String> conditions = new ArrayList<>();
        if (!assumedSignals.isEmpty()) {
            conditions.add(Words.list(assumedSignals) + (assumedSignals.size() == 1 ? " is" : " are"));
        }
        if (withContracts && checks.stream().anyMatch(Obligation::isGranted)) {
            conditions.add("the assumptions of " + observed().signals().name() + " hold");
        }
        return conditions.isEmpty() ? "" : " as long as " + String.join(", and ", conditions);
    }

    private Ruling rule(Claim claim, Outcome outcome) {
        if (claim.kind() != Claim.Kind.FAULT || !(outcome instanceof Outcome.Violated found)) {
            return new Ruling(claim, outcome, claim.place());
        }
        Machine machine = new Machine(observed());
        found.run().playOn(machine);
        List<Incident> met = Incident.inOrder(claim.obligations().stream()
                .filter(each -> each.literals().stream().anyMatch(machine::value))
                .map(each -> each.incident().orElseThrow())
                .toList());
        return new Ruling(claim, outcome, Optional.of(met.get(0).place()));
    }

    private void ask(Claim.Kind kind, String subject, int literal) {
        claims.add(new Claim(kind, subject, Optional.empty(), List.of(Obligation.asked(literal))));
    }

    private static int find(String name, Map<String, Product.Wires> signals) {
        Product.Wires wires = signals.get(name);
        if (wires == null) {
            throw new BadQuestion("there is no input or output " + name
                    + Words.suggest(name, signals.keySet(), "; there are " + Words.list(signals.keySet())));
        }
        return wires.status();
    }
}
