package org.lelang.syntax.parse;

import java.util.OptionalInt;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/**
 * Keeps of each parser error only the offset of the token that did not fit. {@link SyntaxExplainer} finds the words.
 */
public class ErrorOffsets extends SyntaxErrorMessageProvider {
    private static final int END_OF_FILE = Integer.MAX_VALUE;

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        int offset = failure != null && failure.token instanceof CommonToken token && token.getType() != CommonToken.EOF
                ? token.getStartIndex()
                : END_OF_FILE;
        return new SyntaxErrorMessage("syntax", "syntax", new String[] {Integer.toString(offset)});
    }

    /** The offset of the first token that did not fit, or the text's length if it ends too soon. */
    static OptionalInt first(IParseResult result, int length) {
        int first = END_OF_FILE;
        for (INode node : result.getSyntaxErrors()) {
            String[] data = node.getSyntaxErrorMessage().getIssueData();
            first = Math.min(first, data == null ? node.getOffset() : Integer.parseInt(data[0]));
        }
        return result.hasSyntaxErrors() ? OptionalInt.of(Math.min(first, length)) : OptionalInt.empty();
    }
}
