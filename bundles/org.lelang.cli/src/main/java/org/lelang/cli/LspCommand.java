package org.lelang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lelang.ide.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code le lsp}. */
@Command(
        name = "lsp",
        description = "Serves the Language Server Protocol on standard input and output, for an editor to start.",
        footer = "%nExample:%n  le lsp -L lib")
final class LspCommand extends LeCommand {
    @Option(
            names = {"-L", "--library"},
            paramLabel = "DIR",
            description = "Adds a folder to search for modules.")
    List<Path> libraries = new ArrayList<>();

    @Option(names = "--stdio", hidden = true, description = "Some clients always pass it. It changes nothing.")
    boolean stdio;

    /** The protocol asks for status 1 if the client left without a shutdown. */
    @Override
    public Integer call() {
        BuildOptions.requireFolders(libraries);
        // Libraries log to standard output, where a stray line would break the protocol.
        System.setOut(System.err);
        return Server.serve(terminal().in(), terminal().rawOut(), libraries) ? Exit.FINE : Exit.WRONG_PROGRAM;
    }
}
