package org.lelang.ui.project;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Configure &gt; Convert to LE Project. */
public final class AddNatureHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IProject project = Adapters.adapt(selected, IProject.class);
            if (project != null && project.isOpen()) {
                ICoreRunnable convert = monitor -> LeNature.addTo(project);
                Job.create("Converting " + project.getName() + " to an LE project", convert)
                        .schedule();
            }
        }
        return null;
    }
}
