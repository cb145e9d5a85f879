package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.grammar.TokenTypes;
import org.lelang.syntax.grammar.Vocabulary;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

/**
 * Makes any tokens follow the grammar, by adding empty ones and leaving some out. Xtext's own recovery gives up the
 * rest of a module after most errors, which would leave the editor blind below the line that is being typed.
 *
 * <p>At each error it tries the starts of the shortest way to finish what is open, with or without one more sign or
 * name, and with or without the token there or the one before. It takes the cheapest mend after which the parser gets
 * well on. A trial starts from a {@link ParsePoint#lead}, so it costs the same anywhere in a long text.
 */
final class Repair {
    /** A mend is good once the parser takes this many tokens after it. */
    private static final int WINDOW = 12;

    /** Half-written text lacks more than it has to spare, so leaving a token out costs as much as adding this many. */
    private static final int DROP_COST = 6;

    private static final int LONGEST_ESCAPE = 40;
    private static final int LONGEST_ESCAPE_BEFORE_A_SIGN = 2;

    /** A module with more errors than this is no LE, and the rest of it is left out. */
    private static final int MOST_MENDS = 100;

    /** An operator that is made up would join what does not belong together, so none is among them. */
    private static final List<Integer> SIGNS = Stream.concat(
                    Stream.of(InternalLeLexer.RULE_ID),
                    LeGrammar.keywords().stream()
                            .filter(sign -> !isInExpression(sign))
                            .map(LeGrammar::cleanSpelling)
                            .filter(sign -> !Vocabulary.isWord(sign))
                            .map(TokenTypes::ofKeyword))
            .distinct()
            .toList();

    private record Mend(boolean dropsLast, List<Integer> added, boolean dropsNext) {
        int cost() {
            return added.size() + (dropsLast ? DROP_COST + 1 : 0) + (dropsNext ? DROP_COST : 0);
        }
    }

    private final List<Token> code;
    private final List<Token> kept = new ArrayList<>();
    private final List<ParsePoint> points = new ArrayList<>();
    private int next;
    private int mends;
    private boolean isNeeded;

    private Repair(List<Token> code) {
        this.code = code;
    }

    /** Takes tokens that end with that of the end of the file. */
    static Repair of(List<Token> code) {
        Repair repair = new Repair(code);
        while (!repair.advance(List.of())) {
            repair.isNeeded = true;
            repair.mend();
        }
        return repair;
    }

    /** The repaired tokens, without that of the end of the file. */
    List<Token> tokens() {
        return kept;
    }

    boolean isNeeded() {
        return isNeeded;
    }

    /** A repair of tokens that start as these do, up to where their ends cannot have had a say. */
    private Repair resume(List<Token> other) {
        Repair repair = new Repair(other);
        int last = Math.max(0, other.size() - 3 * WINDOW);
        int count = 0;
        while (count < kept.size() && kept.get(count).offset() < other.get(last).offset()) {
            count++;
        }
        repair.kept.addAll(kept.subList(0, count));
        repair.points.addAll(points.subList(0, count));
        repair.next = last;
        return repair;
    }

    /**
     * The types that bring the parser to where it stands before the last token of a start of this text, which is a
     * stand-in for what is yet to be written there. A keyword that is read as a name there is given as one.
     */
    List<Integer> leadToLast(List<Token> start) {
        Repair repair = resume(start);
        int last = start.size() - 2;
        while (!repair.advance(List.of()) && repair.next < last) {
            repair.mend();
        }
        boolean takesName = repair.next > last;
        repair.keepOnly(repair.kept.size() - (takesName ? 1 : 0));
        ParsePoint point = repair.pointAfter(repair.kept.size());
        List<Integer> lead = new ArrayList<>(point.lead());
        if (point.isKeywordAsName()) {
            lead.set(lead.size() - 1, InternalLeLexer.RULE_ID);
        }
        return takesName && !point.isKeywordAsName() || last == 0
                ? lead
                : repair.withKeyword(start.get(last - 1)).orElse(lead);
    }

    /** A word that may be a name is rather the start of its construct, if it can be that. */
    private Optional<List<Integer>> withKeyword(Token word) {
        if (!Vocabulary.UNRESERVED.contains(word.text())) {
            return Optional.empty();
        }
        boolean wasTaken = !kept.isEmpty() && kept.get(kept.size() - 1).equals(word);
        List<Integer> lead =
                new ArrayList<>(pointAfter(kept.size() - (wasTaken ? 1 : 0)).lead());
        lead.add(TokenTypes.ofKeyword(word.text()));
        // The parser may need the next token to tell, so each is tried.
        return Optional.of(lead).filter(whole -> TokenTypes.all().stream()
                .map(type ->
                        Recogniser.read(lead, List.of(Token.missing(type, 0))).points())
                .anyMatch(reached -> reached.size() >= lead.size()
                        && !reached.get(lead.size() - 1).isKeywordAsName()));
    }

    /** Adds some tokens, takes as many of the text's as fit, and says whether the file is then whole. */
    private boolean advance(List<Integer> added) {
        List<Integer> head = new ArrayList<>(pointAfter(kept.size()).lead());
        int known = head.size();
        head.addAll(added);
        Recogniser.Reach reach = Recogniser.read(head, code.subList(next, code.size() - 1));
        List<ParsePoint> reached = reach.points();
        int fault = reach.fault().orElse(0);
        boolean lookedAhead = fault > Math.max(reached.size(), head.size());
        boolean gotOn = reached.size() > head.size();
        if (lookedAhead && !gotOn) {
            // It failed while looking ahead. With nothing there to look at, it takes the tokens before.
            reached = Recogniser.read(head, code.subList(next, next + fault - head.size()))
                    .points();
        }
        for (int i = known; i < reached.size(); i++) {
            kept.add(i < head.size() ? Token.missing(head.get(i), code.get(next).offset()) : code.get(next++));
            points.add(reached.get(i));
        }
        return lookedAhead && gotOn ? advance(List.of()) : reach.fault().isEmpty();
    }

    private void mend() {
        if (++mends > MOST_MENDS) {
            while (!isBoundary()) {
                next++;
            }
        }
        if (isBoundary()) {
            closeModule();
            return;
        }
        Mend best = new Mend(false, List.of(), true);
        int bestScore = -DROP_COST;
        List<List<Integer>> leads = List.of(
                pointAfter(kept.size()).lead(),
                pointAfter(Math.max(0, kept.size() - 1)).lead());
        Set<Mend> hopeless = new HashSet<>();
        for (Mend mend : candidates()) {
            int taken = hopeless.contains(mend) ? -1 : tryOut(leads.get(mend.dropsLast() ? 1 : 0), mend);
            if (taken < 0) {
                hopeless.add(new Mend(mend.dropsLast(), mend.added(), true));
            }
            if (taken == WINDOW || taken > 0 && taken - mend.cost() > bestScore) {
                best = mend;
                bestScore = taken - mend.cost();
            }
            if (taken == WINDOW) {
                break;
            }
        }
        if (best.dropsLast()) {
            keepOnly(kept.size() - 1);
        }
        int before = next;
        next += best.dropsNext() ? 1 : 0;
        advance(best.added());
        next = Math.max(next, before + 1);
    }

    /** No mend reaches over the start of a module, so each is read as it would be alone. */
    private boolean isBoundary() {
        return next == code.size() - 1 || code.get(next).opensModule();
    }

    /**
     * Where the parser reads the shortest ending as something else, one more token goes, and then it is tried again.
     */
    private void closeModule() {
        int count = kept.size();
        int before = next;
        if (!advance(pointAfter(count).escape()) && next == before) {
            keepOnly(count - 1);
        }
        mends = 0;
    }

    private void keepOnly(int count) {
        kept.subList(count, kept.size()).clear();
        points.subList(count, points.size()).clear();
    }

    /** The cheapest first. */
    private List<Mend> candidates() {
        List<Mend> all = new ArrayList<>();
        boolean mayDropLast = !kept.isEmpty() && !kept.get(kept.size() - 1).opensModule();
        for (boolean dropsLast : mayDropLast ? List.of(false, true) : List.of(false)) {
            List<Integer> escape = pointAfter(kept.size() - (dropsLast ? 1 : 0)).escape();
            List<List<Integer>> additions = new ArrayList<>();
            for (int length = 0; length <= Math.min(escape.size(), LONGEST_ESCAPE); length++) {
                additions.add(escape.subList(0, length));
            }
            for (int length = 0; length <= Math.min(escape.size(), LONGEST_ESCAPE_BEFORE_A_SIGN); length++) {
                for (int sign : SIGNS) {
                    additions.add(Stream.concat(escape.stream().limit(length), Stream.of(sign))
                            .toList());
                }
            }
            for (List<Integer> added : additions) {
                all.add(new Mend(dropsLast, added, false));
                if (!dropsLast) {
                    all.add(new Mend(false, added, true));
                }
            }
        }
        all.sort(Comparator.comparingInt(Mend::cost));
        return all;
    }

    /**
     * How many of the text's tokens the parser takes after a mend, up to the window; all of it, if the text ends. Less
     * than 0, if it does not take the mend.
     */
    private int tryOut(List<Integer> lead, Mend mend) {
        List<Integer> head = new ArrayList<>(lead);
        head.addAll(mend.added());
        int from = next + (mend.dropsNext() ? 1 : 0);
        List<Token> window = code.subList(from, Math.min(from + WINDOW, code.size() - 1));
        int taken = Recogniser.read(head, window).fault().orElse(Integer.MAX_VALUE) - head.size();
        return taken >= window.size() ? WINDOW : taken;
    }

    private static boolean isInExpression(Keyword sign) {
        return GrammarUtil.containingRule(sign).getType().getClassifier() == LePackage.Literals.EXPRESSION;
    }

    private ParsePoint pointAfter(int count) {
        return count == 0 ? ParsePoint.START : points.get(count - 1);
    }
}
