package org.lelang.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.workspace.Snapshot;

/**
 * The colour of each character of the document, as last computed. It follows the edits, so that names keep their
 * colours until the next computation.
 */
final class NameColours {
    private static final char NONE = '-';
    private static final List<Colouring.Colour> ALL = List.of(Colouring.Colour.values());

    /** One character for each of the document's: the colour's number, or {@link #NONE}. */
    private final StringBuilder colours = new StringBuilder();

    static String of(Snapshot snapshot, SourceIndex file) {
        char[] all = new char[file.text().length()];
        Arrays.fill(all, NONE);
        for (Colouring.Span span : Colouring.of(snapshot, file)) {
            if (span.token().isName()) {
                Arrays.fill(all, span.token().offset(), span.token().end(), (char)
                        span.colour().ordinal());
            }
        }
        return new String(all);
    }

    Optional<Colouring.Colour> at(int offset) {
        return offset < colours.length() && colours.charAt(offset) != NONE
                ? Optional.of(ALL.get(colours.charAt(offset)))
                : Optional.empty();
    }

    void reset(int length) {
        colours.replace(0, colours.length(), String.valueOf(NONE).repeat(length));
    }

    void follow(DocumentEvent edit) {
        int length = edit.getText() == null ? 0 : edit.getText().length();
        colours.replace(
                edit.getOffset(),
                edit.getOffset() + edit.getLength(),
                String.valueOf(NONE).repeat(length));
    }

    /** Repaints only the stretch that differs. */
    void show(ITextViewerExtension2 viewer, String fresh) {
        int start = 0;
        int end = fresh.length();
        if (end == colours.length()) {
            while (start < end && colours.charAt(start) == fresh.charAt(start)) {
                start++;
            }
            while (end > start && colours.charAt(end - 1) == fresh.charAt(end - 1)) {
                end--;
            }
        }
        colours.replace(0, colours.length(), fresh);
        if (end > start) {
            viewer.invalidateTextPresentation(start, end - start);
        }
    }
}
