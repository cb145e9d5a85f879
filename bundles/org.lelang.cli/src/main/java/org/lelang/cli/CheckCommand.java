package org.lelang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lelang.base.Diagnostic;
import org.lelang.compiler.build.Request;
import org.lelang.syntax.parse.ParsedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le check}. */
@Command(
        name = "check",
        description = "Prints every error and warning. It writes nothing.",
        footer = "%nExample:%n  le check examples")
final class CheckCommand extends LeCommand {
    enum Format {
        TEXT,
        JSON
    }

    @Mixin
    BuildOptions options = new BuildOptions();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "With json, an array of diagnostics on standard output.")
    Format format = Format.TEXT;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "A .le or .lec file, or a folder to search for .le files.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        Request request = options.request(PathArguments.expandSome(paths, ParsedFile.EXTENSION));
        List<Diagnostic> diagnostics = options.build(request, terminal()).diagnostics();
        Reporter reporter = new Reporter(terminal(), paths);
        if (format == Format.TEXT) {
            return reporter.report(diagnostics);
        }
        terminal().out().println(JsonDiagnostics.write(diagnostics, reporter));
        return Exit.after(diagnostics);
    }
}
