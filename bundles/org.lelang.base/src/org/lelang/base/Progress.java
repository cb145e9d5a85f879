package org.lelang.base;

import java.util.concurrent.CancellationException;

/** How long work reports what it is doing, and learns that it is no longer wanted. */
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Says what is being done now, in words for the user. */
    default void report(String activity) {
        // Most callers show nothing.
    }

    /** Throws {@link CancellationException} if the work is no longer wanted. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
