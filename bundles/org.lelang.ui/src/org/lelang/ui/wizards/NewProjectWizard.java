package org.lelang.ui.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.LeUi;
import org.lelang.ui.project.LeProjects;

/** File &gt; New &gt; LE Project. A project that starts with no source gets a first module. */
public final class NewProjectWizard extends BasicNewResourceWizard implements IExecutableExtension {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private @Nullable IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void addPages() {
        setWindowTitle("New LE Project");
        page.setTitle("LE Project");
        page.setDescription("Name the project. Its modules are compiled when they are saved.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            IProject project =
                    LeProjects.create(page.getProjectName(), page.useDefaults() ? null : page.getLocationURI());
            IFile first = firstSource(project);
            BasicNewProjectResourceWizard.updatePerspective(declaration);
            selectAndReveal(first);
            IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), first);
            return true;
        } catch (CoreException failure) {
            LeUi.show("Cannot create the project " + page.getProjectName(), failure);
            return false;
        }
    }

    private static IFile firstSource(IProject project) throws CoreException {
        List<IFile> sources = LeProjects.sources(project);
        if (!sources.isEmpty()) {
            return sources.get(0);
        }
        IFile main = project.getFile("Main.le");
        main.create(
                new ByteArrayInputStream(NewModuleWizard.starter("Main").getBytes(StandardCharsets.UTF_8)),
                false,
                null);
        return main;
    }
}
