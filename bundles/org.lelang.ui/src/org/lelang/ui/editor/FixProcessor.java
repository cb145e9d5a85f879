package org.lelang.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.lelang.base.Diagnostic;
import org.lelang.base.SourceText;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.refactor.QuickFixes;
import org.lelang.ui.change.WorkspaceChanges;
import org.lelang.ui.show.Looks;

/** Offers the quick fixes of the problems at the caret, or else of those on its line. */
final class FixProcessor implements IQuickAssistProcessor {
    private final LeEditor editor;

    /** The fixes found last, and the text that they are for. */
    private List<Fix> fixes = List.of();

    private long stamp;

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

    /** Finds the fixes off the UI thread, and then has them shown. */
    void prepare(Runnable show) {
        SourceText source = editor.source();
        int caret = editor.caret();
        int line = source.locate(caret, 0).line();
        List<Diagnostic> atCaret = editor.problemsIn(caret, 0);
        List<Diagnostic> onLine =
                editor.problemsIn(source.lineStart(line), source.line(line).length());
        editor.errands()
                .run(
                        "Quick Fix",
                        snapshot -> {
                            List<Fix> found = QuickFixes.of(snapshot, source.file(), atCaret);
                            return found.isEmpty() ? QuickFixes.of(snapshot, source.file(), onLine) : found;
                        },
                        found -> {
                            fixes = found;
                            stamp = editor.errands().stamp();
                            show.run();
                        });
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        return fixes.stream()
                .filter(any -> stamp == editor.errands().stamp())
                .map(FixProposal::new)
                .toArray(ICompletionProposal[]::new);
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
