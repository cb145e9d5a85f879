package org.lelang.syntax.grammar;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;

/** The words of the grammar, each once, in the order of its rules. */
public final class Vocabulary {
    /** Every word that is a keyword somewhere, in its clean spelling. */
    public static final List<String> KEYWORDS = LeGrammar.keywords().stream()
            .map(LeGrammar::cleanSpelling)
            .filter(Vocabulary::isWord)
            .distinct()
            .toList();

    /** The keywords that are names wherever they cannot be read as keywords. */
    public static final Set<String> UNRESERVED = Stream.of(
                    LeGrammar.rules().getNameRule(), LeGrammar.rules().getContextualWordRule())
            .flatMap(rule -> GrammarUtil.containedKeywords(rule).stream())
            .map(Keyword::getValue)
            .collect(Collectors.toUnmodifiableSet());

    /** The words that cannot be names. */
    public static final List<String> RESERVED =
            KEYWORDS.stream().filter(word -> !UNRESERVED.contains(word)).toList();

    private Vocabulary() {}

    /** Whether a keyword of the grammar is a word, and not a sign. */
    public static boolean isWord(String keyword) {
        return Character.isLetter(keyword.charAt(0));
    }
}
