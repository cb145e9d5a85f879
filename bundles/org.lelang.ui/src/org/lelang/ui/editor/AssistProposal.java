package org.lelang.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.assist.Proposal;
import org.lelang.ide.assist.Snippet;
import org.lelang.ide.change.Edit;
import org.lelang.ui.change.DocumentEdits;
import org.lelang.ui.show.Looks;

/** One line of the content assist list. A template's fields are then filled in with Tab. */
final class AssistProposal extends ListedProposal
        implements ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private static final int LONGEST_DETAIL = 60;

    private final Proposal proposal;
    private final int start;
    private final Predicate<String> finished;
    private @Nullable Point selection;

    /** Takes the test of a typed word that ends the list. */
    AssistProposal(Proposal proposal, int start, Predicate<String> finished) {
        this.proposal = proposal;
        this.start = start;
        this.finished = finished;
    }

    @Override
    public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
        try {
            String typed = document.get(start, caret - start);
            return typed.matches("\\w*") && proposal.matches(typed) && !finished.test(typed);
        } catch (BadLocationException beforeTheStart) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        Point selected = viewer.getSelectedRange();
        Snippet snippet = proposal.snippet();
        List<Edit> edits = new ArrayList<>(proposal.extra());
        int base = start
                + edits.stream()
                        .mapToInt(edit -> edit.text().length() - edit.length())
                        .sum();
        edits.add(new Edit(start, Math.max(caret, selected.x + selected.y) - start, snippet.text()));
        DocumentEdits.apply(viewer.getDocument(), edits);
        selection = new Point(base + snippet.caret(), 0);
        if (!snippet.fields().isEmpty()) {
            Snippet.Field first = snippet.fields().get(0);
            selection = new Point(base + first.offset(), first.text().length());
            if (first.offset() + first.text().length() < snippet.text().length()) {
                link(viewer, base, snippet);
            }
        }
    }

    private static void link(ITextViewer viewer, int base, Snippet snippet) {
        try {
            Map<String, LinkedPositionGroup> groups = new LinkedHashMap<>();
            for (Snippet.Field field : snippet.fields()) {
                int stop = groups.containsKey(field.text()) ? LinkedPositionGroup.NO_STOP : groups.size();
                groups.computeIfAbsent(field.text(), first -> new LinkedPositionGroup())
                        .addPosition(new LinkedPosition(
                                viewer.getDocument(),
                                base + field.offset(),
                                field.text().length(),
                                stop));
            }
            LinkedModeModel model = new LinkedModeModel();
            for (LinkedPositionGroup group : groups.values()) {
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, base + snippet.caret(), 0, Integer.MAX_VALUE);
            mode.enter();
        } catch (BadLocationException outside) {
            throw new IllegalStateException(outside);
        }
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("the list applies a proposal to its viewer");
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public StyledString getStyledDisplayString() {
        String detail = proposal.detail();
        String shown = detail.length() > LONGEST_DETAIL ? detail.substring(0, LONGEST_DETAIL) + "\u2026" : detail;
        return new StyledString(proposal.label())
                .append(shown.isEmpty() ? "" : " - " + shown, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return proposal.documentation().isEmpty() ? null : Looks.html(proposal.documentation());
    }

    @Override
    public Image getImage() {
        return proposal.symbol().map(Looks::icon).orElseGet(() -> Looks.icon("template"));
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // Nothing is previewed in the text.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // Nothing was previewed.
    }
}
