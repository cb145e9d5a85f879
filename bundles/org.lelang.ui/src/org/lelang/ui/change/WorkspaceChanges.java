package org.lelang.ui.change;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourceChange;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.undo.CreateFileOperation;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.ide.change.Changes;
import org.lelang.ide.refactor.FileMoves;
import org.lelang.ide.refactor.Fix;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.show.Places;
import org.lelang.ui.workspace.OpenSources;

/** Turns what a rename or a quick fix does into one change of the workspace, which one undo takes back. */
public final class WorkspaceChanges {
    private WorkspaceChanges() {}

    public static CompositeChange of(String name, Changes changes) throws CoreException {
        return of(name, changes, file -> changes.moved().getOrDefault(file, file), SourceChange.Mover.ITSELF);
    }

    /** The same, ahead of moves that another part of the refactoring makes. */
    static CompositeChange before(FileMoves moves, String name, Changes changes) throws CoreException {
        return of(name, changes, moves::after, SourceChange.Mover.LATER);
    }

    private static CompositeChange of(
            String name, Changes changes, UnaryOperator<Path> destination, SourceChange.Mover mover)
            throws CoreException {
        CompositeChange all = new CompositeChange(name);
        changes.edited()
                .forEach((file, edits) -> all.add(new SourceChange(file, edits, destination.apply(file), mover)));
        for (Map.Entry<Path, Path> move : changes.moved().entrySet()) {
            if (!changes.edited().containsKey(move.getKey())) {
                all.add(move(move.getKey(), move.getValue()));
            }
        }
        return all;
    }

    private static Change move(Path from, Path to) throws CoreException {
        IFile file = LeProjects.filesAt(from).stream().findFirst().orElseThrow(() -> outside(from));
        if (FileNames.folder(from).equals(FileNames.folder(to))) {
            return new RenameResourceChange(file.getFullPath(), FileNames.name(to));
        }
        return new MoveResourceChange(
                file, handleAt(to).orElseThrow(() -> outside(to)).getParent());
    }

    /** A file that need not exist, in a folder that does. */
    private static Optional<IFile> handleAt(Path path) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(handle -> handle.getParent().isAccessible())
                .findFirst();
    }

    /** Applies a fix. A file that it creates is opened. */
    public static void apply(IWorkbenchPage page, Fix fix) {
        try {
            for (Map.Entry<Path, String> created : fix.changes().created().entrySet()) {
                create(created.getKey(), created.getValue(), fix.title());
                Places.open(page, Location.startOf(created.getKey()));
            }
            Map<Path, Changes.FileEdits> edited = fix.changes().edited();
            Optional<IDocument> only = edited.keySet().stream()
                    .filter(file -> edited.size() == 1)
                    .flatMap(file -> OpenSources.buffer(file).map(ITextFileBuffer::getDocument).stream())
                    .findFirst();
            if (only.isPresent()
                    && only.get().get().equals(edited.values().iterator().next().before())) {
                DocumentEdits.apply(
                        only.get(), edited.values().iterator().next().edits());
            } else if (!edited.isEmpty()) {
                perform(of(fix.title(), fix.changes()));
            }
        } catch (CoreException failure) {
            LeUi.show("Cannot apply \"" + fix.title() + "\"", failure);
        }
    }

    private static void perform(Change change) throws CoreException {
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
        ResourcesPlugin.getWorkspace().run(operation, null);
        if (!operation.changeExecuted()) {
            throw new CoreException(
                    Status.error(operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL)));
        }
    }

    private static void create(Path path, String text, String label) throws CoreException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Optional<IFile> file = handleAt(path);
        try {
            if (file.isEmpty()) {
                Files.write(path, bytes, StandardOpenOption.CREATE_NEW);
            } else {
                OperationHistoryFactory.getOperationHistory()
                        .execute(
                                new CreateFileOperation(file.get(), null, new ByteArrayInputStream(bytes), label),
                                null,
                                null);
            }
        } catch (IOException | org.eclipse.core.commands.ExecutionException failure) {
            throw new CoreException(Status.error("Cannot create " + path, failure));
        }
    }

    private static CoreException outside(Path file) {
        return new CoreException(Status.error(file + " is outside the workspace, so it cannot be renamed."));
    }
}
