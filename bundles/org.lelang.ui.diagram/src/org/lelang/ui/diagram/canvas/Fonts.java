package org.lelang.ui.diagram.canvas;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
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

    /** A shorter text cannot stick out far, and a lone brace would shrink to half its size. */
    private static final int FEW_LETTERS = 5;

    /** A font for a {@link GraphicsPen}'s fine units, with its ascent in them. */
    record Sized(Font font, int ascent) {}

    private record Style(boolean bold, int points) {}

    private final Control owner;
    private final String family;
    private final Map<Style, Sized> fonts = new HashMap<>();
    private final Map<Face, Map<String, Integer>> fitting = new EnumMap<>(Face.class);

    private Fonts(Control owner) {
        this.owner = owner;
        Display display = owner.getDisplay();
        family = Face.FAMILIES.stream()
                .filter(name -> display.getFontList(name, true).length > 0)
                .findFirst()
                .orElse(display.getSystemFont().getFontData()[0].getName());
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

    /** In a family with other widths than Helvetica's, a text with many operators needs a smaller size. */
    Sized of(Face face, String text) {
        return font(new Style(
                face.isBold(),
                Math.min(points(face, SAMPLE), text.length() < FEW_LETTERS ? Integer.MAX_VALUE : points(face, text))));
    }

    private int points(Face face, String text) {
        return fitting.computeIfAbsent(face, first -> new HashMap<>()).computeIfAbsent(text, first -> {
            int width = measure(font(new Style(face.isBold(), TRIAL_POINTS)).font(), gc -> gc.stringExtent(text).x);
            return (int) Math.round(TRIAL_POINTS * face.width(text) * GraphicsPen.FINE / Math.max(1, width));
        });
    }

    private Sized font(Style style) {
        return fonts.computeIfAbsent(style, first -> {
            Font font = new Font(owner.getDisplay(), family, style.points(), style.bold() ? SWT.BOLD : SWT.NORMAL);
            return new Sized(
                    font,
                    measure(
                            font,
                            gc -> gc.getFontMetrics().getAscent()
                                    + gc.getFontMetrics().getLeading()));
        });
    }

    private int measure(Font font, ToIntFunction<GC> size) {
        GC gc = new GC(owner);
        try {
            gc.setFont(font);
            return size.applyAsInt(gc);
        } finally {
            gc.dispose();
        }
    }
}
