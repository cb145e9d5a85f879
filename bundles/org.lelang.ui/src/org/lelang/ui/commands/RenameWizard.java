package org.lelang.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextViewerExtension6;
import org.eclipse.jface.text.IUndoManagerExtension;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ui.editor.LeEditor;

/** Asks for the new name. */
final class RenameWizard extends RefactoringWizard {
    private final RenameRefactoring refactoring;

    private RenameWizard(RenameRefactoring refactoring) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.refactoring = refactoring;
        setDefaultPageTitle(refactoring.getName());
    }

    static void open(LeEditor editor) {
        try {
            RenameRefactoring refactoring =
                    new RenameRefactoring(Rename.at(editor.snapshot(), editor.path(), editor.caret()));
            int answer = new RefactoringWizardOpenOperation(new RenameWizard(refactoring))
                    .run(editor.getSite().getShell(), refactoring.getName());
            if (answer == IDialogConstants.OK_ID) {
                editor.getSite().getShell().getDisplay().asyncExec(() -> shareUndo(editor));
            }
        } catch (RenameRefusal refusal) {
            editor.tell(refusal.reason());
        } catch (InterruptedException cancelled) {
            editor.tell("The rename was cancelled.");
        }
    }

    /** An editor whose file was renamed has a new document, whose history must hold the rename too. */
    private static void shareUndo(LeEditor editor) {
        IUndoableOperation rename = OperationHistoryFactory.getOperationHistory()
                .getUndoOperation(ResourcesPlugin.getWorkspace().getAdapter(IUndoContext.class));
        if (rename != null
                && editor.viewer() instanceof ITextViewerExtension6 viewer
                && viewer.getUndoManager() instanceof IUndoManagerExtension history) {
            rename.addContext(history.getUndoContext());
            OperationHistoryFactory.getOperationHistory().operationChanged(rename);
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite row = new Composite(parent, SWT.NONE);
                GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
                new Label(row, SWT.NONE).setText("New na&me:");
                Text name = new Text(row, SWT.BORDER);
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(400, SWT.DEFAULT)
                        .applyTo(name);
                name.setText(refactoring.newName());
                name.selectAll();
                name.addModifyListener(typed -> {
                    Optional<String> fault = refactoring.setNewName(name.getText());
                    setErrorMessage(fault.orElse(null));
                    setPageComplete(fault.isEmpty());
                });
                setPageComplete(false);
                setControl(row);
                name.setFocus();
            }
        });
    }
}
