package org.lelang.ide.change;

import java.util.ArrayList;
import java.util.List;
import org.lelang.ide.index.RunSite;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;
import org.lelang.syntax.print.LeText;

/** Adds to and removes from lists of names and of renamings. No comment is removed. */
public final class Lists {
    private Lists() {}

    /** Adds renamings to a "run" that has no syntax error. */
    public static Edit addRenamings(RunSite run, List<String> renamings) {
        String text = LeText.list(renamings);
        List<RunSite.Pair> pairs = run.pairs();
        return pairs.isEmpty()
                ? Edit.insert(run.callee().end(), LeText.renamings(renamings))
                : Edit.insert(pairs.get(pairs.size() - 1).formal().end(), ", " + text);
    }

    /** Removes a renaming, with the brackets if it is the only one. */
    public static List<Edit> removeRenaming(RunSite run, RunSite.Pair pair) {
        Word open = run.callee().next();
        return run.pairs().size() == 1 && open.partner().isPresent()
                ? remove(open, open.partner().get())
                : removeItem(pair.actual(), pair.formal());
    }

    /** Removes one of several items, with its comma. */
    public static List<Edit> removeItem(Word first, Word last) {
        if (last.next().is(",")) {
            return remove(first, last.next());
        }
        return remove(first.previous().is(",") ? first.previous() : first, last);
    }

    /** Removes a run of words, and each line that is left empty. */
    public static List<Edit> remove(Word first, Word last) {
        SourceIndex file = first.module().file();
        List<Edit> edits = new ArrayList<>();
        Word from = first;
        for (Word word : file.words().subList(first.number(), last.number() + 1)) {
            if (word == last || word.endsLine()) {
                edits.add(removeInLine(file, from, word));
                from = word.next();
            }
        }
        return edits;
    }

    private static Edit removeInLine(SourceIndex file, Word first, Word last) {
        String text = file.text();
        int lineEnd = file.lineEndOf(last.offset());
        String rest = text.substring(last.end(), lineEnd);
        int line = file.lineOf(first.offset());
        boolean startsLine = file.startsLine(first.offset());
        if (startsLine && rest.isBlank() && line < file.source().lineCount()) {
            return Edit.delete(file.source().lineStart(line), file.source().lineStart(line + 1));
        }
        if (rest.isBlank() && !startsLine) {
            return Edit.delete(first.previous().end(), lineEnd);
        }
        boolean keepsSpace = !startsLine && first.is("[", ",");
        return Edit.delete(
                first.offset(),
                keepsSpace ? last.end() : lineEnd - rest.stripLeading().length());
    }
}
