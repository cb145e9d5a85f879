package org.lelang.ui.diagram.page;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.lelang.ide.diagram.edit.Refusal;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Symbol;
import org.lelang.ide.workspace.FoundModule;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.LeUi;
import org.lelang.ui.diagram.document.DiagramDocument;

/** Opens the module that a state runs. */
final class Callees {
    private Callees() {}

    static void open(DiagramDocument document, String name) {
        Snapshot files = document.files(document.text().document().get());
        String caller = document.scene().orElseThrow().chart().module().getName();
        FoundModule callee = files.index(document.path())
                .flatMap(index -> index.module(caller))
                .flatMap(module -> files.callee(module, name))
                .orElseThrow(() -> new Refusal("Module " + name + " cannot be found."));
        try {
            IEditorPart opened = callee.file().equals(document.path())
                    ? document.text()
                    : IDE.openEditorOnFileStore(
                            document.text().getSite().getPage(),
                            EFS.getStore(callee.file().toUri()));
            ITextEditor editor = Adapters.adapt(opened, ITextEditor.class);
            callee.source()
                    .flatMap(ModuleIndex::symbol)
                    .map(Symbol::declaration)
                    .ifPresent(word -> {
                        if (editor != null) {
                            editor.selectAndReveal(word.offset(), word.text().length());
                        }
                    });
        } catch (CoreException failure) {
            LeUi.show("Cannot open " + name, failure);
        }
    }
}
