package org.lelang.ui.diagram;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.nest.Hierarchy;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.base.TextFile;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.parse.Token;
import org.lelang.syntax.parse.Tokens;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.workspace.OpenSources;

/** Opens a source that holds an automaton, or nothing yet, with its diagram, unless the user chose its editor. */
public final class DefaultEditor implements IEditorAssociationOverride {
    /** The workbench asks on the UI thread, so no more of a file is read. */
    private static final int MOST_BYTES = 1 << 20;

    /** The user waits for this parse. */
    private static final int MOST_PARSED = 1 << 14;

    @Override
    public @Nullable IEditorDescriptor overrideDefaultEditor(
            IEditorInput input, IContentType type, @Nullable IEditorDescriptor editor) {
        if (editor == null || !editor.getId().equals(LeEditor.ID) || !wantsDiagram(input)) {
            return editor;
        }
        return PlatformUI.getWorkbench().getEditorRegistry().findEditor(AutomatonEditor.ID);
    }

    @Override
    public @Nullable IEditorDescriptor overrideDefaultEditor(
            String name, IContentType type, @Nullable IEditorDescriptor editor) {
        return editor;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
        return editors;
    }

    @Override
    public IEditorDescriptor[] overrideEditors(String name, IContentType type, IEditorDescriptor[] editors) {
        return editors;
    }

    /** Only a text that has both a run and a parallel is parsed. */
    static boolean wantsDiagram(SourceText source) {
        List<Token> code = Tokens.code(source.text());
        if (code.size() == 1 || code.stream().anyMatch(token -> token.is("automaton", "state"))) {
            return true;
        }
        if (source.text().length() > MOST_PARSED
                || code.stream().noneMatch(token -> token.is("run"))
                || code.stream()
                        .noneMatch(token ->
                                token.text().equals("||") || token.text().equals("parallel"))) {
            return false;
        }
        Snapshot files = OpenSources.snapshot(source.file(), source.text());
        return files.index(source.file())
                .flatMap(SourceIndex::mainModule)
                .filter(new Hierarchy(files)::isComposition)
                .isPresent();
    }

    static boolean isChosenByUser(IEditorInput input) {
        IFile file = ResourceUtil.getFile(input);
        try {
            return file != null && file.getPersistentProperty(IDE.EDITOR_KEY) != null;
        } catch (CoreException gone) {
            return false;
        }
    }

    private static boolean wantsDiagram(IEditorInput input) {
        Optional<Path> path = Optional.ofNullable(Adapters.adapt(input, IURIEditorInput.class))
                .map(IURIEditorInput::getURI)
                .map(URIUtil::toPath)
                .map(IPath::toPath);
        try {
            if (path.isEmpty() || isChosenByUser(input)) {
                return false;
            }
            try (InputStream in = Files.newInputStream(path.get())) {
                return wantsDiagram(new SourceText(
                        FileNames.normal(path.get()),
                        TextFile.decode(in.readNBytes(MOST_BYTES)).text()));
            }
        } catch (IOException unreadable) {
            // The text editor says why.
            return false;
        }
    }
}
