package org.lelang.ui.simulator.views;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.themes.ColorUtil;

/** The accents of the views. They are laid with transparency over the theme's background, so they suit any theme. */
final class Accents {
    static final Color PRESENT = new Color(36, 160, 72);
    static final Color FAULT = new Color(224, 60, 50);
    static final Color CHANGE = new Color(235, 150, 0);
    static final Color CURSOR = new Color(56, 128, 232);
    static final Color STORE = new Color(150, 100, 220);
    static final Color FAINT = new Color(135, 135, 135);

    private Accents() {}

    /** An accent at this strength, from 0 to 100, over a control's background. */
    static Color tint(Color accent, int percent, Control control) {
        return new Color(
                ColorUtil.blend(accent.getRGB(), control.getBackground().getRGB(), percent));
    }
}
