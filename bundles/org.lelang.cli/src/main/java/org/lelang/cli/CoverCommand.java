package org.lelang.cli;

import java.nio.file.Path;
import java.util.List;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.build.Linked;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.proof.CoverSearch;
import org.lelang.simulation.testing.Coverage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le cover}. */
@Command(
        name = "cover",
        description = "Writes a test that runs every statement, state and transition that can run, and lists the rest.",
        footer = "%nExample:%n  le cover examples/abro/ABRO.le -o ABRO.cover.trace")
final class CoverCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Mixin
    ProofOptions proof = new ProofOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "TRACE",
            description = "The file to write.")
    @SuppressWarnings("NullAway.Init")
    Path output;

    @Parameters(paramLabel = "FILE", description = "A .le or .lec file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Override
    public Integer call() {
        ProofOptions.requireTraceName(output);
        Linked program = options.link(file, terminal());
        CoverSearch.Found found = CoverSearch.of(Model.toProve(program), proof.engine, proof.deadline(terminal()));
        if (!found.runs().isEmpty()) {
            ProofOptions.save(output, found.trace(program.circuit(StateEncoding.BINARY)));
        }
        Reporter reporter = new Reporter(terminal(), List.of(file));
        for (Coverage.Element element : found.dead()) {
            terminal().out().println(reporter.place(element.location()) + ": dead: " + element.describe());
        }
        for (Coverage.Element element : found.unknown()) {
            terminal()
                    .out()
                    .println(reporter.place(element.location()) + ": unknown: could not tell whether "
                            + element.describe());
        }
        terminal().out().println(found.summary());
        return found.unknown().isEmpty() ? Exit.FINE : Exit.GAVE_UP;
    }
}
