package org.lelang.ui.simulator.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;
import org.lelang.simulation.run.Simulation;
import org.lelang.simulation.view.Notice;
import org.lelang.ui.LeUi;
import org.lelang.ui.show.Places;
import org.lelang.ui.simulator.breakpoints.BreakpointToggle;
import org.lelang.ui.simulator.editors.EditorTracker;

/** The workbench's simulator: at most one session, the last test report, and the settings that outlive a session. */
public final class Simulator {
    public static final String ID = "org.lelang.ui.simulator";
    public static final String PERSPECTIVE = ID + ".perspective";
    public static final String SIGNALS_VIEW = ID + ".signals";
    public static final String TIMELINE_VIEW = ID + ".timeline";
    public static final String TESTS_VIEW = ID + ".tests";

    /** The key bindings that hold while there is a session. */
    private static final String CONTEXT = ID + ".simulating";

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Session session;
    private @Nullable IContextActivation keys;
    private Optional<TestReport> report = Optional.empty();
    private int rate = 2;
    private boolean following = true;
    private String filter = "";

    private Simulator() {
        new EditorTracker(BreakpointToggle::install).start();
    }

    public static Simulator get() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (display.getData(ID) instanceof Simulator existing) {
            return existing;
        }
        Simulator created = new Simulator();
        display.setData(ID, created);
        display.disposeExec(() -> created.session().ifPresent(Session::end));
        return created;
    }

    /** Does something on the UI thread, unless the workbench is closing. Any thread may call it. */
    public static void later(Consumer<Simulator> work) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (!workbench.isClosing()) {
            workbench.getDisplay().asyncExec(() -> {
                if (!workbench.isClosing()) {
                    work.accept(get());
                }
            });
        }
    }

    public Optional<Session> session() {
        return Optional.ofNullable(session);
    }

    /** Ends the session under way, and shows this run in the Simulation perspective. */
    public Session start(Simulation run, Reloader reloader, Optional<Notice> finding) {
        stop();
        Session started = new Session(this, run, reloader, finding);
        session = started;
        keys = contexts().activateContext(CONTEXT);
        changed();
        Places.page().ifPresent(page -> {
            try {
                page.getWorkbenchWindow().getWorkbench().showPerspective(PERSPECTIVE, page.getWorkbenchWindow());
                // Only a view that is activated comes before the active one, which may be Verification.
                page.showView(TIMELINE_VIEW);
                started.showSource();
                page.showView(SIGNALS_VIEW);
            } catch (WorkbenchException failure) {
                LeUi.show("Cannot show the simulation", failure);
            }
        });
        return started;
    }

    public void stop() {
        Session ended = session;
        if (ended != null) {
            session = null;
            ended.end();
            contexts().deactivateContext(keys);
            changed();
        }
    }

    public Optional<TestReport> report() {
        return report;
    }

    /** Shows the outcome of some tests, and shades what they never ran; or with nothing, clears both. */
    public void setReport(Optional<TestReport> newReport) {
        report = newReport;
        HighlightPublisher.showCoverage(newReport.map(TestReport::coverage));
        changed();
    }

    /** The instants a second of playing. */
    public int rate() {
        return rate;
    }

    public void setRate(int instantsPerSecond) {
        rate = instantsPerSecond;
        session().ifPresent(Session::retime);
    }

    /** Whether the editor in front changes to the file where control moves. */
    public boolean isFollowing() {
        return following;
    }

    public void setFollowing(boolean follow) {
        following = follow;
    }

    /** The filter of signals, which the views share. */
    public String filter() {
        return filter;
    }

    public void setFilter(String words) {
        filter = words;
        changed();
    }

    /** The listener is told of every change, of the settings or of the session. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    void changed() {
        HighlightPublisher.showInstant(session());
        listeners.forEach(Runnable::run);
    }

    private static IContextService contexts() {
        return PlatformUI.getWorkbench().getService(IContextService.class);
    }
}
