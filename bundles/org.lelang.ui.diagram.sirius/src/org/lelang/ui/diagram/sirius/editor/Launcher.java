package org.lelang.ui.diagram.sirius.editor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.ide.IDE;
import org.lelang.base.FileNames;
import org.lelang.ui.LeUi;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.model.SourceResource;
import org.lelang.ui.project.LeProjects;
import org.lelang.ui.workspace.OpenSources;

/** Open With > Sirius. */
public final class Launcher implements IEditorLauncher {
    private static final String TITLE = "Open With Sirius";

    @Override
    public void open(IPath location) {
        Optional<IFile> file = LeProjects.filesAt(location.toPath()).stream().findFirst();
        if (file.isEmpty()) {
            refuse("Sirius opens only the files of a project. Open the file's folder as one first.");
            return;
        }
        // Open With makes an editor the file's usual one, but Sirius cannot show a place in the text.
        Display.getCurrent().asyncExec(() -> IDE.setDefaultEditor(file.get(), null));
        open(file.get(), Optional.empty());
    }

    /** Opens the automaton of a name; else the only one, or the one that the user chooses. */
    static void open(IFile file, Optional<String> name) {
        EditorWatch.install();
        try {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            SiriusSession session = SiriusSession.of(file);
            SourceResource source = session.source().orElseThrow(() -> new IOException("it cannot be read"));
            if (source.host().isEmpty()) {
                LeProjects.pathOf(file)
                        .flatMap(OpenSources::buffer)
                        .ifPresent(buffer -> session.executeQuietly(
                                () -> source.setText(buffer.getDocument().get())));
            }
            if (source.automata().isEmpty()) {
                refuse(source.syntaxError()
                        .map(error -> file.getName() + " has a syntax error in line "
                                + error.location().line() + ": " + error.message())
                        .orElse(file.getName() + " has no automaton. File > New > LE Automaton makes one."));
            } else {
                choose(source.automata(), name).ifPresent(session::openDiagram);
            }
            session.closeIfUnused();
        } catch (CoreException failure) {
            LeUi.show("Cannot open " + file.getName(), failure);
        } catch (IOException failure) {
            refuse("Cannot open " + file.getName() + ": " + FileNames.reason(failure));
        }
    }

    private static Optional<AutomatonModel> choose(List<AutomatonModel> automata, Optional<String> name) {
        Optional<AutomatonModel> obvious = automata.stream()
                .filter(each -> automata.size() == 1 || name.equals(Optional.of(each.name())))
                .findFirst();
        if (obvious.isPresent()) {
            return obvious;
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                Display.getCurrent().getActiveShell(),
                LabelProvider.createTextProvider(each -> ((AutomatonModel) each).name()));
        dialog.setTitle(TITLE);
        dialog.setMessage("Which automaton?");
        dialog.setHelpAvailable(false);
        dialog.setElements(automata.toArray());
        return dialog.open() == Window.OK
                ? Optional.ofNullable((AutomatonModel) dialog.getFirstResult())
                : Optional.empty();
    }

    private static void refuse(String reason) {
        MessageDialog.openInformation(null, TITLE, reason);
    }
}
