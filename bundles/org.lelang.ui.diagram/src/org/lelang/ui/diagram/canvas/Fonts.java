package org.lelang.ui.diagram.canvas;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lelang.automata.scene.Face;

/** The fonts of one diagram, each of the size at which its text is as wide as the layout has assumed. */
final class Fonts {
    private static final String SAMPLE = "Timer and not Button / Green, waiting2";
    private static final int TRIAL_POINTS = 40;

    /** A font for a {@link GraphicsPen}'s fine units, with its ascent in them. */
    record Sized(Font font, int ascent) {}

    private final Map<Face, Sized> fonts = new EnumMap<>(Face.class);

    private Fonts(Control owner) {
        Display display = owner.getDisplay();
        String family = Face.FAMILIES.stream()
                .filter(name -> display.getFontList(name, true).length > 0)
                .findFirst()
                .orElse(display.getSystemFont().getFontData()[0].getName());
        for (Face face : Face.values()) {
            int style = face.isBold() ? SWT.BOLD : SWT.NORMAL;
            Font trial = new Font(display, family, TRIAL_POINTS, style);
            GC gc = new GC(owner);
            gc.setFont(trial);
            double ratio = face.width(SAMPLE) * GraphicsPen.FINE / gc.stringExtent(SAMPLE).x;
            Font font = new Font(display, family, (int) Math.round(TRIAL_POINTS * ratio), style);
            gc.setFont(font);
            fonts.put(
                    face,
                    new Sized(
                            font,
                            gc.getFontMetrics().getAscent()
                                    + gc.getFontMetrics().getLeading()));
            gc.dispose();
            trial.dispose();
        }
        owner.addDisposeListener(
                event -> fonts.values().forEach(sized -> sized.font().dispose()));
    }

    /** They are made once for a control, and go with it. */
    static Fonts of(Control owner) {
        if (owner.getData(Fonts.class.getName()) == null) {
            owner.setData(Fonts.class.getName(), new Fonts(owner));
        }
        return (Fonts) owner.getData(Fonts.class.getName());
    }

    Sized of(Face face) {
        return Objects.requireNonNull(fonts.get(face));
    }
}
