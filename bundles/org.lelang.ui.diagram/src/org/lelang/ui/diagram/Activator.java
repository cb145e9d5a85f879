package org.lelang.ui.diagram;

import java.nio.file.Path;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.lelang.automata.layout.Draughtsman;
import org.lelang.base.SourceText;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Lays a small automaton out in the background, since loading the parser and ELK takes longer than using them. */
public final class Activator implements BundleActivator {
    public static final String ID = "org.lelang.ui.diagram";

    private final Job warmUp =
            Job.createSystem("Preparing to draw automata", (ICoreRunnable) monitor -> new Draughtsman()
                    .draw(new SourceText(Path.of("Sample.le"), NewAutomatonWizard.SAMPLE.formatted("Sample"))));

    @Override
    public void start(BundleContext context) {
        warmUp.setPriority(Job.DECORATE);
        warmUp.schedule();
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        warmUp.cancel();
        warmUp.join();
    }
}
