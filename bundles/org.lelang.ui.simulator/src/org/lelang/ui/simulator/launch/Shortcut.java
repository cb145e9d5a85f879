package org.lelang.ui.simulator.launch;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.LeUi;

/** Run As, on a resource or in an editor. The extension's data is the type of configuration to launch. */
public final class Shortcut implements ILaunchShortcut, IExecutableExtension {
    private String type = Launches.SIMULATION;

    /** Launches a resource as Run As does. */
    public static void launch(String type, @Nullable IResource resource, String mode) {
        try {
            if (resource != null) {
                DebugUITools.launch(Launches.of(type, resource), mode);
            }
        } catch (CoreException failure) {
            LeUi.show("Cannot make the launch configuration", failure);
        }
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        type = String.valueOf(data);
    }

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection items) {
            launch(type, ResourceUtil.getResource(items.getFirstElement()), mode);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(type, ResourceUtil.getResource(editor.getEditorInput()), mode);
    }
}
