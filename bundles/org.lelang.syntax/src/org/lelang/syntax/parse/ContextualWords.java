package org.lelang.syntax.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.TokenTypes;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/**
 * Tells where {@code weak} and {@code strong} are keywords: before {@code abort}, and at the start of a transition.
 * {@code weak s -> t} may also be a transition that leaves a state named {@code weak} on a signal {@code s}; it is read
 * that way only if there is such a state and {@code s} is none.
 */
final class ContextualWords {
    private static final Set<String> WORDS =
            GrammarUtil.containedKeywords(LeGrammar.rules().getContextualWordRule()).stream()
                    .map(Keyword::getValue)
                    .collect(Collectors.toUnmodifiableSet());

    private ContextualWords() {}

    /**
     * The tokens of {@link Tokens#code}, in which each contextual word has the type of its keyword or that of a name.
     */
    static List<Token> settle(List<Token> code) {
        if (code.stream().noneMatch(ContextualWords::isContextual)) {
            return code;
        }
        Set<Integer> keywords = keywords(code);
        return code.stream()
                .map(token -> isContextual(token)
                        ? token.as(
                                keywords.contains(token.offset())
                                        ? TokenTypes.ofKeyword(token.text())
                                        : InternalLeLexer.RULE_ID)
                        : token)
                .toList();
    }

    private static boolean isContextual(Token token) {
        return token.isName() && WORDS.contains(token.text());
    }

    /** The offsets of those that are keywords. */
    private static Set<Integer> keywords(List<Token> code) {
        Set<Integer> offsets = new HashSet<>();
        Set<String> states = new HashSet<>();
        boolean inTransitions = false;
        for (int i = 2; i < code.size() - 1; i++) {
            Token token = code.get(i);
            if (token.is("module")) {
                states.clear();
                inTransitions = false;
            } else if (token.is("transition")) {
                inTransitions = true;
            } else if (token.is("state")) {
                states.add(code.get(code.get(i + 1).is(":") ? i + 2 : i + 1).text());
            } else if (token.is("weak", "strong")
                    && (inTransitions ? qualifiesTransition(code, i, states) : qualifiesAbort(code, i))) {
                offsets.add(token.offset());
            }
        }
        return offsets;
    }

    private static boolean qualifiesAbort(List<Token> code, int i) {
        boolean isOperand =
                code.get(i - 1).is("present", "and", "or", "not", "&", "|", "~", "emit", "wait", "when", "run");
        boolean endsRunSection = code.get(i - 1).is(":") && code.get(i - 2).kind() == Token.Kind.STRING;
        return code.get(i + 1).is("abort") && !isOperand && !endsRunSection;
    }

    private static boolean qualifiesTransition(List<Token> code, int i, Set<String> states) {
        if (!code.get(i - 1).is("transition", ":", ";") && !code.get(i - 2).is("->")) {
            return false;
        }
        Token next = code.get(i + 1);
        if (!next.isName()) {
            return next.is("final");
        }
        Token third = code.get(i + 2);
        boolean nextIsNoState = third.is("and", "or", "&", "|", ":");
        boolean mayBeTest = third.is("->", "/", ";")
                || third.is("geometry") && code.get(i + 3).is(":");
        return !nextIsNoState && !(mayBeTest && states.contains(code.get(i).text()) && !states.contains(next.text()));
    }
}
