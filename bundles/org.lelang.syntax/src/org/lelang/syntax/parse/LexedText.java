package org.lelang.syntax.parse;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/** A text that has been through the lexer once, for the checks on its tokens and then for the parser. */
final class LexedText extends ANTLRStringStream {
    private final List<CommonToken> lexed;
    private final List<Token> code;

    LexedText(String text) {
        super(text);
        lexed = Tokens.lex(text);
        code = Tokens.withoutComments(Tokens.withoutSpace(lexed, text.length()));
    }

    /** As {@link Tokens#code} gives them. */
    List<Token> code() {
        return code;
    }

    /** All the tokens, in which {@code weak} and {@code strong} are keywords only where they qualify something. */
    TokenSource tokens() {
        Set<Integer> names = code.stream()
                .filter(token -> token.is("weak", "strong"))
                .map(Token::offset)
                .collect(Collectors.toCollection(HashSet::new));
        if (!names.isEmpty()) {
            names.removeAll(PreemptionWords.keywords(code));
            lexed.stream()
                    .filter(token -> names.contains(token.getStartIndex()))
                    .forEach(token -> token.setType(InternalLeLexer.RULE_ID));
        }
        Iterator<CommonToken> rest = lexed.iterator();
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
}
