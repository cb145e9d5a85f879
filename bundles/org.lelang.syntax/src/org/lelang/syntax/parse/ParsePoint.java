package org.lelang.syntax.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.Shortest;

/**
 * Where the parser stands in the grammar once it has matched a token. A repetition leads back to the same point, so a
 * point is as small as the nesting around it, however long the text before it.
 */
final class ParsePoint {
    /** Before the first token. */
    static final ParsePoint START = new ParsePoint(null, null, null);

    /** What was matched last in the current rule; null at the rule's start. */
    private final @Nullable AbstractElement element;

    private final @Nullable ParsePoint previous;

    /** The call of the current rule. */
    private final @Nullable ParsePoint caller;

    private ParsePoint(@Nullable AbstractElement element, @Nullable ParsePoint previous, @Nullable ParsePoint caller) {
        this.element = element;
        this.previous = previous;
        this.caller = caller;
    }

    ParsePoint past(AbstractElement next) {
        for (ParsePoint earlier = this; earlier != null; earlier = earlier.previous) {
            if (earlier.element == next) {
                return earlier;
            }
        }
        return new ParsePoint(next, this, caller);
    }

    ParsePoint into(RuleCall call) {
        return new ParsePoint(null, null, past(call));
    }

    ParsePoint out() {
        return Objects.requireNonNull(caller);
    }

    /** A few tokens that bring the parser here: the text so far, cut down to the constructs that are still open. */
    List<Integer> lead() {
        Deque<AbstractElement> matched = new ArrayDeque<>();
        for (ParsePoint rule = this; rule != null; rule = rule.caller) {
            for (ParsePoint at = rule == this ? rule : rule.previous; at != null; at = at.previous) {
                if (at.element != null) {
                    matched.push(at.element);
                }
            }
        }
        return matched.stream().flatMap(part -> Shortest.of(part).stream()).toList();
    }

    /** The fewest tokens that finish all that is open here. */
    List<Integer> escape() {
        if (this == START) {
            return Shortest.of(LeGrammar.rules().getLeFileRule().getAlternatives());
        }
        List<Integer> tokens = new ArrayList<>();
        for (ParsePoint rule = this; rule != null; rule = rule.caller) {
            tokens.addAll(Shortest.after(Objects.requireNonNull(rule.element)));
        }
        return tokens;
    }

    /** The rules that are being read, the innermost first. */
    List<AbstractRule> rules() {
        return elements().map(GrammarUtil::containingRule).toList();
    }

    /** Those of them that lack something. */
    List<AbstractRule> unfinished() {
        return elements()
                .filter(last -> !Shortest.after(last).isEmpty())
                .map(GrammarUtil::containingRule)
                .toList();
    }

    private Stream<AbstractElement> elements() {
        return Stream.iterate(this, Objects::nonNull, rule -> rule.caller)
                .flatMap(rule -> Stream.ofNullable(rule.element));
    }

    /** Whether the token was taken as a keyword or a sign. */
    boolean isKeyword() {
        return element instanceof Keyword && !LeGrammar.isName(element);
    }

    /** Whether the token was a keyword that is taken as a name. */
    boolean isKeywordAsName() {
        return element instanceof Keyword && LeGrammar.isName(element);
    }
}
