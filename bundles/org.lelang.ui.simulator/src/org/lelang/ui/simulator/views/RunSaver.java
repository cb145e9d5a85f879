package org.lelang.ui.simulator.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.lelang.base.FileNames;
import org.lelang.base.Progress;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.simulation.export.Export;
import org.lelang.simulation.export.VcdWriter;
import org.lelang.simulation.model.CannotRun;
import org.lelang.simulation.run.Replay;
import org.lelang.simulation.run.Simulation;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.project.MonitorProgress;
import org.lelang.ui.simulator.session.Session;
import org.lelang.ui.simulator.session.Simulated;
import org.lelang.ui.workspace.OpenSources;

/** Saves the run of a session in the workspace. */
public final class RunSaver {
    private RunSaver() {}

    /** Writes a trace, or VCD if the file's name says so, in the background. */
    public static Job save(Session session, IFile file) {
        Simulation run = session.run().copy();
        Simulated source = session.source();
        Job job = Job.create("Saving " + file.getName(), monitor -> {
            try {
                Progress progress = new MonitorProgress(monitor);
                // A trace is a test of the program, which does not know its observer's outputs.
                boolean alone = source.observer().isPresent()
                        && !FileNames.hasExtension(Path.of(file.getName()), VcdWriter.EXTENSION);
                Export.save(
                        alone
                                ? Replay.on(
                                        source.loadAlone(OpenSources.newCompiler(), progress, new BlifNames())
                                                .model(),
                                        run,
                                        progress)
                                : run,
                        LeProjects.pathOf(file).orElseThrow(() -> new IOException("it is not on a local disk")),
                        progress);
                file.getParent().refreshLocal(IResource.DEPTH_ONE, null);
                return Status.OK_STATUS;
            } catch (IOException failure) {
                return Status.error("Cannot write " + file.getName() + ": " + FileNames.reason(failure));
            } catch (CannotRun refused) {
                return Status.error("Cannot write " + file.getName() + ": " + refused.reason());
            } catch (CoreException failure) {
                return failure.getStatus();
            } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
            }
        });
        job.schedule();
        return job;
    }

    /** Asks where, and proposes a new file beside the program, named so that a trace is one of its tests. */
    static void ask(Shell shell, Session session, String extension) {
        session.pause();
        String stem = FileNames.stem(session.source().file());
        SaveAsDialog dialog = new SaveAsDialog(shell);
        dialog.setOriginalName(stem + extension);
        LeProjects.filesAt(session.source().file()).stream()
                .findFirst()
                .ifPresent(program -> dialog.setOriginalFile(unused(program.getParent(), stem, extension)));
        if (dialog.open() != Window.OK) {
            return;
        }
        IPath chosen = dialog.getResult();
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(chosen);
        if (!FileNames.hasExtension(Path.of(chosen.lastSegment()), extension)) {
            MessageDialog.openError(shell, "Not Saved", "The name must end in " + extension + ".");
            ask(shell, session, extension);
        } else if (!isOnlyOnDisk(file)
                || MessageDialog.openQuestion(
                        shell, "Save As", "There is a file " + file.getName() + " on disk. Replace it?")) {
            save(session, file);
        }
    }

    /** Eclipse's dialog asks before it replaces a file, but knows only those that the workspace has seen. */
    private static boolean isOnlyOnDisk(IFile file) {
        return !file.exists() && LeProjects.pathOf(file).filter(Files::exists).isPresent();
    }

    private static IFile unused(IContainer folder, String stem, String extension) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number ->
                        folder.getFile(IPath.fromOSString(stem + (number == 1 ? "" : "." + number) + extension)))
                .filter(file -> !file.exists() && !isOnlyOnDisk(file))
                .findFirst()
                .orElseThrow();
    }
}
