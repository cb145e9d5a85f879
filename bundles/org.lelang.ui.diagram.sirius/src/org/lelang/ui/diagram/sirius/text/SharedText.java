package org.lelang.ui.diagram.sirius.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.lelang.base.FileNames;
import org.lelang.base.TextFile;
import org.lelang.ui.LeUi;
import org.lelang.ui.change.DocumentEdits;
import org.lelang.ui.change.Saving;
import org.lelang.ui.project.LeProjects;

/**
 * A diagram's hold on the buffer that all editors of a file share. So there is one text, whoever has changed it, and
 * only the disk can disagree with it. A change there is merged in; if it cannot be, the unsaved text goes to a file of
 * its own. It is used on the UI thread, but for {@link #text} and {@link #save}.
 */
public final class SharedText implements AutoCloseable {
    /** Is called on the UI thread. */
    public interface Owner {
        /** The text has changed, or has been saved. */
        void changed();

        /** Something has happened that the user must know. */
        void tell(String message);

        /** The file is no more, or has another name; that one's buffer then holds the unsaved text during the call. */
        void gone(Optional<IFile> renamed);
    }

    private final IFile file;
    private final Path path;
    private final Owner owner;
    private final Display display = Display.getCurrent();
    private final ITextFileBuffer buffer;
    private final IResourceChangeListener resourceListener = this::resourcesChanged;
    private final IDocumentListener documentListener = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            display.execute(owner::changed);
        }
    };

    /** What was last seen on disk. */
    private volatile TextFile saved;

    /** The diagram's text at the last exchange. The buffer has all that it holds. */
    private String shown;

    /** The job of the last save. The workbench fails if an editor closes before that has ended. */
    private volatile CompletableFuture<Void> saving = CompletableFuture.completedFuture(null);

    private boolean left;
    private boolean closed;

    public SharedText(IFile file, Owner owner) throws CoreException {
        this.file = file;
        this.owner = owner;
        path = LeProjects.pathOf(file).orElseThrow(() -> new CoreException(Status.error("It is not a local file.")));
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        saved = read();
        FileBuffers.getTextFileBufferManager().connect(file.getFullPath(), LocationKind.IFILE, null);
        buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        shown = text();
        buffer.getDocument().addDocumentListener(documentListener);
        file.getWorkspace().addResourceChangeListener(resourceListener, IResourceChangeEvent.POST_CHANGE);
    }

    public Path path() {
        return path;
    }

    public String text() {
        return buffer.getDocument().get();
    }

    public boolean isDirty() {
        return !text().equals(saved.text());
    }

    public boolean isReadOnly() {
        return file.isReadOnly();
    }

    /** Takes the diagram's text into the buffer. Returns what the diagram is to show: more, if the user has typed. */
    public String exchange(String mine) {
        put(join(shown, mine, text(), "in another editor"));
        shown = mine;
        return text();
    }

    /** Looks whether another program has changed the file. */
    public void refresh() {
        Job.createSystem("Refreshing " + file.getName(), (ICoreRunnable) monitor -> file.refreshLocal(0, null))
                .schedule();
    }

    /** If it fails, the user is told where a copy is, since Sirius may be closing the editor. */
    public void save() throws IOException {
        Job job = Job.getJobManager().currentJob();
        if (job != null) {
            CompletableFuture<Void> ended = new CompletableFuture<>();
            job.addJobChangeListener(IJobChangeListener.onDone(event -> ended.complete(null)));
            saving = ended;
        }
        try {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            if (file.exists()) {
                if (!buffer.isSynchronized()) {
                    display.syncExec(this::followDisk);
                }
                Saving.save(buffer, () -> buffer.commit(null, false));
                saved = read();
            }
        } catch (CoreException failure) {
            String message = "Cannot save " + file.getName() + ": " + failure.getMessage() + "\n" + rescue(text());
            display.asyncExec(() -> owner.tell(message));
            throw new IOException(failure);
        }
    }

    /** Keeps a copy of unsaved text, as the diagram closes without the user's having been asked. */
    public void abandon(String why) {
        if (!left && isDirty()) {
            left = true;
            owner.tell(why + ", and the diagram had unsaved changes. " + rescue(text()));
        }
    }

    public boolean exists() {
        return file.exists();
    }

    /** Unsaved changes stay if another editor has the file open. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            file.getWorkspace().removeResourceChangeListener(resourceListener);
            buffer.getDocument().removeDocumentListener(documentListener);
            try {
                FileBuffers.getTextFileBufferManager().disconnect(file.getFullPath(), LocationKind.IFILE, null);
            } catch (CoreException failure) {
                LeUi.show("Cannot close " + file.getName(), failure);
            }
        }
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
        if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
            Optional<IFile> renamed = Optional.ofNullable(delta.getMovedToPath())
                    .map(file.getWorkspace().getRoot()::getFile);
            saving.thenRun(() -> display.asyncExec(() -> leave(renamed)));
        } else if (delta != null && (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
            display.asyncExec(this::followDisk);
        }
    }

    private void followDisk() {
        if (closed || !file.exists()) {
            return;
        }
        try {
            TextFile disk = read();
            String wanted = buffer.isSynchronized() ? text() : join(saved.text(), text(), disk.text(), "on disk");
            saved = disk;
            if (!buffer.isSynchronized()) {
                buffer.revert(null);
                put(wanted);
            }
            owner.changed();
        } catch (CoreException failure) {
            LeUi.show("Cannot read " + file.getName(), failure);
        }
    }

    private void leave(Optional<IFile> renamed) {
        if (closed) {
            return;
        }
        if (file.exists()) {
            // Some programs save a file by deleting it and writing it anew.
            followDisk();
            return;
        }
        Optional<IFile> next = renamed.filter(other -> other.exists() && LeProjects.isSource(other));
        if (next.isPresent()) {
            try (SharedText moved = new SharedText(next.get(), owner)) {
                moved.put(join(saved.text(), text(), moved.text(), "as it was renamed"));
                left = true;
                owner.gone(next);
                return;
            } catch (CoreException failure) {
                LeUi.show("Cannot open " + next.get().getName(), failure);
            }
        }
        abandon(file.getName() + " is gone");
        owner.gone(Optional.empty());
    }

    private String join(String base, String mine, String theirs, String where) {
        return LineMerge.merge(base, mine, theirs).orElseGet(() -> {
            owner.tell(file.getName() + " has changed " + where + ", in lines that you have changed too, and the"
                    + " diagram now shows that version. " + rescue(mine));
            return theirs;
        });
    }

    private void put(String wanted) {
        if (!wanted.equals(text())) {
            DocumentEdits.apply(buffer.getDocument(), LineMerge.edits(text(), wanted));
            if (!isDirty() && buffer.isSynchronized()) {
                markClean();
            }
        }
    }

    /** Reverting changes no text here. Unlike setting the flag, it tells the other editors. */
    private void markClean() {
        try {
            buffer.revert(null);
        } catch (CoreException failure) {
            LeUi.show("Cannot read " + file.getName(), failure);
        }
    }

    private String rescue(String text) {
        return Rescue.keep(file, path, saved.withText(text));
    }

    private TextFile read() throws CoreException {
        try {
            return TextFile.read(path);
        } catch (IOException failure) {
            throw new CoreException(Status.error(FileNames.reason(failure)));
        }
    }
}
