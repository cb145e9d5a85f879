package org.lelang.ui.editor;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** Plugs the services of LE into the editor's viewer. */
final class LeViewerConfiguration extends TextSourceViewerConfiguration {
    LeViewerConfiguration(IPreferenceStore preferences) {
        super(preferences);
    }

    /** No coloured token spans lines, so the document needs no partitions and an edit repaints its lines alone. */
    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        DefaultDamagerRepairer lines = new DefaultDamagerRepairer(new TokenScanner());
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(lines, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(lines, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }
}
