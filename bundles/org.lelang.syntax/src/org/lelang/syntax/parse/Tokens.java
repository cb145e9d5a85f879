package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/** The grammar's lexer, for the work that needs no parse. It takes any text, and does not start Xtext. */
public final class Tokens {
    /** The words that cannot be names. */
    public static final List<String> RESERVED = List.of(
            "module",
            "end",
            "Input",
            "Output",
            "Run",
            "nothing",
            "pause",
            "halt",
            "emit",
            "wait",
            "present",
            "else",
            "loop",
            "abort",
            "when",
            "local",
            "run",
            "or",
            "and",
            "not",
            "tick",
            "automaton",
            "state",
            "transition",
            "initial",
            "final");

    private static final Set<String> RESERVED_SET = Set.copyOf(RESERVED);

    private Tokens() {}

    /** Every token but white space, and then one for the end of the file. */
    public static List<Token> scan(String text) {
        return withoutSpace(lex(text), text.length());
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

    static List<CommonToken> lex(String text) {
        InternalLeLexer lexer = new InternalLeLexer(new ANTLRStringStream(text));
        List<CommonToken> tokens = new ArrayList<>();
        for (var token = lexer.nextToken(); token.getType() != InternalLeLexer.EOF; token = lexer.nextToken()) {
            if (token.getType() == CommonToken.INVALID_TOKEN_TYPE) {
                // The lexer hides what it cannot read, such as a string that is never closed; the parser must trip on
                // it.
                token.setType(InternalLeLexer.RULE_ANY_OTHER);
                token.setChannel(CommonToken.DEFAULT_CHANNEL);
            }
            tokens.add((CommonToken) token);
        }
        return tokens;
    }

    static List<Token> withoutSpace(List<CommonToken> lexed, int length) {
        List<Token> tokens = new ArrayList<>();
        for (CommonToken token : lexed) {
            if (token.getType() != InternalLeLexer.RULE_WS) {
                String text = token.getText();
                tokens.add(new Token(kind(token.getType(), text), text, token.getStartIndex()));
            }
        }
        tokens.add(new Token(Token.Kind.END_OF_FILE, "", length));
        return tokens;
    }

    private static Token.Kind kind(int type, String text) {
        return switch (type) {
            case InternalLeLexer.RULE_ID -> Token.Kind.NAME;
            case InternalLeLexer.RULE_NUMBER -> Token.Kind.NUMBER;
            case InternalLeLexer.RULE_STRING -> Token.Kind.STRING;
            case InternalLeLexer.RULE_COMMENT -> Token.Kind.COMMENT;
            case InternalLeLexer.RULE_ANY_OTHER -> Token.Kind.OTHER;
            default -> {
                if (RESERVED_SET.contains(text)) {
                    yield Token.Kind.KEYWORD;
                }
                yield Character.isLetter(text.charAt(0)) ? Token.Kind.NAME : Token.Kind.SIGN;
            }
        };
    }
}
