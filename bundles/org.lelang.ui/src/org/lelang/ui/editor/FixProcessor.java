package org.lelang.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ui.change.WorkspaceChanges;
import org.lelang.ui.show.Looks;

/** Offers the quick fixes of the problems at the caret, or else of those on its line. */
final class FixProcessor implements IQuickAssistProcessor {
    private final LeEditor editor;

    FixProcessor(LeEditor editor) {
        this.editor = editor;
    }

    private final class FixProposal extends ListedProposal {
        private final Fix fix;

        FixProposal(Fix fix) {
            this.fix = fix;
        }

        @Override
        public void apply(IDocument document) {
            if (editor.validateEditorInputState()) {
                WorkspaceChanges.apply(editor.getSite().getPage(), fix);
            }
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public String getAdditionalProposalInfo() {
            return Looks.html(fix.preview());
        }

        @Override
        public Image getImage() {
            return Looks.icon("fix");
        }
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        int caret = context.getOffset();
        List<Fix> fixes = fixesIn(caret, 0);
        if (fixes.isEmpty()) {
            int start = editor.index().lineStartOf(caret);
            fixes = fixesIn(start, editor.index().lineEndOf(caret) - start);
        }
        return fixes.stream().map(FixProposal::new).toArray(ICompletionProposal[]::new);
    }

    private List<Fix> fixesIn(int offset, int length) {
        Snapshot snapshot = editor.snapshot();
        Set<String> titles = new HashSet<>();
        return editor.problemsIn(offset, length).stream()
                .flatMap(problem ->
                        QuickFixes.of(
                                snapshot,
                                editor.path(),
                                problem.code(),
                                problem.location().offset())
                                .stream())
                .filter(fix -> titles.add(fix.title()))
                .toList();
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation saved && new MarkerFixes().hasResolutions(saved.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return "There is no quick fix on this line.";
    }
}
