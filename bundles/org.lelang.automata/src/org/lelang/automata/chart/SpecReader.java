package org.lelang.automata.chart;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.lelang.syntax.elaborate.AutomatonElaborator;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.StateRef;
import org.lelang.syntax.le.Transition;

/** Reads the parts of a state or a transition from the model, each as text on one line. */
public final class SpecReader {
    private SpecReader() {}

    /** The tokens of an element, without comments. */
    public static List<ILeafNode> leaves(@Nullable EObject element) {
        List<ILeafNode> leaves = new ArrayList<>();
        if (element != null) {
            for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(element).getLeafNodes()) {
                if (!leaf.isHidden()) {
                    leaves.add(leaf);
                }
            }
        }
        return leaves;
    }

    /** Whether a test is all in square brackets, as Galaxy writes it, and needs none: a division does. */
    public static boolean isBracketed(@Nullable Expression test) {
        return test instanceof Group
                && leaves(test).get(0).getText().equals("[")
                && leaves(test).stream().noneMatch(leaf -> leaf.getText().equals("/"));
    }

    /** An element on one line, without its comments. */
    public static String text(EObject element) {
        return text(element, 0, 0);
    }

    static StateSpec read(State state) {
        return new StateSpec(
                state.getName(),
                state.isFinal(),
                text(state.getRun(), 1, 0),
                text(state.getAction(), 1, 0),
                Coordinates.of(state.getGeometry()));
    }

    static TransitionSpec read(Transition transition) {
        int brackets = isBracketed(transition.getTrigger()) ? 1 : 0;
        return new TransitionSpec(
                AutomatonElaborator.kind(transition),
                transition.isFinal(),
                name(transition.getSource()),
                text(transition.getTrigger(), brackets, brackets),
                text(transition.getAction(), 1, 0),
                name(transition.getTarget()),
                Coordinates.of(transition.getGeometry()));
    }

    private static String name(@Nullable StateRef state) {
        return state == null ? "" : state.getName();
    }

    /** The tokens of an element but for some at each end, with one space wherever the text has any. */
    private static String text(@Nullable EObject element, int skipFirst, int skipLast) {
        List<ILeafNode> leaves = leaves(element);
        StringBuilder text = new StringBuilder();
        for (int i = skipFirst; i < leaves.size() - skipLast; i++) {
            boolean apart = i > skipFirst
                    && (leaves.get(i - 1).getTotalEndOffset() < leaves.get(i).getTotalOffset()
                            || leaves.get(i - 1).getText().equals(","));
            text.append(apart ? " " : "").append(leaves.get(i).getText());
        }
        return text.toString();
    }
}
