package org.lelang.ui.commands;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DiagnosticException;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.format.Typing;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.structure.Outline;
import org.lelang.ui.LeUi;
import org.lelang.ui.change.DocumentEdits;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.show.Looks;
import org.lelang.ui.show.Places;

/** Runs each command on the text editor that the active editor is or holds. */
public final class EditorCommands extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        LeEditor.of(HandlerUtil.getActiveEditor(event)).ifPresent(editor -> {
            switch (event.getCommand().getId().substring(LeUi.ID.length() + 1)) {
                case "openDeclaration" ->
                    target(editor)
                            .ifPresent(target -> Places.open(editor.getSite().getPage(), target.declaration()));
                case "references" -> target(editor).ifPresent(target -> ReferencesView.search(editor));
                case "rename" -> RenameWizard.open(editor);
                case "format" -> format(editor);
                case "toggleComment" -> toggleComment(editor);
                case "matchingBracket" -> goToMatchingBracket(editor);
                case "quickOutline" -> quickOutline(editor);
                default -> throw new IllegalArgumentException(event.getCommand().getId());
            }
        });
        return null;
    }

    private static Optional<Referent> target(LeEditor editor) {
        Optional<Referent> target = Referent.at(editor.snapshot(), editor.path(), editor.caret());
        if (target.isEmpty()) {
            editor.tell("Put the caret on a signal, a state or a module that is declared.");
        }
        return target;
    }

    private static void format(LeEditor editor) {
        if (editor.validateEditorInputState()) {
            try {
                DocumentEdits.apply(
                        editor.document(), Formatter.edits(editor.index().source()));
            } catch (DiagnosticException refused) {
                editor.tell(
                        "Not formatted. Line " + refused.diagnostic().location().line() + ": " + refused.getMessage());
            }
        }
    }

    private static void toggleComment(LeEditor editor) {
        if (editor.validateEditorInputState()) {
            Point selection = editor.viewer().getSelectedRange();
            DocumentEdits.apply(
                    editor.document(), Typing.toggleComment(editor.index().source(), selection.x, selection.y));
        }
    }

    private static void goToMatchingBracket(LeEditor editor) {
        int caret = editor.caret();
        Stream.of(caret, caret + 1)
                .flatMap(end -> editor.index().wordBefore(end).filter(word -> word.end() == end).stream())
                .flatMap(word -> word.partner().stream())
                .findFirst()
                .ifPresentOrElse(
                        partner -> editor.selectAndReveal(partner.end(), 0),
                        () -> editor.tell("The caret is beside no bracket that has a partner."));
    }

    private static void quickOutline(LeEditor editor) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                editor.getSite().getShell(),
                LabelProvider.createTextImageProvider(
                        element -> label((Outline.Item) element),
                        element -> Looks.icon(((Outline.Item) element).kind())));
        dialog.setTitle("Go to Declaration");
        dialog.setMessage("Type the start of a name:");
        dialog.setHelpAvailable(false);
        dialog.setElements(Outline.of(editor.index()).stream()
                .flatMap(module -> Stream.concat(Stream.of(module), module.children().stream()))
                .toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Outline.Item item) {
            editor.selectAndReveal(item.word().offset(), item.word().text().length());
        }
    }

    private static String label(Outline.Item item) {
        return item.word().text() + " : " + (item.children().isEmpty() ? item.detail() + " in " : "module ")
                + item.word().module().name() + ", line "
                + item.word().location().line();
    }
}
