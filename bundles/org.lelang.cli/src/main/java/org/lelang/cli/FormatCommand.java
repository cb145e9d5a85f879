package org.lelang.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lelang.base.AtomicFile;
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.base.TextFile;
import org.lelang.ide.format.Formatter;
import org.lelang.syntax.parse.ParsedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code le fmt}. */
@Command(
        name = "fmt",
        description = "Formats sources in place, and rewrites loose spellings. It keeps every comment, the encoding and"
                + " the line endings, and leaves a file with a syntax error alone.",
        footer = "%nExample:%n  le fmt --check examples")
final class FormatCommand extends LeCommand {
    @Option(names = "--check", description = "Changes nothing: names the files that would change, and then exits 1.")
    boolean check;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A .le file, or a folder to search for them.")
    List<Path> paths = new ArrayList<>();

    /** One file that cannot be formatted does not keep the others from it. */
    @Override
    public Integer call() {
        Reporter reporter = new Reporter(terminal(), paths);
        int status = Exit.FINE;
        for (Path file : PathArguments.expandSome(paths, ParsedFile.EXTENSION)) {
            try {
                status = Math.max(status, format(file, reporter));
            } catch (DiagnosticException refused) {
                status = Math.max(status, reporter.report(List.of(refused.diagnostic())));
            } catch (IOException failure) {
                String message = "cannot format " + file + ": " + FileNames.reason(failure);
                status = Math.max(status, terminal().fail(Exit.WRONG_CALL, message));
            }
        }
        return status;
    }

    private int format(Path file, Reporter reporter) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        TextFile old = TextFile.decode(bytes);
        String text = Formatter.format(new SourceText(file, old.text()));
        if (text.equals(old.text())) {
            return Exit.FINE;
        }
        if (!check) {
            if (!Arrays.equals(old.encode(), bytes)) {
                throw new IOException("it has bytes that are not " + old.charset() + ", and they would be lost");
            }
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            AtomicFile.write(file, old.withText(text).encode());
        }
        terminal().out().println(reporter.name(file));
        return check ? Exit.WRONG_PROGRAM : Exit.FINE;
    }
}
