package org.lelang.ui.diagram.sirius.editor;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.lelang.ui.editor.SourcePicture;

/** Tells Run, and a simulation that follows the control, which source a Sirius editor or its input shows. */
public final class SourceAdapters implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        Object found = adaptable instanceof IEditorPart editor
                ? DiagramLink.of(editor.getAdapter(GraphicalViewer.class)).orElse(null)
                : SiriusSession.ownerOf((IEditorInput) adaptable).orElse(null);
        return type.isInstance(found) ? type.cast(found) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IResource.class, SourcePicture.class};
    }
}
