package org.lelang.cli;

import java.nio.file.Path;
import org.lelang.circuit.equations.EquationSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le equations}. */
@Command(
        name = "equations",
        description = "Prints the def and val equations of the linked program by level, with their dates.",
        footer = "%nExample:%n  le equations examples/abro/ABRO.le --finalize")
final class EquationsCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Option(names = "--finalize", description = "Takes every input to be present or absent, never undefined.")
    boolean finalized;

    @Parameters(paramLabel = "FILE", description = "A .le or .lec file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Override
    public Integer call() {
        String equations = EquationSystem.print(options.link(file, terminal()).program(), finalized);
        terminal().out().print(equations);
        return Exit.FINE;
    }
}
