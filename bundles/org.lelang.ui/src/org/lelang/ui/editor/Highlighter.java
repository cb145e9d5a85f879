package org.lelang.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.structure.Colouring;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;
import org.lelang.ui.show.Looks;

/**
 * Colours whole lines: no token spans two, so the document needs no partitions. Only names need more than the lexer.
 */
final class Highlighter implements IPresentationDamager, IPresentationRepairer {
    private final NameColours names;
    private IDocument document = new Document();

    Highlighter(NameColours names) {
        this.names = names;
    }

    @Override
    public void setDocument(@Nullable IDocument shown) {
        document = shown == null ? new Document() : shown;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean partitioningChanged) {
        return lines(
                edit.getOffset(), edit.getText() == null ? 0 : edit.getText().length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        IRegion lines = lines(damage.getOffset(), damage.getLength());
        int done = damage.getOffset();
        int limit = damage.getOffset() + damage.getLength();
        for (Token token : Tokens.scan(text(lines))) {
            int offset = lines.getOffset() + token.offset();
            Optional<Colouring.Colour> colour = token.isName() ? names.at(offset) : Colouring.Colour.of(token);
            int start = Math.max(offset, done);
            int end = Math.min(offset + token.text().length(), limit);
            if (colour.isPresent() && start < end) {
                addPlain(presentation, done, start);
                int style = colour.get() == Colouring.Colour.KEYWORD ? SWT.BOLD : SWT.NORMAL;
                presentation.addStyleRange(new StyleRange(start, end - start, Looks.colour(colour.get()), null, style));
                done = end;
            }
        }
        addPlain(presentation, done, limit);
    }

    private static void addPlain(TextPresentation presentation, int start, int end) {
        if (end > start) {
            presentation.addStyleRange(new StyleRange(start, end - start, null, null));
        }
    }

    private IRegion lines(int offset, int length) {
        try {
            int start = document.getLineInformationOfOffset(offset).getOffset();
            IRegion last = document.getLineInformationOfOffset(offset + length);
            return new Region(start, Math.max(offset + length, last.getOffset() + last.getLength()) - start);
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException(outside);
        }
    }

    private String text(IRegion region) {
        try {
            return document.get(region.getOffset(), region.getLength());
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException(outside);
        }
    }
}
