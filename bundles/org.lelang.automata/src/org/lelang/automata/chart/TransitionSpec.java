package org.lelang.automata.chart;

import java.util.List;
import org.lelang.syntax.print.LeText;
import org.lelang.syntax.tree.TransitionKind;

/**
 * What a transition says. A part that is missing is the empty string; an initial transition has no source.
 *
 * @param test without the square brackets that Galaxy puts around it
 * @param action what follows the slash
 */
public record TransitionSpec(
        TransitionKind kind,
        boolean isFinal,
        String source,
        String test,
        String action,
        String target,
        Coordinates geometry) {
    /** An unlabelled transition: initial if it has no source, and final if it has no target. */
    public static TransitionSpec between(String source, String target) {
        TransitionKind kind = source.isEmpty() ? TransitionKind.INITIAL : TransitionKind.PLAIN;
        return new TransitionSpec(kind, target.isEmpty(), source, "", "", target, Coordinates.NONE);
    }

    public TransitionSpec withKind(TransitionKind other) {
        return new TransitionSpec(other, isFinal, source, test, action, target, geometry);
    }

    /** With another source, it becomes or ceases to be initial as need be. */
    public TransitionSpec withSource(String other) {
        TransitionKind leaving = isInitial() ? TransitionKind.PLAIN : kind;
        return new TransitionSpec(
                other.isEmpty() ? TransitionKind.INITIAL : leaving, isFinal, other, test, action, target, geometry);
    }

    public TransitionSpec withTarget(String other, boolean ends) {
        return new TransitionSpec(kind, ends, source, test, action, other, geometry);
    }

    public TransitionSpec withLabel(String otherTest, String otherAction) {
        return new TransitionSpec(kind, isFinal, source, otherTest, otherAction, target, geometry);
    }

    public TransitionSpec withGeometry(Coordinates other) {
        return new TransitionSpec(kind, isFinal, source, test, action, target, other);
    }

    public boolean isInitial() {
        return kind == TransitionKind.INITIAL;
    }

    /** Whether it neither enters a state nor ends the automaton. */
    public boolean onlyEmits() {
        return !isFinal && target.isEmpty();
    }

    /** The state where its arrow ends, or the empty string if it ends at a mark of its own. */
    public String head() {
        if (isFinal) {
            return "";
        }
        return target.isEmpty() ? source : target;
    }

    public boolean isLoop() {
        return !isInitial() && source.equals(head());
    }

    /** Whether the two are tried together, in the order of the text. */
    public boolean isRivalOf(TransitionSpec other) {
        return kind == other.kind && source.equals(other.source);
    }

    public String label() {
        return LeText.label(test, action);
    }

    /** The text before the semicolon, part by part. */
    public List<String> parts() {
        return LeText.transitionParts(kind, isFinal, source, test, action, target, geometry.text());
    }
}
