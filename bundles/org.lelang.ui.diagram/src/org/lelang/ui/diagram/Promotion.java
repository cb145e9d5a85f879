package org.lelang.ui.diagram;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.lelang.automata.nest.Hierarchy;
import org.lelang.base.SourceText;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.LeUi;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.show.Background;
import org.lelang.ui.workspace.OpenSources;

/**
 * Puts the automaton editor in the place of a text editor whose text has become an automaton. The two share the
 * document, so what is unsaved stays so, and can still be undone.
 */
final class Promotion {
    private static final long PAUSE_MILLISECONDS = 500;

    private final LeEditor editor;
    private final StyledText widget;
    private final String opened;
    private final Background reading;

    Promotion(LeEditor editor) {
        this.editor = editor;
        widget = editor.viewer().getTextWidget();
        opened = editor.document().get();
        reading = new Background("Looking for an automaton", widget, PAUSE_MILLISECONDS);
        editor.viewer().addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                look();
            }
        });
        widget.addListener(SWT.FocusIn, event -> look());
    }

    private void look() {
        if (editor.getDocumentProvider() == null || editor.document() == null) {
            return;
        }
        // Format makes thousands of edits, so the text is copied only once they pause.
        Path file = editor.path();
        IDocument document = editor.document();
        reading.start(progress -> hasBecomeAutomaton(new SourceText(file, document.get())), due -> {
            if (due && widget.isFocusControl() && !DefaultEditor.isChosenByUser(editor.getEditorInput())) {
                if (isBusy()) {
                    look();
                } else {
                    promote();
                }
            }
        });
    }

    /** A text that would have opened with its diagram is in this editor by the user's wish. */
    private boolean hasBecomeAutomaton(SourceText now) {
        if (now.text().equals(opened)
                || !DefaultEditor.wantsDiagram(now)
                || DefaultEditor.wantsDiagram(new SourceText(now.file(), opened))) {
            return false;
        }
        Snapshot files = OpenSources.snapshot(now.file(), now.text());
        return files.index(now.file()).filter(file -> file.parsed().errors().isEmpty()).stream()
                .flatMap(file -> file.modules().stream())
                .anyMatch(new Hierarchy(files)::leadsToAutomaton);
    }

    /** Whether the user is filling in a template, or has a list of proposals or the like open. */
    private boolean isBusy() {
        return LinkedModeModel.hasInstalledModel(editor.document())
                || Stream.of(widget.getShell().getShells()).anyMatch(Shell::isVisible);
    }

    private void promote() {
        IWorkbenchPage page = editor.getSite().getPage();
        ITextSelection caret = (ITextSelection) editor.getSelectionProvider().getSelection();
        int top = editor.viewer().getTopIndex();
        try {
            if (page.openEditor(
                            editor.getEditorInput(),
                            AutomatonEditor.ID,
                            true,
                            IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)
                    instanceof AutomatonEditor successor) {
                takeTab(successor.getSite().getService(MPart.class));
                page.closeEditor(editor, false);
                page.activate(successor);
                successor.showBesideText();
                LeEditor.of(successor).ifPresent(text -> {
                    text.viewer().setSelectedRange(caret.getOffset(), caret.getLength());
                    text.viewer().setTopIndex(top);
                });
            }
        } catch (PartInitException failure) {
            LeUi.show("Cannot show the diagram of " + editor.getEditorInput().getName(), failure);
        }
    }

    private void takeTab(MPart successor) {
        MPart old = editor.getSite().getService(MPart.class);
        MElementContainer<MUIElement> tabs = old.getParent();
        int place = tabs.getChildren().indexOf(old);
        if (tabs.getChildren().indexOf(successor) > place + 1) {
            // The tabs follow a removal and an addition, but not a move.
            tabs.getChildren().remove(successor);
            tabs.getChildren().add(place, successor);
            tabs.setSelectedElement(successor);
        }
    }
}
