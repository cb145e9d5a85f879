package org.lelang.ui.show;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.lelang.ide.structure.Colouring;
import org.lelang.syntax.names.NameKind;
import org.lelang.ui.LeUi;

/** The colour and the icon of each kind of thing, and text as Eclipse's hovers want it. */
public final class Looks {
    /** What the identifiers of the theme's colours start with. */
    public static final String COLOUR_PREFIX = "org.lelang.ui.colour.";

    private Looks() {}

    public static Color colour(Colouring.Colour colour) {
        return JFaceResources.getColorRegistry()
                .get(COLOUR_PREFIX + colour.name().toLowerCase(Locale.ROOT));
    }

    public static Image icon(NameKind kind) {
        return icon(Colouring.Colour.of(kind).name().toLowerCase(Locale.ROOT));
    }

    /** One of this bundle's {@code icons}, which the workbench disposes of. */
    public static Image icon(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = LeUi.ID + "." + name;
        if (images.getDescriptor(key) == null) {
            images.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(LeUi.ID, "icons/" + name + ".png")
                            .orElseThrow());
        }
        return images.get(key);
    }

    /** One of the SVG files among a bundle's {@code icons}. */
    public static ImageDescriptor svg(String bundle, String name) {
        return ResourceLocator.imageDescriptorFromBundle(bundle, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** A button of a tool bar, or a line of a menu. */
    public static Action action(String label, ImageDescriptor icon, Runnable work) {
        return new Action(label, icon) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    /** Hovers read a little HTML, so that the user's text must be escaped to stay text. */
    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }
}
