package org.lelang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.simulation.testing.IncidentLog;

/** Prints diagnostics as {@code file:line:column: error[code]: message}, each with its source line. */
final class Reporter {
    /** Of a longer line only the part around the place is shown. */
    private static final int WIDTH = 160;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t]]");

    private final Terminal terminal;
    private final boolean absolute;
    private final Map<Path, Optional<SourceText>> sources = new HashMap<>();
    private final Set<Location> quoted = new HashSet<>();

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

    /** Prints faults and broken contracts as warnings. Only the first at a place comes with its source line. */
    void warn(List<IncidentLog.Entry> incidents, String prefix) {
        for (IncidentLog.Entry entry : incidents) {
            terminal.out().flush();
            Location place = entry.incident().place();
            String kind = "warning[" + entry.incident().kind().spelling() + "]";
            heading(place, "1;33", kind, prefix + entry.message());
            if (quoted.add(place)) {
                quote(place, "1;33");
            }
            terminal.err().flush();
        }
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
        heading(location, colour, kind, message);
        quote(location, colour);
    }

    private void heading(Location location, String colour, String kind, String message) {
        terminal.err().println(place(location) + ": " + paint(colour, kind) + ": " + printable(message));
    }

    private void quote(Location location, String colour) {
        PrintWriter err = terminal.err();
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
