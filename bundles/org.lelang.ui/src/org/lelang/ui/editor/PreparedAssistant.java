package org.lelang.ui.editor;

import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Has the proposals found off the UI thread before it opens its list, whether that is asked for or not. */
final class PreparedAssistant extends ContentAssistant {
    private final AssistProcessor processor;

    PreparedAssistant(AssistProcessor processor) {
        this.processor = processor;
    }

    @Override
    public @Nullable String showPossibleCompletions() {
        processor.prepare(true, super::showPossibleCompletions);
        return null;
    }

    @Override
    protected AutoAssistListener createAutoAssistListener() {
        return new AutoAssistListener() {
            @Override
            protected void showAssist(int style) {
                PlatformUI.getWorkbench()
                        .getDisplay()
                        .asyncExec(() -> processor.prepare(false, () -> super.showAssist(style)));
            }
        };
    }
}
