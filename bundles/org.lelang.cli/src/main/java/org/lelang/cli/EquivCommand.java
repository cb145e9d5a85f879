package org.lelang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lelang.circuit.closed.Circuit;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Parameters(
            arity = "2",
            paramLabel = "FILE",
            description = "Two .le, .lec or .blif files. A trace shows the outputs of the first.")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        Circuit first = options.circuit(files.get(0), terminal());
        Equivalence question = new Equivalence(
                first,
                files.get(0).toString(),
                options.circuit(files.get(1), terminal()),
                files.get(1).toString());
        List<String> differences = question.interfaceDifferences();
        if (!differences.isEmpty()) {
            return terminal().fail(Exit.WRONG_PROGRAM, "the interfaces differ: " + String.join("; ", differences));
        }
        Outcome outcome = question.check(proof.engine, proof.deadline(terminal()));
        if (outcome instanceof Outcome.Violated run) {
            return proof.violated("different: " + question.describe(run), first, run, terminal());
        }
        if (outcome instanceof Outcome.Unknown unknown) {
            return ProofOptions.unknown(unknown, terminal());
        }
        terminal().out().println("equivalent: " + question.describe(outcome));
        return Exit.FINE;
    }
}
