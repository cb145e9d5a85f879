package org.lelang.ui.editor;

import org.antlr.runtime.ANTLRStringStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.SWT;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/** Colours the tokens of the grammar's own lexer, which needs no injector and so is ready at once. */
final class TokenScanner implements ITokenScanner {
    static final String COLOUR_PREFIX = "org.lelang.ui.colour.";

    private static final IToken PLAIN = new Token(null);

    private final InternalLeLexer lexer = new InternalLeLexer();
    private String text = "";
    private int base;
    private int start;
    private int end;

    @Override
    public void setRange(IDocument document, int offset, int length) {
        try {
            text = document.get(offset, length);
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException(outside);
        }
        lexer.setCharStream(new ANTLRStringStream(text));
        base = offset;
        start = 0;
        end = 0;
    }

    @Override
    public IToken nextToken() {
        start = end;
        if (start >= text.length()) {
            return Token.EOF;
        }
        int type = lexer.nextToken().getType();
        end = Math.min(lexer.getCharIndex(), text.length());
        return switch (type) {
            case InternalLeLexer.RULE_COMMENT -> styled("comment", SWT.NORMAL);
            case InternalLeLexer.RULE_STRING -> styled("string", SWT.NORMAL);
            case InternalLeLexer.RULE_NUMBER -> styled("number", SWT.NORMAL);
            case InternalLeLexer.RULE_ID, InternalLeLexer.RULE_ANY_OTHER -> PLAIN;
            default -> Character.isLetter(text.charAt(start)) ? styled("keyword", SWT.BOLD) : PLAIN;
        };
    }

    @Override
    public int getTokenOffset() {
        return base + start;
    }

    @Override
    public int getTokenLength() {
        return end - start;
    }

    private static IToken styled(String colour, int style) {
        return new Token(new TextAttribute(JFaceResources.getColorRegistry().get(COLOUR_PREFIX + colour), null, style));
    }
}
