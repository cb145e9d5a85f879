package org.lelang.ui;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.statushandlers.StatusManager;

/** The bundle's identifier, and how its failures reach the user. */
public final class LeUi {
    public static final String ID = "org.lelang.ui";

    private LeUi() {}

    /** Tells the user that something that they asked for failed. Any thread may call it. */
    public static void show(String whatFailed, CoreException cause) {
        IStatus status = Status.error(whatFailed, cause);
        StatusManager.getManager().handle(status, StatusManager.SHOW | StatusManager.LOG);
    }
}
