package org.lelang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.closed.Circuit;
import org.lelang.simulation.model.Loaded;
import org.lelang.simulation.proof.Questions;
import org.lelang.simulation.proof.StimulusTrace;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Property;
import org.lelang.verify.property.Ruling;
import org.lelang.verify.safety.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le verify}. */
@Command(
        name = "verify",
        description = "Proves that no fault occurs and that every contract holds, or else the properties given. A"
                + " violation comes with a trace.",
        footer = "%nExample:%n  le verify examples/gripper/Gripper.le --never Dropped --assume Plausible \\%n"
                + "    --observer examples/gripper/GripperObserver.le")
final class VerifyCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Mixin
    ProofOptions proof = new ProofOptions();

    @Option(names = "--never", split = ",", paramLabel = "S", description = "A signal that must never be present.")
    List<String> never = new ArrayList<>();

    @Option(
            names = "--always",
            paramLabel = "TEST",
            description = "A test that must always hold, over signals, variables and states such as Doors.open.")
    List<String> always = new ArrayList<>();

    @Option(names = "--modular", description = "Proves each module apart, given the contracts of its neighbours.")
    boolean modular;

    @Option(names = "--trace", paramLabel = "OUT", description = "Writes the shortest counterexample to this file.")
    @Nullable
    Path trace;

    @Option(
            names = "--observer",
            paramLabel = "FILE",
            description = "Runs beside the program, and reads its signals by name.")
    List<Path> observers = new ArrayList<>();

    @Option(
            names = "--assume",
            split = ",",
            paramLabel = "S",
            description = "Considers only runs in which S has always been present.")
    List<String> assumed = new ArrayList<>();

    @Parameters(paramLabel = "FILE", description = "A .le, .lec or .blif file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Override
    public Integer call() {
        Loaded program = options.load(file, terminal());
        BuildOptions ofObservers = options.withoutModule();
        Property property;
        try {
            property = Questions.property(
                    program,
                    observers.stream()
                            .map(observer -> ofObservers.load(observer, terminal()))
                            .toList(),
                    never,
                    always,
                    assumed);
        } catch (BadQuestion bad) {
            throw new Exit(Exit.WRONG_CALL, String.valueOf(bad.getMessage()));
        }
        Property.Report report = property.check(proof.engine, modular, proof.deadline(terminal()));
        Reporter reporter = new Reporter(terminal(), List.of(file));
        Optional<Ruling> soonest = Ruling.soonest(report.rulings());
        Optional<Circuit> circuit = soonest.map(any -> program.circuit());
        Map<Ruling, String> traces = new IdentityHashMap<>();
        for (Ruling ruling : report.rulings()) {
            ruling.violation()
                    .ifPresent(found -> traces.put(ruling, StimulusTrace.text(circuit.orElseThrow(), found.run())));
            terminal().out().println(ruling.verdict() + ": " + property.describe(ruling, reporter::place));
            terminal().out().print(traces.getOrDefault(ruling, ""));
        }
        report.warning().ifPresent(warning -> terminal().fail(Exit.FINE, "warning: " + warning));
        if (soonest.isPresent()) {
            ProofOptions.save(trace, traces.getOrDefault(soonest.get(), ""));
            return Exit.WRONG_PROGRAM;
        }
        boolean proved = report.rulings().stream().allMatch(ruling -> ruling.outcome() instanceof Outcome.Proved);
        return proved ? Exit.FINE : Exit.GAVE_UP;
    }
}
