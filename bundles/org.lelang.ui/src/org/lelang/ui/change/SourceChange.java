package org.lelang.ui.change;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.text.edits.UndoEdit;
import org.eclipse.ui.PlatformUI;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.lelang.ide.change.Changes;
import org.lelang.ide.change.Edit;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.workspace.OpenSources;

/**
 * The edits of one file, as a part of a refactoring. Unlike Eclipse's own it keeps the file's encoding. A file that had
 * unsaved changes is left unsaved, and any other is saved.
 */
final class SourceChange extends TextChange {
    /** Who moves the file, and when. */
    enum Mover {
        /** This change, after its edits. An undo too must edit before it moves: buffers follow a move late. */
        ITSELF,
        /** A later part of the same refactoring. */
        LATER,
        /** An earlier part, which brings it from the other place; this is the undo of {@link #LATER}. */
        EARLIER
    }

    private final Path path;
    private final Path other;
    private final Mover mover;
    private final Changes.FileEdits edits;

    /** Takes where the file is when it is edited, and the other end of its move, which may be the same. */
    SourceChange(Path path, Changes.FileEdits edits, Path other, Mover mover) {
        super(FileNames.name(path)
                + (FileNames.name(other).equals(FileNames.name(path)) ? "" : ", renamed " + FileNames.name(other)));
        this.other = other;
        this.mover = mover;
        this.path = path;
        this.edits = edits;
        setEdit(DocumentEdits.tree(edits.edits()));
        setTextType("le");
    }

    @Override
    public Object getModifiedElement() {
        return fileAt(start()).map(Object.class::cast).orElse(path);
    }

    /** Lets an editor undo a rename within its own file without asking. */
    @Override
    public Object[] getAffectedObjects() {
        return new Object[] {getModifiedElement()};
    }

    @Override
    public void initializeValidationData(IProgressMonitor monitor) {
        // The text that the edits are for is all that needs checking.
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) {
        Path now = start();
        Path destination = mover == Mover.ITSELF ? other : now;
        String fault = "";
        if (!OpenSources.snapshot().text(now).equals(Optional.of(edits.before()))) {
            fault = " has changed since.";
        } else if (OpenSources.buffer(now)
                .filter(open -> !open.getDocument().get().equals(edits.before()))
                .isPresent()) {
            fault = " has changed on disk since its editor read it. Go to that editor first, to reload it.";
        } else if (fileAt(now).isEmpty() && (OpenSources.buffer(now).isEmpty() || !destination.equals(now))) {
            fault = " is outside the workspace. Import its folder first.";
        } else if (!FileNames.name(destination).equalsIgnoreCase(FileNames.name(now)) && Files.exists(destination)) {
            fault = " cannot be renamed: there is a file " + FileNames.name(destination) + ".";
        } else if (edits.before().contains("\uFFFD")) {
            fault = " has bytes that are no text, and saving it would lose them.";
        } else if (!Files.isWritable(now)) {
            fault = " is read-only.";
        }
        return fault.isEmpty() ? new RefactoringStatus() : RefactoringStatus.createFatalErrorStatus(now + fault);
    }

    /** Only the UI thread may change a document that an editor shows. */
    @Override
    public Change perform(IProgressMonitor monitor) throws CoreException {
        // An editor that is yet to follow a move will take unsaved text along, and read any other from the disk.
        Optional<ITextFileBuffer> open =
                OpenSources.buffer(path).or(() -> OpenSources.buffer(start()).filter(ITextFileBuffer::isDirty));
        if (open.isPresent()) {
            ITextFileBuffer buffer = open.get();
            boolean saves = !buffer.isDirty();
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .syncExec(() -> DocumentEdits.apply(buffer.getDocument(), edits.edits()));
            if (saves) {
                Saving.save(buffer, () -> buffer.commit(null, true));
            }
        } else {
            write(fileAt(path).orElseThrow());
        }
        Changes.FileEdits inverse = new Changes.FileEdits(edits.after(), Edit.inverse(edits.before(), edits.edits()));
        if (mover != Mover.ITSELF) {
            return new SourceChange(path, inverse, other, mover == Mover.LATER ? Mover.EARLIER : Mover.LATER);
        }
        if (!other.equals(path)) {
            IFile file = fileAt(path).orElseThrow();
            file.move(
                    file.getParent().getFullPath().append(FileNames.name(other)),
                    IResource.SHALLOW | IResource.KEEP_HISTORY,
                    null);
        }
        return new SourceChange(other, inverse, path, mover);
    }

    /** For the preview, which works on a copy. */
    @Override
    protected IDocument acquireDocument(IProgressMonitor monitor) {
        return new Document(edits.before());
    }

    @Override
    protected void releaseDocument(IDocument document, IProgressMonitor monitor) {
        // The copy holds nothing.
    }

    @Override
    protected void commit(IDocument document, IProgressMonitor monitor) {
        throw new UnsupportedOperationException("perform saves the file");
    }

    @Override
    protected Change createUndoChange(UndoEdit edit) {
        throw new UnsupportedOperationException("perform makes the undo");
    }

    private void write(IFile file) throws CoreException {
        try {
            byte[] bytes = TextFile.read(path).withText(edits.after()).encode();
            Saving.requireRoom(path, bytes.length);
            file.setContents(new ByteArrayInputStream(bytes), IResource.FORCE | IResource.KEEP_HISTORY, null);
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot read " + path + ": " + FileNames.reason(failure), failure));
        }
    }

    /** Where the file is before any part of the refactoring is done. */
    private Path start() {
        return mover == Mover.EARLIER ? other : path;
    }

    private static Optional<IFile> fileAt(Path place) {
        return LeProjects.filesAt(place).stream().findFirst();
    }
}
