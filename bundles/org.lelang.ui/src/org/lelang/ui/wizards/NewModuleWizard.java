package org.lelang.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeNature;
import org.lelang.ui.show.FileInFront;
import org.lelang.ui.show.Places;

/** File &gt; New &gt; LE Module. A subclass gives another kind of module by overriding {@link #template}. */
public class NewModuleWizard extends BasicNewResourceWizard {
    @SuppressWarnings("NullAway.Init")
    private NewModulePage page;

    /** A small program that compiles with no warning, to be edited into the real one. */
    static String starter(String module) {
        return """
                module %s:
                Input: Request;
                Output: Answer;

                loop {
                  wait Request >> emit Answer
                }
                end
                """
                .formatted(module);
    }

    /** What users call the thing that the wizard makes. */
    protected String kind() {
        return "Module";
    }

    /** The text of the new file. */
    protected String template(String module) {
        return starter(module);
    }

    /** Shows the new file. */
    protected void open(IWorkbenchWindow window, IFile file) throws CoreException {
        IDE.openEditor(window.getActivePage(), file);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection currentSelection) {
        // Some of Eclipse's own views, such as an empty Problems view, select no resource.
        boolean placed = !IDE.computeSelectedResources(currentSelection).isEmpty();
        super.init(
                workbench,
                Places.page()
                        .filter(any -> !placed)
                        .map(active -> new FileInFront(active).getSelection())
                        .filter(IStructuredSelection.class::isInstance)
                        .map(IStructuredSelection.class::cast)
                        .orElse(currentSelection));
        setWindowTitle("New LE " + kind());
    }

    @Override
    public void addPages() {
        page = new NewModulePage(getSelection(), this::template);
        page.setTitle("LE " + kind());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        if (file == null) {
            return false;
        }
        try {
            LeNature.addTo(file.getProject());
            selectAndReveal(file);
            open(getWorkbench().getActiveWorkbenchWindow(), file);
        } catch (CoreException failure) {
            LeUi.show("Cannot open " + file.getName(), failure);
        }
        return true;
    }
}
