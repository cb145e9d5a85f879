package org.lelang.ui.follow;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.lelang.ui.LeUi;

/** Passes moves and renames on. It does so from a job, since no listener of the workspace may change it. */
public enum Followers {
    ALL;

    /** One piece of news, for each follower. */
    interface News {
        void tell(Follower follower) throws CoreException;
    }

    private final List<Follower> followers = new CopyOnWriteArrayList<>();
    private final Queue<News> waiting = new ConcurrentLinkedQueue<>();
    private final Job job = Job.createSystem("Following a rename", (ICoreRunnable) monitor -> deliver());

    Followers() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        job.setRule(workspace.getRoot());
        job.setPriority(Job.INTERACTIVE);
        workspace.addResourceChangeListener(this::resourcesChanged, IResourceChangeEvent.POST_CHANGE);
    }

    public void add(Follower follower) {
        followers.add(follower);
    }

    public void remove(Follower follower) {
        followers.remove(follower);
    }

    void tell(News news) {
        waiting.add(news);
        job.schedule();
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        MovedResources moves = new MovedResources(event.getDelta());
        if (!moves.arrived().isEmpty()) {
            tell(follower -> follower.moved(moves));
        }
    }

    private void deliver() {
        for (News news = waiting.poll(); news != null; news = waiting.poll()) {
            for (Follower follower : followers) {
                try {
                    news.tell(follower);
                } catch (CoreException failure) {
                    LeUi.show("Cannot follow a rename or a move", failure);
                }
            }
        }
    }
}
