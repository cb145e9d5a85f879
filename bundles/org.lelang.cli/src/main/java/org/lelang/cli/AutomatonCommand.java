package org.lelang.cli;

import java.nio.file.Path;
import java.util.List;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.compiler.print.MealyText;
import org.lelang.verify.mealy.MealyMachine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le automaton}. */
@Command(
        name = "automaton",
        description = "Prints the minimal Mealy machine as an LE automaton of the same name and interface. It refuses"
                + " a program of more than 5,000 states.",
        footer = "%nExample:%n  le automaton examples/abro/ABRO.le")
final class AutomatonCommand extends LeCommand {
    @Mixin
    BuildOptions options = new BuildOptions();

    @Option(names = "--dot", description = "Prints a Graphviz graph instead.")
    boolean dot;

    @Parameters(paramLabel = "FILE", description = "A .le, .lec or .blif file.")
    @SuppressWarnings("NullAway.Init")
    Path file;

    @Override
    public Integer call() {
        try {
            MealyText text = new MealyText(MealyMachine.of(
                    options.circuit(file, terminal()), terminal().progress()));
            terminal().out().print(dot ? text.asDot() : text.asLe());
            return Exit.FINE;
        } catch (MealyMachine.TooLarge refused) {
            Diagnostic limit = new Diagnostic(Code.LIMIT, Location.startOf(file), String.valueOf(refused.getMessage()));
            return new Reporter(terminal(), List.of(file)).report(List.of(limit));
        }
    }
}
