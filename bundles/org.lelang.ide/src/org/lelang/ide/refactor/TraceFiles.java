package org.lelang.ide.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.compiler.trace.Traces;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.workspace.Snapshot;

/** The traces that test a source, which follow the changes of its name and of its interface. */
final class TraceFiles {

    /** A comment, a command, or a name as the first group, with its index and its value. */
    private static final Pattern ITEM =
            Pattern.compile("%[^\\r\\n]*|!\\s*\\w+|(\\w+)(\\s*\\[[^\\]%;]*])?(\\s*\\([^)%;]*\\))?");

    private TraceFiles() {}

    /** {@code X.trace} and {@code X.*.trace} beside {@code X.le}; but {@code X.old.trace} may be {@code X.old.le}'s. */
    static List<Path> of(Path source) {
        String[] names = FileNames.folder(source).toFile().list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(name -> name.startsWith(FileNames.stem(source) + ".")
                        && FileNames.hasExtension(Path.of(name), Traces.EXTENSION))
                .sorted()
                .map(source::resolveSibling)
                .filter(trace -> Traces.programOf(trace).map(source::equals).orElse(true))
                .toList();
    }

    static void renameSignal(Snapshot snapshot, Symbol signal, String name, Changes changes) {
        edit(
                snapshot,
                signal,
                changes,
                (text, use) -> new Edit(use.start(), use.group(1).length(), name));
    }

    /** The instants all stay. The name goes with what separates it from the name before, or else from what follows. */
    static void removeInput(Snapshot snapshot, Symbol input, Changes changes) {
        edit(snapshot, input, changes, (text, use) -> {
            int start = use.start();
            while (start > 0 && isSeparator(text.charAt(start - 1))) {
                start--;
            }
            String before = text.substring(Names.startOf(text, start), start);
            if (before.equals(input.name())) {
                return Edit.delete(use.start(), use.end());
            }
            if (!before.isEmpty()) {
                return Edit.delete(start, use.end());
            }
            int end = use.end();
            while (end < text.length() && isSeparator(text.charAt(end))) {
                end++;
            }
            return Edit.delete(use.start(), end);
        });
    }

    private static boolean isSeparator(char character) {
        return " \t,".indexOf(character) >= 0;
    }

    private static void edit(
            Snapshot snapshot, Symbol signal, Changes changes, BiFunction<String, MatchResult, Edit> editOfUse) {
        SourceIndex file = signal.module().file();
        if (!signal.kind().isPort() || !file.mainModule().equals(Optional.of(signal.module()))) {
            return;
        }
        for (Path trace : of(file.path())) {
            snapshot.text(trace)
                    .ifPresent(text -> changes.edit(
                            trace,
                            text,
                            ITEM.matcher(text)
                                    .results()
                                    .filter(item -> signal.name().equals(item.group(1)))
                                    .map(use -> editOfUse.apply(text, use))
                                    .toList()));
        }
    }
}
