package org.lelang.ui.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.show.Waiting;
import org.lelang.verify.property.BadQuestion;

/** The commands of the Verification menu, on the selected programs or else the one being edited. */
public final class AskHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
        List<IFile> files = programs(event);
        if (files.isEmpty()) {
            MessageDialog.openInformation(
                    shell, "Verification", "Open or select a .le, .lec or .blif file of a project first.");
        } else if (IDE.saveAllEditors(
                new IResource[] {ResourcesPlugin.getWorkspace().getRoot()}, true)) {
            // The observer, and any callee, may lie in another project.
            if (StoredQuestions.isFile(files.get(0))) {
                askSaved(files.get(0), shell);
            } else {
                question(event.getCommand().getId(), files, shell).ifPresent(ResultsView::ask);
            }
        }
        return null;
    }

    private static Optional<Question> question(String command, List<IFile> files, Shell shell) {
        IFile file = files.get(0);
        return switch (command.substring(command.lastIndexOf('.') + 1)) {
            case "property" ->
                Waiting.forResult(progress -> Subject.hasContracts(file, progress))
                        .flatMap(found -> question(found ? "correctness" : "dialog", files, shell));
            case "correctness" -> Optional.of(PropertyQuestion.correctness(new Asked(file)));
            case "dialog" ->
                Waiting.forResult(progress -> ProgramChooser.observers(file, progress))
                        .map(observers -> new PropertyDialog(shell, file, observers))
                        .filter(dialog -> dialog.open() == Window.OK)
                        .flatMap(PropertyDialog::question);
            case "cover" -> Optional.of(new CoverQuestion(new Asked(file)));
            case "compare" ->
                (files.size() > 1
                                ? Optional.of(files.get(1))
                                : ProgramChooser.choose(shell, file, "Compare " + file.getName() + " with:"))
                        .map(other -> new CompareQuestion(new Asked(file), new Asked(other)));
            case "automaton" -> Optional.of(new AutomatonQuestion(new Asked(file)));
            default -> Optional.of(new CycleQuestion(new Asked(file), OptionalInt.empty()));
        };
    }

    private static void askSaved(IFile file, Shell shell) {
        try {
            List<Question> questions = StoredQuestions.read(file.readString(), file.getParent());
            if (questions.isEmpty()) {
                MessageDialog.openInformation(shell, "Verification", file.getName() + " holds no question.");
            }
            questions.forEach(ResultsView::ask);
        } catch (CoreException | BadQuestion unreadable) {
            MessageDialog.openError(shell, "Verification", file.getName() + ", " + unreadable.getMessage());
        }
    }

    private static boolean isAskable(IFile file) {
        return Subject.isProgram(file) || StoredQuestions.isFile(file);
    }

    private static List<IFile> programs(ExecutionEvent event) {
        List<IFile> selected = Arrays.stream(
                        HandlerUtil.getCurrentStructuredSelection(event).toArray())
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast)
                .filter(AskHandler::isAskable)
                .toList();
        return selected.isEmpty()
                ? Stream.ofNullable(ResourceUtil.getResource(HandlerUtil.getActiveEditorInput(event)))
                        .filter(IFile.class::isInstance)
                        .map(IFile.class::cast)
                        .filter(AskHandler::isAskable)
                        .toList()
                : selected;
    }
}
