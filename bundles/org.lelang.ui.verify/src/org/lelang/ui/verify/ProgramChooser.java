package org.lelang.ui.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.lelang.ui.LeUi;

/** The other programs of the workspace, to choose from. */
final class ProgramChooser {
    private ProgramChooser() {}

    /** Those in its own folder first, and generated ones last. */
    static List<IFile> others(IFile program) {
        List<IFile> files = new ArrayList<>();
        try {
            program.getWorkspace().getRoot().accept(resource -> {
                if (resource instanceof IFile file && Subject.isProgram(file) && !file.equals(program)) {
                    files.add(file);
                }
                return true;
            });
        } catch (CoreException failure) {
            LeUi.show("Cannot list the programs", failure);
        }
        files.sort(Comparator.comparing((IFile file) -> !file.getParent().equals(program.getParent()))
                .thenComparing(file -> file.isDerived(IResource.CHECK_ANCESTORS)));
        return files;
    }

    static String label(IFile file) {
        return file.getName() + "  (" + file.getParent().getFullPath().makeRelative() + ")";
    }

    static Optional<IFile> choose(Shell shell, IFile program, String prompt) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(shell, LabelProvider.createTextProvider(file -> label((IFile) file)));
        dialog.setTitle("Compare");
        dialog.setMessage(prompt);
        dialog.setHelpAvailable(false);
        dialog.setElements(others(program).toArray());
        return dialog.open() == Window.OK ? Optional.ofNullable((IFile) dialog.getFirstResult()) : Optional.empty();
    }
}
