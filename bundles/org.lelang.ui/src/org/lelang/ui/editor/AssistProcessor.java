package org.lelang.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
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
    private Optional<Found> found = Optional.empty();

    private record Found(long stamp, int caret, Proposals proposals) {}

    AssistProcessor(LeEditor editor) {
        this.editor = editor;
    }

    /** Finds the proposals at the caret off the UI thread, and then has them shown. */
    void prepare(boolean asked, Runnable show) {
        if (editor.viewer() == null || !asked && !isBeforeName(editor.caret())) {
            return;
        }
        Path file = editor.path();
        int caret = editor.caret();
        editor.errands().run("", snapshot -> Completion.at(snapshot, file, caret), proposals -> {
            if (caret == editor.caret()) {
                found = Optional.of(new Found(editor.errands().stamp(), caret, proposals));
                show.run();
            }
        });
    }

    private boolean isBeforeName(int caret) {
        return BEFORE_NAME
                .matcher(AutoIndent.lineUpTo(editor.document(), caret))
                .find();
    }

    /** An open list asks again when the caret goes back. */
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
        Path file = editor.path();
        return unasked && !isBeforeName(caret)
                ? new ICompletionProposal[0]
                : found.filter(last -> last.stamp() == editor.errands().stamp() && last.caret() == caret)
                        .map(Found::proposals)
                        .or(() -> editor.errands().briefly(snapshot -> Completion.at(snapshot, file, caret)))
                        .map(this::listed)
                        .orElse(new ICompletionProposal[0]);
    }

    private ICompletionProposal[] listed(Proposals proposals) {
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
