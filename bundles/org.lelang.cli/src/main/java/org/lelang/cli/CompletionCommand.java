package org.lelang.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code le completion}. */
@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = "%nExample:%n  source <(le completion)")
final class CompletionCommand extends LeCommand {
    @Override
    public Integer call() {
        terminal().out().print(AutoComplete.bash("le", parent.spec.commandLine()));
        return Exit.FINE;
    }
}
