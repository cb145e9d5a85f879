package org.lelang.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le ide} is the checkout's start script's job. Here it gets its help, and an answer where there is no IDE. */
@Command(
        name = "ide",
        description = "Opens the IDE on a file or folder, or on the examples.",
        footer = "%nExample:%n  le ide examples/gripper")
final class IdeCommand extends LeCommand {
    @Option(names = "--workspace", paramLabel = "DIR", description = "Where the IDE keeps its projects and settings.")
    @Nullable
    Path workspace;

    @Parameters(arity = "0..1", paramLabel = "PATH", description = "The file or folder to open.")
    @Nullable
    Path path;

    @Override
    public Integer call() {
        return terminal()
                .fail(
                        Exit.WRONG_CALL,
                        "this archive holds only the command line; the IDE's own archive starts with le-ide");
    }
}
