package org.lelang.syntax.grammar;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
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
    public static final Set<String> UNRESERVED = GrammarUtil.containedKeywords(
                    LeGrammar.rules().getNameRule())
            .stream()
            .map(Keyword::getValue)
            .collect(Collectors.toUnmodifiableSet());

    /** The words that cannot be names. */
    public static final List<String> RESERVED =
            KEYWORDS.stream().filter(word -> !UNRESERVED.contains(word)).toList();

    /** The keywords and signs that a statement can start with. */
    public static final Set<String> STATEMENT_STARTS =
            GrammarUtil.containedRuleCalls(LeGrammar.rules().getStatementRule()).stream()
                    .flatMap(call -> starts(call.getRule().getAlternatives()))
                    .collect(Collectors.toUnmodifiableSet());

    private Vocabulary() {}

    /** It does not look into the rules that an element calls. */
    private static Stream<String> starts(AbstractElement element) {
        if (element instanceof Group group) {
            List<AbstractElement> parts = group.getElements();
            long passed = parts.stream()
                    .takeWhile(part -> part instanceof Action || GrammarUtil.isOptionalCardinality(part))
                    .count();
            return parts.stream().limit(passed + 1).flatMap(Vocabulary::starts);
        }
        return GrammarUtil.containedKeywords(element).isEmpty() && element instanceof Keyword keyword
                ? Stream.of(keyword.getValue())
                : GrammarUtil.containedKeywords(element).stream().map(Keyword::getValue);
    }

    /** Whether a keyword of the grammar is a word, and not a sign. */
    public static boolean isWord(String keyword) {
        return Character.isLetter(keyword.charAt(0));
    }
}
