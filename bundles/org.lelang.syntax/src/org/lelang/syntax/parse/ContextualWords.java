package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lelang.syntax.grammar.TokenTypes;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/**
 * Breaks the ties between a keyword and a name of the same spelling. At the grammar's arrows the parser takes the
 * keyword, so this makes a plain identifier of each word that cannot be one there. Anywhere else that is harmless.
 */
final class ContextualWords {
    private static final String[] OPERAND_STARTS = {"tick", "not", "~", "?", "-", "(", "["};
    private static final String[] WORD_OPERATORS = {"mod", "times"};

    private final List<Token> code;
    private final Set<String> states = new HashSet<>();
    private boolean inTransitions;

    private ContextualWords(List<Token> code) {
        this.code = code;
    }

    /** Takes the tokens of {@link Tokens#code}. */
    static List<Token> settle(List<Token> code) {
        ContextualWords words = new ContextualWords(code);
        List<Token> settled = new ArrayList<>(code.size());
        for (int i = 0; i < code.size(); i++) {
            Token token = code.get(i);
            if (token.kind() == Token.Kind.KEYWORD) {
                words.follow(i);
            } else if (token.isName() && Vocabulary.UNRESERVED.contains(token.text())) {
                token = token.as(words.isName(i) ? InternalLeLexer.RULE_ID : TokenTypes.ofKeyword(token.text()));
            }
            settled.add(token);
        }
        return settled;
    }

    private void follow(int i) {
        if (at(i).is("module")) {
            states.clear();
            inTransitions = false;
        } else if (at(i).is("transition")) {
            inTransitions = true;
        } else if (at(i).is("state")) {
            states.add(at(at(i + 1).is(":") ? i + 2 : i + 1).text());
        }
    }

    private boolean isName(int i) {
        return switch (at(i).text()) {
            case "immediate", "delayed" -> !startsTrigger(i + 1);
            case "bool", "int", "real" -> at(i + 1).is("..", "+", "-", "*", "/", "mod", "[", "(");
            case "mod" -> at(i + 1).is(":=");
            case "weak", "strong" -> inTransitions && !qualifiesTransition(i);
            default -> false;
        };
    }

    /** In a row of words that may be operators, names and operators take turns. */
    private boolean startsTrigger(int start) {
        int i = start;
        while (at(i).is(WORD_OPERATORS)) {
            i++;
        }
        Token next = at(i);
        boolean isOperand = next.isName()
                || next.kind() == Token.Kind.NUMBER
                || next.is(OPERAND_STARTS)
                || next.is("{") && isGroup(i, start);
        return next.is("-", "[") || isOperand == ((i - start) % 2 == 0);
    }

    /** Only after "every" may a brace open the body instead. A group there is followed by more. */
    private boolean isGroup(int brace, int trigger) {
        if (!at(trigger - 2).is("every")) {
            return true;
        }
        int i = brace;
        for (int depth = 0; i == brace || depth > 0 && i < code.size(); i++) {
            depth += at(i).is("{") ? 1 : at(i).is("}") ? -1 : 0;
        }
        return at(i).is("and", "or")
                || at(i).is(WORD_OPERATORS)
                || at(i).kind() == Token.Kind.SIGN && !at(i).is(">>", "||", "}");
    }

    /**
     * {@code weak s -> t} may also leave a state named {@code weak} on a signal {@code s}. It is read that way only if
     * there is such a state and {@code s} is none.
     */
    private boolean qualifiesTransition(int i) {
        Token next = at(i + 1);
        if (!next.isName()) {
            return next.is("final");
        }
        Token third = at(i + 2);
        boolean mayBeEither = third.is("->", "/", ";", "-", "(", "[")
                || third.is(WORD_OPERATORS)
                || third.is("geometry") && at(i + 3).is(":");
        if (mayBeEither) {
            return !states.contains(at(i).text()) || states.contains(next.text());
        }
        return third.is("~", "?", "{") || third.kind() != Token.Kind.SIGN && !third.is("and", "or");
    }

    private Token at(int i) {
        return code.get(Math.max(0, Math.min(i, code.size() - 1)));
    }
}
