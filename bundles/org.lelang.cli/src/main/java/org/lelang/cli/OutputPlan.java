package org.lelang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;

/** The files that a command is about to write, gathered first so that a clash is found before any is touched. */
final class OutputPlan {
    /** Writes one file. */
    interface Writing {
        void write() throws IOException;
    }

    private record Entry(Path output, Path source, Writing check, Writing writing) {}

    private final Reporter reporter;
    /** In lower case, as outputs must also be distinct where file names ignore case. */
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    OutputPlan(Reporter reporter) {
        this.reporter = reporter;
    }

    void add(Path folder, Path source, GeneratedFile file) {
        add(folder.resolve(file.name()), source, () -> file.checkPlace(folder), () -> file.writeTo(folder));
    }

    /** Every check runs before the first writing. */
    void add(Path output, Path source, Writing check, Writing writing) {
        Entry entry = new Entry(output, source, check, writing);
        Entry other = entries.putIfAbsent(output.toString().toLowerCase(Locale.ROOT), entry);
        if (other != null && !other.source().equals(source)) {
            String message = "this file and " + reporter.name(other.source()) + " would both write "
                    + reporter.name(output) + "; rename one, or compile them to different folders";
            throw new Exit(reporter.report(List.of(new Diagnostic(Code.DUPLICATE, Location.startOf(source), message))));
        }
    }

    void write() {
        forEach(Entry::check);
        forEach(Entry::writing);
    }

    private void forEach(Function<Entry, Writing> step) {
        for (Entry entry : entries.values()) {
            try {
                step.apply(entry).write();
            } catch (IOException failure) {
                throw Exit.cannot("write", Path.of(reporter.name(entry.output())), failure);
            }
        }
    }
}
