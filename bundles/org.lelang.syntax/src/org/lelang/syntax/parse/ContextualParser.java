package org.lelang.syntax.parse;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.lelang.syntax.parser.antlr.LeParser;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/**
 * The generated parser, fed with tokens in which {@code weak} and {@code strong} are keywords only where they qualify.
 */
public class ContextualParser extends LeParser {
    @Override
    protected TokenSource createLexer(CharStream stream) {
        String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
        List<CommonToken> tokens = Tokens.lex(text);
        if (text.contains("weak") || text.contains("strong")) {
            Set<Integer> keywords =
                    PreemptionWords.keywords(Tokens.withoutComments(Tokens.withoutSpace(tokens, text.length())));
            for (CommonToken token : tokens) {
                String word = token.getText();
                if ((word.equals("weak") || word.equals("strong")) && !keywords.contains(token.getStartIndex())) {
                    token.setType(InternalLeLexer.RULE_ID);
                }
            }
        }
        Iterator<CommonToken> rest = tokens.iterator();
        return new TokenSource() {
            @Override
            public org.antlr.runtime.Token nextToken() {
                return rest.hasNext() ? rest.next() : CommonToken.EOF_TOKEN;
            }

            @Override
            public String getSourceName() {
                return "LE";
            }
        };
    }

    /** A word's reading depends on the whole module, so a part cannot be parsed again alone. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
