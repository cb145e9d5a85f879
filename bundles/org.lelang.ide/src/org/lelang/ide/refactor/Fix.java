package org.lelang.ide.refactor;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.lelang.base.Words;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.Word;

/** One way to mend a problem. */
public record Fix(String title, Changes changes) {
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
