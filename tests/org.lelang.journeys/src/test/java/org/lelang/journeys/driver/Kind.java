package org.lelang.journeys.driver;

/** What the probe reports. */
public enum Kind {
    WINDOW,
    /** Its place is "menu bar", "context menu", or the text of the item that it hangs from. */
    MENU,
    TAB,
    /** Its text is its tool tip. */
    TOOL,
    BUTTON,
    LABEL,
    FIELD,
    SLIDER,
    CHOICE,
    /** A table or a tree. */
    LIST,
    /** Its text is its cells, with " | " between them. It is "selected" if it is ticked. */
    ROW,
    /** The widget of a text editor. */
    TEXT,
    /** The text of an editor, also of one that is out of sight. It may be "dirty". */
    DOCUMENT,
    /** The canvas of a diagram. Its text is its tool tip. */
    PAPER,
    /**
     * Its text is a state's name, or the two ends of a transition with "&gt;" between them; inside another module,
     * after the instance's path and a colon. It may be "live" or "faulty".
     */
    FIGURE,
    /** The button that expands a state. Its text is the figure's. */
    TOGGLE,
    /** Where Sirius lets a transition be dragged. Its text is the figure's, then "tail", "middle" or "head". */
    GRIP;

    public Wanted any() {
        return new Wanted(name(), sight -> sight.kind() == this);
    }

    public Wanted named(String text) {
        return any().and("\"" + text + "\"", sight -> sight.text().equals(text));
    }

    public Wanted containing(String text) {
        return any().and("with \"" + text + "\"", sight -> sight.text().contains(text));
    }
}
