package org.lelang.ui.editor;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.assist.Proposal;
import org.lelang.ide.assist.Proposals;

/**
 * Shows the proposals. They open by themselves only where a name must follow, and such a list closes once a whole name
 * is typed, so that Enter then breaks the line.
 */
final class AssistProcessor implements IContentAssistProcessor, ICompletionListener {
    private static final int MOST = 2_000;
    private static final Pattern BEFORE_NAME =
            Pattern.compile("(\\b(emit|sustain|run|wait|present|when|delayed|immediate) |-> |/ |\\[|\\\\)\\w*$");

    private final LeEditor editor;
    private boolean unasked;

    AssistProcessor(LeEditor editor) {
        this.editor = editor;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
        if (unasked
                && !BEFORE_NAME
                        .matcher(AutoIndent.lineUpTo(viewer.getDocument(), caret))
                        .find()) {
            return new ICompletionProposal[0];
        }
        Proposals proposals = Completion.at(editor.snapshot(), editor.path(), caret);
        Set<String> words = proposals.all().stream().map(Proposal::label).collect(Collectors.toSet());
        Predicate<String> finished = unasked ? words::contains : typed -> false;
        return proposals.all().stream()
                .filter(proposal -> !finished.test(proposals.typed()))
                .limit(MOST)
                .map(proposal -> new AssistProposal(proposal, proposals.offset(), finished))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {' ', '[', '\\'};
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        unasked = event.isAutoActivated;
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {
        unasked = false;
    }

    @Override
    public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
        // The description beside the list follows by itself.
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }
}
