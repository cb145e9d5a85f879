package org.lelang.ui.diagram.page;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The bundle's icons. */
public final class Icons {
    public static final String BUNDLE = "org.lelang.ui.diagram";

    private Icons() {}

    static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg")
                .orElseThrow();
    }
}
