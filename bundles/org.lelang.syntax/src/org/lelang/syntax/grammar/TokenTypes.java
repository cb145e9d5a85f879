package org.lelang.syntax.grammar;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.runtime.Token;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.lelang.syntax.parser.antlr.internal.InternalLeParser;

/** The numbers that the generated lexer and parser have for the grammar's keywords and terminals. */
public final class TokenTypes {
    private static final Map<String, Integer> BY_NAME = IntStream.range(0, InternalLeParser.tokenNames.length)
            .boxed()
            .collect(Collectors.toUnmodifiableMap(TokenTypes::name, type -> type));

    private TokenTypes() {}

    /** The type that a keyword, or a call of a terminal rule, matches. */
    public static int of(AbstractElement leaf) {
        return leaf instanceof Keyword keyword
                ? ofKeyword(keyword.getValue())
                : named("RULE_" + ((RuleCall) leaf).getRule().getName());
    }

    /** That of each keyword and terminal. */
    public static List<Integer> all() {
        return IntStream.range(Token.MIN_TOKEN_TYPE, InternalLeParser.tokenNames.length)
                .boxed()
                .toList();
    }

    public static int ofKeyword(String keyword) {
        return named("'" + keyword.replace("\\", "\\\\") + "'");
    }

    /** The parser for content assist has other numbers, but the same names. */
    public static String name(int type) {
        return InternalLeParser.tokenNames[type];
    }

    private static int named(String name) {
        return Objects.requireNonNull(BY_NAME.get(name), name);
    }
}
