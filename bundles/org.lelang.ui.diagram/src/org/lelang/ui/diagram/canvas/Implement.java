package org.lelang.ui.diagram.canvas;

import org.eclipse.gef.Tool;

/** What the palette offers. */
public enum Implement {
    SELECT("Select", "Drag a state to move it, a transition to bend it. Double-click to edit; right-click for more."),
    STATE("State", "Click where the state is to be."),
    FINAL_STATE("Final State", "Click where the final state is to be."),
    TRANSITION("Transition", "Drag from one state to another, or click one and then the other."),
    LOOP("Self-Loop", "Click the state that the loop is to leave and enter."),
    INITIAL("Initial", "Click the state to start in, or drag to it from where the mark is to be."),
    FINAL("Final", "Click the state that may end the automaton, or drag from it to where the mark is to be.");

    private final String title;
    private final String hint;

    Implement(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }

    public String title() {
        return title;
    }

    /** How it is used. */
    public String hint() {
        return hint;
    }

    Tool tool(DiagramViewer viewer) {
        return switch (this) {
            case SELECT -> viewer.getEditDomain().getDefaultTool();
            case STATE, FINAL_STATE -> new StateTool(viewer, this == FINAL_STATE);
            default -> new TransitionTool(viewer, this);
        };
    }
}
