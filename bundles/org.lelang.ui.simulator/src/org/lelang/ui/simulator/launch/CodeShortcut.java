package org.lelang.ui.simulator.launch;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.backends.Target;
import org.lelang.simulation.testing.CodeUnderTest;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.ProjectSettings;

/** Run As, for tests on generated code. It asks for the targets, and offers those that the project generates. */
public final class CodeShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection items) {
            ask(ResourceUtil.getResource(items.getFirstElement()), mode);
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        ask(ResourceUtil.getResource(editor.getEditorInput()), mode);
    }

    private static void ask(@Nullable IResource resource, String mode) {
        if (resource == null) {
            return;
        }
        List<String> ids = CodeUnderTest.runnable().stream().map(Target::id).toList();
        List<String> generated = ids.stream()
                .filter(ProjectSettings.of(resource.getProject()).targets()::contains)
                .toList();
        ListSelectionDialog dialog = ListSelectionDialog.of(ids)
                .title("LE Tests on Generated Code")
                .message("Run the traces on the code for:")
                .contentProvider(ArrayContentProvider.getInstance())
                .labelProvider(new LabelProvider())
                .preselect((generated.isEmpty() ? ids.subList(0, 1) : generated).toArray())
                .create(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell());
        if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
            String chosen = Stream.of(dialog.getResult()).map(Object::toString).collect(Collectors.joining(","));
            try {
                DebugUITools.launch(Launches.of(Launches.TESTS, resource, chosen), mode);
            } catch (CoreException failure) {
                LeUi.show("Cannot make the launch configuration", failure);
            }
        }
    }
}
