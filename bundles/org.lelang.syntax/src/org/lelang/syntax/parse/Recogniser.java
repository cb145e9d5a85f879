package org.lelang.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.parser.antlr.internal.InternalLeParser;

/** The generated parser, told to build nothing and to stop at its first error. That makes trying a repair cheap. */
final class Recogniser extends InternalLeParser {
    /**
     * How far some tokens follow the grammar.
     *
     * @param points the one after each token that was matched
     * @param fault the token that did not fit, which the parser may have met by looking ahead; their number, if they
     *     end too soon
     */
    record Reach(List<ParsePoint> points, OptionalInt fault) {}

    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int index;

        Stopped(int index) {
            super(null, null, false, false);
            this.index = index;
        }
    }

    private final List<ParsePoint> points = new ArrayList<>();
    private ParsePoint point = ParsePoint.START;

    private Recogniser(TypeStream tokens) {
        super(tokens, LeGrammar.rules());
    }

    /** Reads some types, and then some tokens, as a whole file. It recurses as deep as they nest. */
    static Reach read(List<Integer> head, List<Token> tail) {
        Recogniser parser = new Recogniser(new TypeStream(head, tail));
        try {
            parser.entryRuleLeFile();
            return new Reach(parser.points, OptionalInt.empty());
        } catch (Stopped stopped) {
            return new Reach(parser.points, OptionalInt.of(stopped.index));
        } catch (RecognitionException failure) {
            return new Reach(parser.points, OptionalInt.of(failure.index));
        }
    }

    @Override
    public void recover(IntStream tokens, RecognitionException failure) {
        throw new Stopped(failure.index);
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream tokens, int type, BitSet follow) {
        throw new Stopped(tokens.index());
    }

    @Override
    protected void newCompositeNode(EObject called) {
        point = called instanceof RuleCall call ? point.into(call) : point;
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        point = point.out();
    }

    @Override
    protected void newLeafNode(org.antlr.runtime.Token token, EObject matched) {
        point = point.past((AbstractElement) matched);
        points.add(point);
    }

    @Override
    protected Map<String, AbstractRule> createAllRules(Grammar grammar) {
        return Map.of();
    }

    @Override
    protected void leaveRule() {
        // There is no node to close.
    }

    @Override
    protected void set(EObject element, String feature, Object value, String rule, INode node) {
        // There is no model to fill.
    }

    @Override
    protected void add(EObject element, String feature, Object value, String rule, INode node) {
        // There is no model to fill.
    }

    @Override
    protected @Nullable EObject createModelElementForParent(AbstractRule rule) {
        return null;
    }

    @Override
    protected @Nullable EObject createModelElement(AbstractRule rule) {
        return null;
    }

    @Override
    protected @Nullable EObject forceCreateModelElement(Action action, EObject current) {
        return null;
    }

    @Override
    protected @Nullable EObject forceCreateModelElementAndSet(Action action, EObject current) {
        return null;
    }

    @Override
    protected @Nullable EObject forceCreateModelElementAndAdd(Action action, EObject current) {
        return null;
    }
}
