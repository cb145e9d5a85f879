package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/** The grammar's lexer, for a piece of text that has no parse: a line that is being painted, or a part of a label. */
public final class Tokens {
    private static final Set<String> RESERVED = Set.copyOf(Vocabulary.RESERVED);

    private Tokens() {}

    /** Every token but white space, and then one for the end of the file. */
    public static List<Token> scan(String text) {
        InternalLeLexer lexer = new InternalLeLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        for (var token = lexer.nextToken(); token.getType() != InternalLeLexer.EOF; token = lexer.nextToken()) {
            // What the lexer cannot read, such as a string that is never closed, must trip the parser.
            int type = token.getType() == CommonToken.INVALID_TOKEN_TYPE
                    ? InternalLeLexer.RULE_ANY_OTHER
                    : token.getType();
            if (type != InternalLeLexer.RULE_WS) {
                String spelling = token.getText();
                tokens.add(new Token(kind(type, spelling), spelling, ((CommonToken) token).getStartIndex(), type));
            }
        }
        tokens.add(new Token(Token.Kind.END_OF_FILE, "", text.length(), InternalLeLexer.EOF));
        return tokens;
    }

    /** The same without comments. */
    public static List<Token> code(String text) {
        return withoutComments(scan(text));
    }

    static List<Token> withoutComments(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
    }

    private static Token.Kind kind(int type, String text) {
        return switch (type) {
            case InternalLeLexer.RULE_ID -> Token.Kind.NAME;
            case InternalLeLexer.RULE_NUMBER -> Token.Kind.NUMBER;
            case InternalLeLexer.RULE_STRING -> Token.Kind.STRING;
            case InternalLeLexer.RULE_COMMENT -> Token.Kind.COMMENT;
            case InternalLeLexer.RULE_ANY_OTHER -> Token.Kind.OTHER;
            default -> {
                if (RESERVED.contains(text)) {
                    yield Token.Kind.KEYWORD;
                }
                yield Vocabulary.isWord(text) ? Token.Kind.NAME : Token.Kind.SIGN;
            }
        };
    }
}
