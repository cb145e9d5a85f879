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

    /** Characters that can be made to end early. */
    private static final class Characters extends ANTLRStringStream {
        Characters(String text) {
            super(text);
        }

        void window(int from, int to) {
            p = from;
            n = to;
        }
    }

    private final String text;
    private final Characters characters;
    private final InternalLeLexer lexer;
    private final List<Token> tokens = new ArrayList<>();

    /** How many of the tokens "geometry", ":" and "<" have just been read; with all three, its numbers follow. */
    private int geometry;

    private Tokens(String text) {
        this.text = text;
        characters = new Characters(text);
        lexer = new InternalLeLexer(characters);
    }

    /** Every token but white space, and then one for the end of the file. */
    public static List<Token> scan(String text) {
        return new Tokens(text).scan();
    }

    /** The same without comments. */
    public static List<Token> code(String text) {
        return withoutComments(scan(text));
    }

    static List<Token> withoutComments(List<Token> tokens) {
        List<Token> code = new ArrayList<>(tokens);
        code.removeIf(token -> token.kind() == Token.Kind.COMMENT);
        return code;
    }

    private List<Token> scan() {
        for (var token = lexer.nextToken(); token.getType() != InternalLeLexer.EOF; token = lexer.nextToken()) {
            if (token.getType() != InternalLeLexer.RULE_WS) {
                add(token.getType() == InternalLeLexer.RULE_NUMBER && geometry < 3 ? split(token) : token);
            }
        }
        tokens.add(new Token(Token.Kind.END_OF_FILE, "", text.length(), InternalLeLexer.EOF));
        return tokens;
    }

    /** Outside a geometry, a sign or a bare point is no part of a number: this reads it again, up to there. */
    private org.antlr.runtime.Token split(org.antlr.runtime.Token number) {
        int start = ((CommonToken) number).getStartIndex();
        int end = Character.isDigit(text.charAt(start)) ? ((CommonToken) number).getStopIndex() : start + 1;
        characters.window(start, end);
        org.antlr.runtime.Token first = lexer.nextToken();
        characters.window(end, text.length());
        return first;
    }

    private void add(org.antlr.runtime.Token read) {
        String spelling = read.getText();
        // What the lexer cannot read, such as a string that is never closed, must trip the parser.
        int type = read.getType() == CommonToken.INVALID_TOKEN_TYPE ? InternalLeLexer.RULE_ANY_OTHER : read.getType();
        Token token = new Token(kind(type, spelling), spelling, ((CommonToken) read).getStartIndex(), type);
        boolean isNumber = token.kind() == Token.Kind.NUMBER;
        boolean isCoordinate = geometry == 3 && isNumber && spelling.chars().noneMatch(Character::isLetter);
        tokens.add(isCoordinate ? token.as(InternalLeLexer.RULE_NUMBER) : token);
        if (token.kind() != Token.Kind.COMMENT && (geometry > 0 || token.isName() && type != InternalLeLexer.RULE_ID)) {
            geometry = switch (spelling) {
                case "geometry" -> 1;
                case ":" -> geometry == 1 ? 2 : 0;
                case "<" -> geometry >= 2 ? 3 : 0;
                default -> geometry == 3 && (isNumber || token.is(",", ">")) ? 3 : 0;
            };
        }
    }

    private static Token.Kind kind(int type, String text) {
        return switch (type) {
            case InternalLeLexer.RULE_ID -> Token.Kind.NAME;
            case InternalLeLexer.RULE_NUMBER, InternalLeLexer.RULE_INTEGER, InternalLeLexer.RULE_REAL ->
                Token.Kind.NUMBER;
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
