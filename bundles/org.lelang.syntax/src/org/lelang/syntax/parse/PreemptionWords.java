package org.lelang.syntax.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells where {@code weak} and {@code strong} are keywords: before {@code abort}, and at the start of a transition.
 * {@code weak s -> t} may also be a transition that leaves a state named {@code weak} on a signal {@code s}; it is read
 * that way only if there is such a state and {@code s} is none.
 */
public final class PreemptionWords {
    private PreemptionWords() {}

    /** The offsets of the keywords, in the tokens of {@link Tokens#code}. Elsewhere the two words are names. */
    public static Set<Integer> keywords(List<Token> code) {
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
