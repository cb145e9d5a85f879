package org.lelang.ui.diagram;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** The commands that go between the diagram and the text. */
public final class SwitchViewHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof AutomatonEditor editor) {
            if (event.getCommand().getId().endsWith(".switch")) {
                editor.switchSide();
            } else {
                editor.choose(
                        editor.view() == AutomatonEditor.View.BOTH
                                ? AutomatonEditor.View.DIAGRAM
                                : AutomatonEditor.View.BOTH);
            }
        }
        return null;
    }
}
