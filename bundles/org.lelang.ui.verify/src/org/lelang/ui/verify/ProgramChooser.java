package org.lelang.ui.verify;

import java.io.IOException;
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
import org.lelang.base.DiagnosticException;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.base.SourceText;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.ide.refactor.Observers;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.workspace.OpenSources;

/** The other programs of the workspace, to choose from. */
final class ProgramChooser {
    /** A program on offer as an observer. */
    record Candidate(IFile file, boolean fits) {
        String label() {
            return ProgramChooser.label(file) + (fits ? "" : "  - does not fit");
        }
    }

    private ProgramChooser() {}

    /** Those whose signals fit come first, and of those and of the rest the generated ones last. */
    static List<Candidate> observers(IFile program, Progress progress) {
        Snapshot snapshot = OpenSources.snapshot();
        Optional<ModuleInterface> watched = signals(program, snapshot);
        List<Candidate> candidates = new ArrayList<>();
        for (IFile file : others(program)) {
            progress.checkCancelled();
            candidates.add(new Candidate(
                    file,
                    watched.flatMap(has -> signals(file, snapshot).map(reads -> Observers.fits(reads, has)))
                            .orElse(false)));
        }
        candidates.sort(Comparator.comparing((Candidate each) -> !each.fits())
                .thenComparing(each -> each.file().isDerived(IResource.CHECK_ANCESTORS)));
        return candidates;
    }

    /** Those of a file's main module, without compiling it. */
    private static Optional<ModuleInterface> signals(IFile file, Snapshot snapshot) {
        return LeProjects.pathOf(file).flatMap(path -> {
            if (FileNames.hasExtension(path, BlifReader.EXTENSION)) {
                try {
                    return Optional.of(
                            BlifReader.read(SourceText.read(path), Optional.empty(), new BlifNames(), warning -> {})
                                    .signals());
                } catch (IOException | DiagnosticException unreadable) {
                    return Optional.empty();
                }
            }
            return snapshot.modulesIn(path).stream()
                    .reduce((first, second) -> first.name().equals(FileNames.stem(path)) ? first : second)
                    .map(FoundModule::signals);
        });
    }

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
