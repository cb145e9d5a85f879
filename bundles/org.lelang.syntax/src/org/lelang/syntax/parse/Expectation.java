package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractRule;
import org.lelang.syntax.grammar.TokenTypes;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/** What the parser was reading when it stopped, and what it would have taken. It is found by trying each token. */
final class Expectation {
    private final Set<Integer> taken = new HashSet<>();
    private final List<Token> code;
    private final ParsePoint point;

    /** Takes the tokens of a module, the points after those that were matched, and the one that does not fit. */
    Expectation(List<Token> tokens, List<ParsePoint> matched, int fault) {
        List<ParsePoint> points = new ArrayList<>(matched.subList(0, Math.min(fault, matched.size())));
        List<Integer> head = new ArrayList<>(last(points).lead());
        int known = head.size();
        // The parser may have been looking past these, to tell what they are.
        tokens.subList(points.size(), fault).forEach(token -> head.add(token.type()));
        List<List<ParsePoint>> readings = new ArrayList<>();
        for (int type : TokenTypes.all()) {
            head.add(type);
            Recogniser.Reach reach = Recogniser.read(head, List.of());
            if (reach.fault().orElse(head.size()) == head.size()) {
                taken.add(type);
                if (reach.points().size() >= head.size() - 1 && known < head.size() - 1) {
                    readings.add(reach.points().subList(known, head.size() - 1));
                }
            }
            head.remove(head.size() - 1);
        }
        // A word that can start a construct is rather that than a name; else the reading that ends soonest wins.
        readings.stream()
                .min(Comparator.comparingInt(reading -> last(reading).isKeyword()
                        ? 0
                        : 1 + last(reading).escape().size()))
                .ifPresent(points::addAll);
        point = last(points);
        code = new ArrayList<>(tokens);
        for (int i = 0; i < points.size(); i++) {
            Token token = code.get(i);
            if (token.isName() && points.get(i).isKeyword()) {
                code.set(i, new Token(Token.Kind.KEYWORD, token.text(), token.offset(), token.type()));
            }
        }
    }

    private static ParsePoint last(List<ParsePoint> points) {
        return points.isEmpty() ? ParsePoint.START : points.get(points.size() - 1);
    }

    /** The tokens, in which each word that was read as a keyword has that kind. */
    List<Token> code() {
        return code;
    }

    boolean takes(String keyword) {
        return taken.contains(TokenTypes.ofKeyword(keyword));
    }

    boolean takesName() {
        return taken.contains(InternalLeLexer.RULE_ID);
    }

    boolean takesExpression() {
        return taken.contains(InternalLeLexer.RULE_INTEGER);
    }

    /** The name of the innermost rule that lacks something, or the empty string. */
    String unfinished() {
        return point.unfinished().stream()
                .findFirst()
                .map(AbstractRule::getName)
                .orElse("");
    }

    /** Whether a rule of this name is being read. */
    boolean isIn(String rule) {
        return point.rules().stream().anyMatch(open -> open.getName().equals(rule));
    }

    /** The shortest way on, as the type of its first token. */
    int next() {
        return point.escape().stream().findFirst().orElse(InternalLeLexer.EOF);
    }
}
