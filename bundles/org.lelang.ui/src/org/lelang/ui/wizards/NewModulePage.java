package org.lelang.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.lelang.ide.index.Names;

/** Asks for a folder and a module's name. The file gets the same name, which is how callers find the module. */
final class NewModulePage extends WizardNewFileCreationPage {
    private final UnaryOperator<String> template;

    NewModulePage(IStructuredSelection selection, UnaryOperator<String> template) {
        super("module", selection);
        this.template = template;
        setDescription("Choose a folder and name the module. Its file gets the same name.");
        setFileExtension("le");
    }

    @Override
    protected String getNewFileLabel() {
        return "Module na&me:";
    }

    @Override
    protected boolean validatePage() {
        if (!super.validatePage()) {
            return false;
        }
        Optional<String> fault = Names.fault(moduleName());
        fault.ifPresent(this::setErrorMessage);
        return fault.isEmpty();
    }

    @Override
    protected InputStream getInitialContents() {
        return new ByteArrayInputStream(template.apply(moduleName()).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    protected void createAdvancedControls(Composite parent) {
        // The only advanced option links to an existing file, which is not a new module.
    }

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {
        // There is never a link.
    }

    private String moduleName() {
        return getFileName().replaceFirst("\\.le$", "");
    }
}
