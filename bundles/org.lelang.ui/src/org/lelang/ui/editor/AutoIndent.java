package org.lelang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.lelang.ide.format.Typing;

/** Indents as the user types. */
final class AutoIndent implements IAutoEditStrategy {
    private final LeEditor editor;

    AutoIndent(LeEditor editor) {
        this.editor = editor;
    }

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length > 0 || command.text == null) {
            return;
        }
        Optional<Typing.Stroke> stroke = Optional.empty();
        if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            stroke = Optional.of(Typing.newLine(editor.index(), command.offset, command.text));
        } else if (command.text.length() == 1 && Typing.moves(lineUpTo(document, command.offset), command.text)) {
            stroke = Typing.outdent(editor.index(), command.offset, command.text);
        }
        stroke.ifPresent(found -> {
            command.offset = found.edit().offset();
            command.length = found.edit().length();
            command.text = found.edit().text();
            if (found.caret() < command.offset + command.text.length()) {
                command.caretOffset = found.caret();
                command.shiftsCaret = false;
            }
        });
    }

    static String lineUpTo(IDocument document, int offset) {
        try {
            int start = document.getLineInformationOfOffset(offset).getOffset();
            return document.get(start, offset - start);
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException(outside);
        }
    }
}
