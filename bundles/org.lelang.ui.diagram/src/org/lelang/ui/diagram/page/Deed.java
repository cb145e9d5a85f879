package org.lelang.ui.diagram.page;

import java.util.function.BooleanSupplier;
import org.lelang.ui.diagram.Activator;
import org.lelang.ui.show.Looks;

/** An action of the diagram. The key after the tab in its text is one that the canvas itself answers. */
final class Deed extends org.eclipse.jface.action.Action {
    private final Runnable work;
    private BooleanSupplier possible = () -> true;
    private String keys = "";

    Deed(String text, Runnable work) {
        super(text);
        this.work = work;
    }

    /** Takes the characters that start it; the first is the one that the menu shows. */
    Deed key(String characters) {
        keys = characters;
        char shown = keys.charAt(0);
        String name = (Character.isUpperCase(shown) ? "Shift+" : "") + Character.toUpperCase(shown);
        setToolTipText(getText() + " (" + name + ")");
        setText(getText() + "\t" + name);
        return this;
    }

    Deed icon(String name) {
        setImageDescriptor(Looks.svg(Activator.ID, name));
        return this;
    }

    Deed when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    boolean answers(char character) {
        return keys.indexOf(character) >= 0;
    }

    boolean isPossible() {
        return possible.getAsBoolean();
    }

    /** Has the menus and the keys that know of it follow {@link #isPossible}. */
    void update() {
        setEnabled(isPossible());
    }

    @Override
    public void run() {
        if (isPossible()) {
            work.run();
        }
    }
}
