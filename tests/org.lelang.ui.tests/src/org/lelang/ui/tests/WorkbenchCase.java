package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.lelang.ui.LePerspective;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.project.LeProjects;

/**
 * The base of workbench tests. Each test starts in the LE perspective with one empty LE project, and fails if it
 * leaves an error or a warning in Eclipse's log.
 */
public abstract class WorkbenchCase {
    protected final IWorkspace workspace = ResourcesPlugin.getWorkspace();

    /** The errors and warnings logged so far. A test that expects some removes them. */
    protected final List<IStatus> logged = new CopyOnWriteArrayList<>();

    protected IProject project;

    private final ILogListener logListener = (status, bundle) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };

    @BeforeEach
    protected final void setUpWorkbench() throws CoreException {
        Platform.addLogListener(logListener);
        Ui.run(() -> {
            PlatformUI.getWorkbench().showPerspective(LePerspective.ID, Ui.window());
            Ui.window().getShell().setBounds(0, 0, 1400, 900);
            Ui.window().getShell().forceActive();
        });
        project = LeProjects.create("controller", null);
    }

    @AfterEach
    protected final void cleanUpWorkbench() throws Exception {
        try {
            Ui.run(() -> Ui.page().closeAllEditors(false));
            awaitBuild();
            for (IProject each : workspace.getRoot().getProjects()) {
                boolean inWorkspace = workspace.getRoot().getLocation().isPrefixOf(each.getLocation());
                each.delete(inWorkspace, true, null);
            }
        } finally {
            Platform.removeLogListener(logListener);
        }
        assertEquals(List.of(), logged, "Eclipse's log");
    }

    /** Creates or replaces a file of the project, with its folders. */
    protected final IFile write(String path, String text) throws CoreException {
        return write(project.getFile(path), text.getBytes(StandardCharsets.UTF_8));
    }

    protected static IFile write(IFile file, byte[] content) throws CoreException {
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(content), IResource.FORCE, null);
        } else {
            createFolders(file.getParent());
            file.create(new ByteArrayInputStream(content), IResource.FORCE, null);
        }
        return file;
    }

    /** Opens the file in the LE text editor, whichever editor is its default. */
    protected static LeEditor openText(IFile file) {
        return Ui.get(() -> (LeEditor) IDE.openEditor(Ui.page(), file, LeEditor.ID));
    }

    /** Waits for the builds that the changes so far have started. */
    protected static void awaitBuild() throws InterruptedException {
        do {
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
        } while (Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length > 0);
    }

    /** The problem markers in and below a resource, once the build has ended. */
    protected static List<IMarker> problems(IResource resource) throws Exception {
        awaitBuild();
        return List.of(resource.findMarkers(LeNature.PROBLEM, true, IResource.DEPTH_INFINITE));
    }

    /** The problem markers, and those on the problems' further places. */
    protected static List<IMarker> marks(IResource resource) throws Exception {
        List<IMarker> marks = new ArrayList<>(problems(resource));
        marks.addAll(List.of(resource.findMarkers(LeNature.NOTE, false, IResource.DEPTH_INFINITE)));
        return marks;
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolders(folder.getParent());
            folder.create(true, true, null);
        }
    }
}
