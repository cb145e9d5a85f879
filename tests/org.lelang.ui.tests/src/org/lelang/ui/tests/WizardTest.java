package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.ui.project.LeNature;

class WizardTest extends WorkbenchCase {
    private IWorkbenchWizard wizard;
    private WizardDialog dialog;

    @AfterEach
    void closeDialog() {
        Ui.run(dialog::close);
    }

    @Test
    void aNewProjectHasTheNatureAndAModuleThatCompiles() throws Exception {
        open("org.lelang.ui.newProject");
        type(0, "lift");
        assertTrue(Ui.get(() -> wizard.canFinish() && wizard.performFinish()));

        IProject lift = workspace.getRoot().getProject("lift");
        assertTrue(lift.hasNature(LeNature.ID));
        assertEquals(lift.getFile("Main.le"), editedFile());
        assertEquals(List.of(), problems(lift));
    }

    @ParameterizedTest
    @CsvSource({"Door", "Door.le"})
    void aNewModuleIsNamedLikeItsFile(String typed) throws Exception {
        open("org.lelang.ui.newModule");
        type(1, typed);
        assertTrue(Ui.get(() -> wizard.canFinish() && wizard.performFinish()));

        assertEquals(project.getFile("Door.le"), editedFile());
        assertTrue(editedFile().readString().startsWith("module Door:"));
        assertEquals(List.of(), problems(project));
    }

    @ParameterizedTest
    @CsvSource({"2doors,digit", "my door,letters", "loop,keyword", "Taken,exists"})
    void aBadModuleNameIsRefusedWithTheReason(String name, String reason) throws Exception {
        write("Taken.le", "module Taken: pause end");
        open("org.lelang.ui.newModule");
        type(1, name);
        assertFalse(Ui.get(wizard::canFinish));
        String message = Ui.get(() -> dialog.getCurrentPage().getErrorMessage());
        assertTrue(message.contains(reason), message);
    }

    private void open(String id) {
        Ui.run(() -> {
            wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard(id)
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
            dialog = new WizardDialog(Ui.window().getShell(), wizard);
            dialog.setBlockOnOpen(false);
            dialog.open();
        });
    }

    private void type(int field, String text) {
        Ui.run(() -> Ui.controls(dialog.getCurrentPage().getControl(), Text.class)
                .get(field)
                .setText(text));
    }

    private static IFile editedFile() {
        return Ui.get(() -> ResourceUtil.getFile(Ui.page().getActiveEditor().getEditorInput()));
    }
}
