package org.lelang.ui.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IFile;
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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lelang.base.FileNames;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.show.Waiting;
import org.lelang.ui.workspace.OpenSources;

/** Asks for the new name, and for what is to follow. */
public final class RenameWizard extends RefactoringWizard {
    private final RenameRefactoring refactoring;

    private RenameWizard(RenameRefactoring refactoring) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.refactoring = refactoring;
        setDefaultPageTitle(refactoring.getName());
    }

    static void open(LeEditor editor) {
        open(editor, editor.caret(), editor::tell);
    }

    /** Renames what stands at an offset, or tells why it cannot. */
    public static void open(LeEditor editor, int caret, Consumer<String> tell) {
        Path file = editor.path();
        editor.errands()
                .<Runnable>run(
                        "Rename",
                        snapshot -> {
                            try {
                                RenameRefactoring refactoring =
                                        new RenameRefactoring(Rename.at(snapshot, file, caret), Optional.empty());
                                return () -> {
                                    if (ask(editor.getSite().getShell(), refactoring)) {
                                        Display.getCurrent().asyncExec(() -> shareUndo(editor));
                                    }
                                };
                            } catch (RenameRefusal refusal) {
                                return () -> tell.accept(refusal.reason());
                            }
                        },
                        Runnable::run);
    }

    /** Tells whether the file is named after a module; nothing opens if it is not. */
    static boolean open(Shell shell, IFile file) {
        Optional<RenameRefactoring> refactoring = Waiting.forResult(progress -> LeProjects.pathOf(file)
                        .flatMap(path -> Rename.ofFile(OpenSources.snapshot(), FileNames.normal(path)))
                        .map(rename -> new RenameRefactoring(rename, Optional.of(file))))
                .flatMap(found -> found);
        refactoring.ifPresent(found -> ask(shell, found));
        return refactoring.isPresent();
    }

    private static boolean ask(Shell shell, RenameRefactoring refactoring) {
        try {
            return new RefactoringWizardOpenOperation(new RenameWizard(refactoring)).run(shell, refactoring.getName())
                    == IDialogConstants.OK_ID;
        } catch (InterruptedException cancelled) {
            return false;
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
                name.setText(refactoring.typed());
                name.setSelection(0, (refactoring.typed() + ".").indexOf('.'));
                Runnable check = () -> {
                    Optional<String> fault = refactoring.setTyped(name.getText());
                    setErrorMessage(fault.orElse(null));
                    setPageComplete(fault.isEmpty());
                };
                name.addModifyListener(typed -> check.run());
                for (RenameRefactoring.Option option : refactoring.options()) {
                    Button box = new Button(row, SWT.CHECK);
                    box.setText(option.label().replace("&", "&&"));
                    box.setSelection(option.chosen());
                    GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
                    box.addListener(SWT.Selection, event -> {
                        option.choose().accept(box.getSelection());
                        check.run();
                    });
                }
                refactoring.caution().ifPresent(caution -> {
                    Label label = new Label(row, SWT.WRAP);
                    label.setText(caution.replace("&", "&&"));
                    GridDataFactory.fillDefaults()
                            .span(2, 1)
                            .hint(400, SWT.DEFAULT)
                            .applyTo(label);
                });
                setPageComplete(false);
                setControl(row);
                name.setFocus();
            }
        });
    }
}
