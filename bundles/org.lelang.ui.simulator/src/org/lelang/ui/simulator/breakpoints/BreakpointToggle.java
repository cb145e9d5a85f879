package org.lelang.ui.simulator.breakpoints;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.jspecify.annotations.Nullable;
import org.lelang.base.SourceText;
import org.lelang.simulation.breakpoints.BreakpointPlace;
import org.lelang.ui.LeUi;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.editor.LeEditors;
import org.lelang.ui.workspace.OpenSources;

/** Sets or removes the breakpoint of a line: at the caret as a command, and by a double click in an editor's ruler. */
public final class BreakpointToggle extends AbstractHandler {
    /** Makes a double click in the editor's ruler toggle a breakpoint. */
    public static void install(LeEditor editor) {
        editor.setAction(ITextEditorActionConstants.RULER_DOUBLE_CLICK, new Action() {
            @Override
            public void run() {
                IVerticalRulerInfo ruler = editor.getAdapter(IVerticalRulerInfo.class);
                toggle(editor, ruler.getLineOfLastMouseButtonActivity() + 1);
            }
        });
    }

    /** Lines count from 1. Where nothing begins on the line, the breakpoint goes to the next where something does. */
    public static void toggle(LeEditor editor, int line) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());

        if (file == null || line < 1) {
            return;
        }
        try {
            if (!remove(editor, file, line)) {
                SourceText source = editor.source();
                editor.errands()
                        .run(
                                "Toggle Breakpoint",
                                snapshot -> BreakpointPlace.near(OpenSources.parse(source), line),
                                found -> found.ifPresent(place -> toggle(editor, file, place)));
            }
        } catch (CoreException failure) {
            LeUi.show("Cannot change the breakpoint", failure);
        }
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        LeEditors.in(HandlerUtil.getActiveEditor(event)).ifPresent(editor -> {
            if (editor.getSelectionProvider().getSelection() instanceof ITextSelection caret) {
                toggle(editor, caret.getStartLine() + 1);
            }
        });
        return null;
    }

    private static void toggle(LeEditor editor, IFile file, BreakpointPlace place) {
        try {
            if (!remove(editor, file, place.line())) {
                SourceBreakpoint.add(file, place);
            }
        } catch (CoreException failure) {
            LeUi.show("Cannot change the breakpoint", failure);
        }
    }

    private static boolean remove(LeEditor editor, IFile file, int line) throws CoreException {
        List<SourceBreakpoint> found = WorkspaceBreakpoints.in(file)
                .filter(breakpoint -> lineOf(breakpoint, editor) == line)
                .toList();
        for (SourceBreakpoint breakpoint : found) {
            breakpoint.delete();
        }
        return !found.isEmpty();
    }

    /** A marker learns its new line only when the text is saved. */
    private static int lineOf(SourceBreakpoint breakpoint, LeEditor editor) {
        Position moved = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput())
                        instanceof AbstractMarkerAnnotationModel markers
                ? markers.getMarkerPosition(breakpoint.getMarker())
                : null;
        try {
            return moved == null ? breakpoint.line() : editor.document().getLineOfOffset(moved.getOffset()) + 1;
        } catch (BadLocationException gone) {
            return breakpoint.line();
        }
    }
}
