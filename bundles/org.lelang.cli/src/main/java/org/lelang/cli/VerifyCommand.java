package org.lelang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lelang.circuit.closed.Circuit;
import org.lelang.verify.property.BadQuestion;
import org.lelang.verify.property.Property;
import org.lelang.verify.safety.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le verify}. */
@Command(
        name = "verify",
        description = "Proves that a signal is never emitted, or gives a shortest trace that emits it.",
        footer = "%nExample:%n  le verify examples/gripper/Gripper.le --never Dropped --assume Plausible \\%n"
                + "    --observer examples/gripper/GripperObserver.le")
final class VerifyCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Mixin
    ProofOptions proof = new ProofOptions();

    @Option(
            names = "--never",
            required = true,
            split = ",",
            paramLabel = "S",
            description = "A signal that must never be present.")
    List<String> never = new ArrayList<>();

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
        Circuit program = options.circuit(file, terminal());
        BuildOptions ofObservers = options.withoutModule();
        Property property;
        try {
            property = new Property(
                    program,
                    observers.stream()
                            .map(observer -> ofObservers.circuit(observer, terminal()))
                            .toList(),
                    never,
                    assumed);
        } catch (BadQuestion bad) {
            throw new Exit(Exit.WRONG_CALL, String.valueOf(bad.getMessage()));
        }
        Property.Answer answer = property.check(proof.engine, proof.deadline(terminal()));
        if (answer.outcome() instanceof Outcome.Violated run) {
            return proof.violated("violated: " + property.describe(answer), program, run, terminal());
        }
        if (answer.outcome() instanceof Outcome.Unknown unknown) {
            return ProofOptions.unknown(unknown, terminal());
        }
        terminal().out().println("proved: " + property.describe(answer));
        answer.warning().ifPresent(warning -> terminal().fail(Exit.FINE, "warning: " + warning));
        return Exit.FINE;
    }
}
