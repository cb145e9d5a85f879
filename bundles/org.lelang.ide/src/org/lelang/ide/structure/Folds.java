package org.lelang.ide.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.syntax.le.Automaton;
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
        module.words().stream().filter(Word::opensBlock).forEach(open -> open.partner()
                .ifPresent(close -> add(line(open), line(close) - 1, false)));
        // The automaton's own keywords head its parts. That of the states ends only at the next, which may be
        // unwritten.
        List<Word> heads = module.words().stream()
                .filter(word -> word.role() == Role.KEYWORD
                        && word.element().filter(Automaton.class::isInstance).isPresent())
                .toList();
        for (int i = 0; i < heads.size(); i++) {
            if (i + 1 < heads.size()) {
                add(line(heads.get(i)), line(heads.get(i + 1)) - 1, false);
            } else if (!module.bodyStart().equals(Optional.of(heads.get(i)))) {
                add(line(heads.get(i)), line(module.last()) - 1, false);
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
