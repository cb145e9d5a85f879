package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.workspace.Snapshot;

/** The traces that test a source, which follow its renames. */
final class TraceFiles {
    static final String EXTENSION = ".trace";

    /** A comment, a command or a name. */
    private static final Pattern ITEM = Pattern.compile("%[^\\r\\n]*|!\\s*\\w+|\\w+");

    private TraceFiles() {}

    /** {@code X.trace} and {@code X.*.trace} beside {@code X.le}. */
    static List<Path> of(Path source) {
        String[] names = FileNames.folder(source).toFile().list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(name -> name.startsWith(FileNames.stem(source) + ".") && name.endsWith(EXTENSION))
                .sorted()
                .map(source::resolveSibling)
                .toList();
    }

    static void renameSignal(Snapshot snapshot, Symbol signal, String name, Changes changes) {
        SourceIndex file = signal.module().file();
        if (!file.mainModule().equals(Optional.of(signal.module()))) {
            return;
        }
        for (Path trace : of(file.path())) {
            snapshot.text(trace)
                    .ifPresent(text -> changes.edit(
                            trace,
                            text,
                            ITEM.matcher(text)
                                    .results()
                                    .filter(item -> item.group().equals(signal.name()))
                                    .map(item ->
                                            new Edit(item.start(), item.group().length(), name))
                                    .toList()));
        }
    }
}
