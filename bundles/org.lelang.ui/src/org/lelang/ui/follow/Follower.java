package org.lelang.ui.follow;

import org.eclipse.core.runtime.CoreException;

/** Keeps stored names and paths true. It is told of changes in their order, in a job that holds the workspace. */
public interface Follower {
    /** Whatever moved them: a rename, a drag, or an undo. */
    void moved(MovedResources moves) throws CoreException;

    void renamed(NewName name) throws CoreException;
}
