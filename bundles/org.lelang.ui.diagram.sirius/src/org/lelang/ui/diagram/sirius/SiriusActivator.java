package org.lelang.ui.diagram.sirius;

import org.eclipse.ui.PlatformUI;
import org.lelang.ui.diagram.sirius.editor.EditorWatch;
import org.lelang.ui.diagram.sirius.editor.Foreign;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Sirius starts this bundle when it first looks for viewpoints. Without Sirius, starting it does nothing. */
public final class SiriusActivator implements BundleActivator {
    private static final String VIEWPOINT = "org.lelang.ui.diagram.sirius/description/automata.odesign";

    @Override
    public void start(BundleContext context) {
        if (Foreign.isInstalled()) {
            Foreign.type("org.eclipse.sirius.business.api.componentization.ViewpointRegistry")
                    .call("getInstance")
                    .call("registerFromPlugin", VIEWPOINT);
            if (PlatformUI.isWorkbenchRunning()) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(EditorWatch::install);
            }
        }
    }

    @Override
    public void stop(BundleContext context) {
        // The viewpoint and the listeners last as long as the workbench.
    }
}
