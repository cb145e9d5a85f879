package org.lelang.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import org.antlr.runtime.ANTLRStringStream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;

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
        String name = moduleName();
        if (!name.matches("[A-Za-z_][A-Za-z0-9_]*")) {
            setErrorMessage("A module's name is made of ASCII letters, digits and _, and does not start with a digit.");
            return false;
        }
        if (new InternalLeLexer(new ANTLRStringStream(name)).nextToken().getType() != InternalLeLexer.RULE_ID) {
            setErrorMessage(name + " is a keyword of LE; choose another name.");
            return false;
        }
        return true;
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
