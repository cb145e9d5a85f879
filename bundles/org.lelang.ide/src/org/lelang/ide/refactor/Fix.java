package org.lelang.ide.refactor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.FileNames;
import org.lelang.base.Words;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.Word;

/** One way to mend a problem. */
public record Fix(String title, Changes changes) {
    private static final int MOST_LINES = 12;

    /** The lines that it writes, or if it only removes, those that go; each file's under its name. */
    public String preview() {
        List<String> lines = new ArrayList<>();
        changes.created().forEach((file, text) -> lines.add(FileNames.name(file) + ":\n" + text));
        changes.edited().forEach((file, edits) -> {
            List<String> written = onlyIn(edits.after(), edits.before());
            lines.add(FileNames.name(file) + (written.isEmpty() ? " loses:" : ":"));
            lines.addAll(written.isEmpty() ? onlyIn(edits.before(), edits.after()) : written);
        });
        return String.join("\n", lines);
    }

    private static List<String> onlyIn(String text, String other) {
        Set<String> common = other.lines().map(String::strip).collect(Collectors.toSet());
        return text.lines()
                .map(String::strip)
                .filter(line -> !common.contains(line))
                .limit(MOST_LINES)
                .toList();
    }

    /** A fix within the file of a word. */
    static Fix of(String title, Word word, List<Edit> edits) {
        return new Fix(title, new Changes().edit(word.module().file(), edits));
    }

    /** The use of the name that was probably meant. */
    static Stream<Fix> nearest(Word word, Collection<String> names) {
        return Words.nearest(word.text(), names).stream()
                .map(name -> of("Change to " + name, word, List.of(Edit.replace(word, name))));
    }
}
