package org.lelang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;

/** Prints diagnostics as {@code file:line:column: error[code]: message}, each with its source line. */
final class Reporter {
    /** Of a longer line only the part around the place is shown. */
    private static final int WIDTH = 160;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");

    private final Terminal terminal;
    private final boolean absolute;
    private final Map<Path, Optional<SourceText>> sources = new HashMap<>();

    /** Names files in the way of the paths that the user gave: absolute, or from the working folder. */
    Reporter(Terminal terminal, List<Path> given) {
        this.terminal = terminal;
        absolute = given.stream().anyMatch(Path::isAbsolute);
    }

    /** Gives the exit status that the diagnostics call for. */
    int report(List<Diagnostic> diagnostics) {
        terminal.flush();
        for (Diagnostic diagnostic : diagnostics) {
            String kind = (diagnostic.isError() ? "error[" : "warning[")
                    + diagnostic.code().spelling() + "]";
            print(diagnostic.location(), diagnostic.isError() ? "1;31" : "1;33", kind, diagnostic.message());
            diagnostic.notes().forEach(note -> print(note.location(), "1;36", "note", note.message()));
        }
        terminal.flush();
        return Exit.after(diagnostics);
    }

    String name(Path file) {
        Path here = Path.of("").toAbsolutePath();
        boolean keep = absolute || !file.isAbsolute() || !Objects.equals(file.getRoot(), here.getRoot());
        return (keep ? file : here.relativize(file)).toString();
    }

    String place(Location location) {
        return name(location.file()) + ":" + location.line() + ":" + location.column();
    }

    private void print(Location location, String colour, String kind, String message) {
        PrintWriter err = terminal.err();
        err.println(place(location) + ": " + paint(colour, kind) + ": " + printable(message));
        String line = sources.computeIfAbsent(location.file(), Reporter::read)
                .map(text -> text.line(location.line()))
                .orElse("");
        int column = Math.max(0, Math.min(location.column() - 1, line.length()));
        int from = line.length() <= WIDTH ? 0 : Math.max(0, column - WIDTH / 2);
        int to = Math.min(line.length(), from + WIDTH);
        if (!line.isBlank() && line.indexOf('\0') < 0) {
            err.println("    " + printable(line.substring(from, to)));
            String marks = "^".repeat(Math.max(1, Math.min(location.length(), to - column)));
            err.println("    " + line.substring(from, column).replaceAll("[^\t]", " ") + paint(colour, marks));
        }
    }

    private String paint(String colour, String text) {
        return terminal.coloursErrors() ? "\u001b[" + colour + "m" + text + "\u001b[0m" : text;
    }

    /** A file's control characters must not reach the terminal. */
    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    private static Optional<SourceText> read(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(SourceText.read(file)) : Optional.empty();
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
