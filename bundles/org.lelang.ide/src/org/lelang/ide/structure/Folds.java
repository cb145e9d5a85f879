package org.lelang.ide.structure;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.syntax.parse.Token;

/** The runs of lines that can be folded: modules, blocks, an automaton's states and transitions, and comments. */
public final class Folds {
    /** The first line stays in view. Lines count from 1, and the last one is part of the fold. */
    public record Fold(int firstLine, int lastLine, boolean isComment) {}

    private final SourceIndex file;
    private final Map<Integer, Fold> byFirstLine = new TreeMap<>();

    private Folds(SourceIndex file) {
        this.file = file;
    }

    /** At most one starts on a line. They nest, since the line that closes a block stays in view. */
    public static List<Fold> of(SourceIndex file) {
        Folds folds = new Folds(file);
        file.modules().forEach(folds::addModule);
        folds.addComments();
        return List.copyOf(folds.byFirstLine.values());
    }

    private void addModule(ModuleIndex module) {
        add(line(module.first()), line(module.last()), false);
        Word automaton = null;
        for (Word word : module.words()) {
            if (word.opensBlock()) {
                word.partner().ifPresent(close -> add(line(word), line(close) - 1, false));
            } else if (word.is("automaton")) {
                automaton = word;
            } else if (word.is("transition")) {
                if (automaton != null) {
                    add(line(automaton), line(word) - 1, false);
                }
                add(line(word), line(module.last()) - 1, false);
            }
        }
    }

    private void addComments() {
        int first = 0;
        int last = -1;
        for (Token comment : file.comments()) {
            if (file.startsLine(comment.offset())) {
                int line = file.lineOf(comment.offset());
                if (line != last + 1) {
                    add(first, last, true);
                    first = line;
                }
                last = line;
            }
        }
        add(first, last, true);
    }

    private int line(Word word) {
        return file.lineOf(word.offset());
    }

    private void add(int first, int last, boolean isComment) {
        if (last > first) {
            byFirstLine.putIfAbsent(first, new Fold(first, last, isComment));
        }
    }
}
