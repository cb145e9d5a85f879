package org.lelang.ui.change;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.lelang.base.AtomicFile;
import org.lelang.base.FileNames;
import org.lelang.ui.workspace.OpenSources;

/** What the saving of a source needs beyond what Eclipse does. */
public final class Saving {
    private static final long MOST_BYTES_A_CHARACTER = 3;

    /** A way to save the buffer. */
    public interface Save {
        void run() throws CoreException;
    }

    private Saving() {}

    /** Eclipse empties a file before it writes it, so a full disk would leave it cut short. */
    static void requireRoom(Path file, long size) throws CoreException {
        try {
            AtomicFile.requireRoom(file, size);
        } catch (IOException failure) {
            throw new CoreException(Status.error(FileNames.reason(failure)));
        }
    }

    /**
     * Eclipse reads a file in the encoding found in its bytes, but saves it in its folder's unless it has a byte-order
     * mark or a setting of its own. So the file has that setting for the time of the save.
     */
    public static void save(ITextFileBuffer buffer, Save save) throws CoreException {
        Optional<Path> path = OpenSources.pathOf(buffer);
        if (path.isPresent()) {
            requireRoom(
                    path.get(), MOST_BYTES_A_CHARACTER * buffer.getDocument().getLength());
        }
        IFile file = buffer.getLocation() == null ? null : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
        String found = buffer.getEncoding();
        boolean pinned = file != null && file.exists()
                ? file.getCharset(false) == null
                        && !file.getParent().getDefaultCharset().equals(found)
                : file == null;
        if (pinned) {
            buffer.setEncoding(found);
        }
        try {
            save.run();
        } finally {
            if (pinned && file != null) {
                buffer.setEncoding(null);
            }
        }
    }
}
