package org.lelang.ui.editor;

import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.ui.texteditor.IUpdate;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.ide.refactor.QuickFixes;

/** A click on a problem's mark in the ruler offers its fixes. Any other click does what it usually does. */
final class RulerClick extends org.eclipse.jface.action.Action {
    private final LeEditor editor;
    private final IVerticalRulerInfo ruler;
    private final @Nullable IAction usual;

    RulerClick(LeEditor editor, IVerticalRulerInfo ruler, @Nullable IAction usual) {
        this.editor = editor;
        this.ruler = ruler;
        this.usual = usual;
    }

    @Override
    public void run() {
        SourceText source = editor.source();
        int line = ruler.getLineOfLastMouseButtonActivity() + 1;
        Optional<Location> place = line < 1 || line > source.lineCount()
                ? Optional.empty()
                : editor.problemsIn(source.lineStart(line), source.line(line).length()).stream()
                        .filter(problem -> QuickFixes.exist(problem.code()))
                        .map(Diagnostic::location)
                        .findFirst();
        if (place.isPresent()) {
            editor.selectAndReveal(place.get().offset(), place.get().length());
            editor.viewer().getTextOperationTarget().doOperation(ISourceViewer.QUICK_ASSIST);
        } else if (usual != null) {
            if (usual instanceof IUpdate updating) {
                updating.update();
            }
            usual.run();
        }
    }
}
