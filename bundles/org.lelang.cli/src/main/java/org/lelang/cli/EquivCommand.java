package org.lelang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lelang.simulation.proof.StimulusTrace;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le equiv}. */
@Command(
        name = "equiv",
        description = "Proves that two programs answer alike, or gives a shortest trace where they differ.",
        footer = "%nExample:%n  le automaton examples/abro/ABRO.le > Minimal.le%n  le equiv"
                + " examples/abro/ABRO.le Minimal.le")
final class EquivCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Mixin
    ProofOptions proof = new ProofOptions();

    @Option(names = "--trace", paramLabel = "OUT", description = "Writes the counterexample to this file.")
    @Nullable
    Path trace;

    @Parameters(
            arity = "2",
            paramLabel = "FILE",
            description = "Two .le, .lec or .blif files. A trace shows the outputs of the first.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        Equivalence question = new Equivalence(
                options.circuit(files.get(0), terminal()),
                files.get(0).toString(),
                options.circuit(files.get(1), terminal()),
                files.get(1).toString());
        List<String> differences = question.interfaceDifferences();
        if (!differences.isEmpty()) {
            return terminal().fail(Exit.WRONG_PROGRAM, "the interfaces differ: " + String.join("; ", differences));
        }
        Outcome outcome = question.check(proof.engine, proof.deadline(terminal()));
        if (outcome instanceof Outcome.Violated run) {
            String lines = StimulusTrace.text(question.first(), run.run());
            terminal().out().println("different: " + question.describe(run));
            terminal().out().print(lines);
            ProofOptions.save(trace, lines);
            return Exit.WRONG_PROGRAM;
        }
        if (outcome instanceof Outcome.Unknown unknown) {
            terminal().out().println("unknown: " + unknown.reason());
            return Exit.GAVE_UP;
        }
        terminal().out().println("equivalent: " + question.describe(outcome));
        return Exit.FINE;
    }
}
