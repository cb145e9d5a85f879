package org.lelang.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.IStorageDocumentProvider;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.ResourceUtil;
import org.lelang.ui.LeUi;

/** The text editor of LE. It needs no more than an editor site, so it can be a page of another editor. */
public class LeEditor extends TextEditor {
    public static final String ID = "org.lelang.ui.editor";

    private final IPropertyChangeListener themeListener = event -> {
        if (event.getProperty().startsWith(TokenScanner.COLOUR_PREFIX) && getSourceViewer() != null) {
            getSourceViewer().invalidateTextPresentation();
        }
    };

    public IDocument document() {
        return getDocumentProvider().getDocument(getEditorInput());
    }

    public ISourceViewer viewer() {
        return getSourceViewer();
    }

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setSourceViewerConfiguration(new LeViewerConfiguration(getPreferenceStore()));
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"org.lelang.ui.editorScope"});
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    }

    /**
     * Eclipse reads a file in the encoding found in its bytes, but saves it in its folder's unless it has a byte-order
     * mark or a setting of its own. So the file has that setting for the time of the save.
     */
    @Override
    protected void performSave(boolean overwrite, IProgressMonitor monitor) {
        IFile file = ResourceUtil.getFile(getEditorInput());
        if (file == null || !(getDocumentProvider() instanceof IStorageDocumentProvider provider)) {
            super.performSave(overwrite, monitor);
            return;
        }
        boolean pinned = false;
        try {
            String found = file.getCharset();
            String inherited = file.getParent().getDefaultCharset();
            pinned = file.exists() && file.getCharset(false) == null && !found.equals(inherited);
            if (pinned) {
                provider.setEncoding(getEditorInput(), found);
            }
            super.performSave(overwrite, monitor);
        } catch (CoreException failure) {
            LeUi.show("Cannot save " + file.getName(), failure);
        } finally {
            if (pinned) {
                provider.setEncoding(getEditorInput(), null);
            }
        }
    }

    @Override
    public void dispose() {
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        super.dispose();
    }
}
