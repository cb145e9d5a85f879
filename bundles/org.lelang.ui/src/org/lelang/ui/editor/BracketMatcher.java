package org.lelang.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.index.Word;

/**
 * Finds the partner of the bracket beside the caret. Those in comments and strings have none. It is asked at each key,
 * so it never parses: while typing goes on, no bracket has one.
 */
final class BracketMatcher implements ICharacterPairMatcher {
    private final LeEditor editor;
    private int anchor = LEFT;

    BracketMatcher(LeEditor editor) {
        this.editor = editor;
    }

    @Override
    public @Nullable IRegion match(IDocument document, int caret) {
        for (int offset : new int[] {caret - 1, caret}) {
            Optional<Word> bracket = isBracket(document, offset)
                    ? editor.readyIndex()
                            .flatMap(index -> index.wordBefore(offset + 1))
                            .filter(word -> word.offset() == offset)
                    : Optional.empty();
            Optional<Word> partner = bracket.flatMap(Word::partner);
            if (partner.isPresent()) {
                int other = partner.get().offset();
                anchor = offset < other ? LEFT : RIGHT;
                return new Region(Math.min(offset, other), Math.abs(offset - other) + 1);
            }
        }
        return null;
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {
        anchor = LEFT;
    }

    @Override
    public void dispose() {
        // It holds nothing.
    }

    private static boolean isBracket(IDocument document, int offset) {
        try {
            return "{}[]()".indexOf(document.getChar(offset)) >= 0;
        } catch (BadLocationException atAnEnd) {
            return false;
        }
    }
}
