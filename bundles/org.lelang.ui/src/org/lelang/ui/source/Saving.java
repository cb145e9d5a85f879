package org.lelang.ui.source;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/** Saves a buffer in the encoding that it was read in. */
public final class Encodings {
    /** A way to save the buffer. */
    public interface Save {
        void run() throws CoreException;
    }

    private Encodings() {}

    /**
     * Eclipse reads a file in the encoding found in its bytes, but saves it in its folder's unless it has a byte-order
     * mark or a setting of its own. So the file has that setting for the time of the save.
     */
    public static void keep(ITextFileBuffer buffer, Save save) throws CoreException {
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
