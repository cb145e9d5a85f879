package org.lelang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.base.FileNames;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.SourceIndex;

/**
 * A keyword or a construct on offer.
 *
 * @param pattern as for {@link Snippet#parse}; MAIN stands for the name of the file
 * @param keywords those whose descriptions explain it
 */
record Template(String label, String pattern, List<String> keywords) {
    static Template of(String label, String pattern) {
        return new Template(label, pattern, List.of(label.split(" ")));
    }

    String firstWord() {
        return pattern.split("[ :\n]", 2)[0];
    }

    /** For a caret at this offset, whose line's indentation the further lines take. */
    Proposal propose(SourceIndex file, int offset) {
        String stem = FileNames.stem(file.path());
        boolean free = Names.isLegal(stem) && file.module(stem).isEmpty();
        String own = pattern.replace("MAIN", free ? stem : "Name");
        String plain = Snippet.parse(own).text();
        return new Proposal(
                label,
                Optional.empty(),
                plain.equals(label) ? "" : plain.strip().replaceAll("\\s+", " "),
                keywords.stream()
                        .flatMap(keyword -> Keywords.describe(keyword).stream())
                        .collect(Collectors.joining("\n")),
                Snippet.parse(own.replace("\n", file.lineEnding() + file.indentAt(offset))),
                List.of());
    }
}
