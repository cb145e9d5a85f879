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
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.show.Waiting;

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
            question(event.getCommand().getId(), files, shell).ifPresent(ResultsView::ask);
        }
        return null;
    }

    private static Optional<Question> question(String command, List<IFile> files, Shell shell) {
        IFile file = files.get(0);
        return switch (command.substring(command.lastIndexOf('.') + 1)) {
            case "property" ->
                Waiting.forResult(progress -> ProgramChooser.observers(file, progress))
                        .map(observers -> new PropertyDialog(shell, file, observers))
                        .filter(dialog -> dialog.open() == Window.OK)
                        .flatMap(PropertyDialog::question);
            case "compare" ->
                (files.size() > 1
                                ? Optional.of(files.get(1))
                                : ProgramChooser.choose(shell, file, "Compare " + file.getName() + " with:"))
                        .map(other -> new CompareQuestion(new Asked(file), new Asked(other)));
            case "automaton" -> Optional.of(new AutomatonQuestion(new Asked(file)));
            default -> Optional.of(new CycleQuestion(new Asked(file), OptionalInt.empty()));
        };
    }

    private static List<IFile> programs(ExecutionEvent event) {
        List<IFile> selected = Arrays.stream(
                        HandlerUtil.getCurrentStructuredSelection(event).toArray())
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast)
                .filter(Subject::isProgram)
                .toList();
        return selected.isEmpty()
                ? Stream.ofNullable(ResourceUtil.getResource(HandlerUtil.getActiveEditorInput(event)))
                        .filter(IFile.class::isInstance)
                        .map(IFile.class::cast)
                        .filter(Subject::isProgram)
                        .toList()
                : selected;
    }
}
