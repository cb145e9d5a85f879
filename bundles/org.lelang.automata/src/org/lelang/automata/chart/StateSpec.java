package org.lelang.automata.chart;

import java.util.List;
import org.lelang.syntax.print.LeText;

/**
 * What a state's declaration says. A part that is missing is the empty string.
 *
 * @param run what follows {@code run}: the module and its renamings
 * @param action what follows the slash
 */
public record StateSpec(String name, boolean isFinal, String run, String action, Coordinates geometry) {
    public static StateSpec named(String name) {
        return new StateSpec(name, false, "", "", Coordinates.NONE);
    }

    public StateSpec withName(String other) {
        return new StateSpec(other, isFinal, run, action, geometry);
    }

    public StateSpec withFinal(boolean other) {
        return new StateSpec(name, other, run, action, geometry);
    }

    public StateSpec withRun(String other) {
        return new StateSpec(name, isFinal, other, action, geometry);
    }

    public StateSpec withAction(String other) {
        return new StateSpec(name, isFinal, run, other, geometry);
    }

    public StateSpec withGeometry(Coordinates other) {
        return new StateSpec(name, isFinal, run, action, other);
    }

    /** The name of the module that it runs, or the empty string. */
    public String module() {
        return run.split("[\\s\\[]", 2)[0];
    }

    /** What is edited in place: all but the keyword and the geometry. */
    public String label() {
        return LeText.join(parts().subList(0, 4));
    }

    /** The text after the keyword and before the semicolon, part by part. */
    public List<String> parts() {
        return LeText.stateParts(name, isFinal, run, action, geometry.text());
    }
}
