package org.lelang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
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
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.ide.format.Formatter;
import org.lelang.ide.format.Typing;
import org.lelang.ide.index.SourceIndex;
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
                    withTarget(
                            editor,
                            "Open Declaration",
                            target -> Places.open(editor.getSite().getPage(), target.declaration()));
                case "references" -> withTarget(editor, "References", target -> ReferencesView.search(editor, target));
                case "rename" -> RenameWizard.open(editor);
                case "format" -> format(editor);
                case "toggleComment" -> toggleComment(editor);
                case "matchingBracket" ->
                    withIndex(editor, "Go to Matching Bracket", index -> goToMatchingBracket(editor, index));
                case "quickOutline" -> withIndex(editor, "Quick Outline", index -> quickOutline(editor, index));
                default -> throw new IllegalArgumentException(event.getCommand().getId());
            }
        });
        return null;
    }

    private static void withTarget(LeEditor editor, String command, Consumer<Referent> use) {
        Path file = editor.path();
        int caret = editor.caret();
        editor.errands()
                .run(
                        command,
                        snapshot -> Referent.at(snapshot, file, caret),
                        target -> target.ifPresentOrElse(
                                use,
                                () -> editor.tell("Put the caret on a signal, a state or a module that is declared.")));
    }

    private static void withIndex(LeEditor editor, String command, Consumer<SourceIndex> use) {
        Path file = editor.path();
        editor.errands().run(command, snapshot -> snapshot.index(file).orElseThrow(), use);
    }

    private static void format(LeEditor editor) {
        if (editor.validateEditorInputState()) {
            SourceText source = editor.source();
            editor.errands().run("Format", snapshot -> formatting(editor, source), Runnable::run);
        }
    }

    private static Runnable formatting(LeEditor editor, SourceText source) {
        try {
            List<Edit> edits = Formatter.edits(source);
            return () -> DocumentEdits.apply(editor.document(), edits);
        } catch (DiagnosticException refused) {
            return () -> editor.tell(
                    "Not formatted. Line " + refused.diagnostic().location().line() + ": " + refused.getMessage());
        }
    }

    private static void toggleComment(LeEditor editor) {
        if (editor.validateEditorInputState()) {
            Point selection = editor.viewer().getSelectedRange();
            DocumentEdits.apply(editor.document(), Typing.toggleComment(editor.source(), selection.x, selection.y));
        }
    }

    private static void goToMatchingBracket(LeEditor editor, SourceIndex index) {
        int caret = editor.caret();
        Stream.of(caret, caret + 1)
                .flatMap(end -> index.wordBefore(end).filter(word -> word.end() == end).stream())
                .flatMap(word -> word.partner().stream())
                .findFirst()
                .ifPresentOrElse(
                        partner -> editor.selectAndReveal(partner.end(), 0),
                        () -> editor.tell("The caret is beside no bracket that has a partner."));
    }

    private static void quickOutline(LeEditor editor, SourceIndex index) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                editor.getSite().getShell(),
                LabelProvider.createTextImageProvider(
                        element -> label((Outline.Item) element),
                        element -> Looks.icon(((Outline.Item) element).kind())));
        dialog.setTitle("Go to Declaration");
        dialog.setMessage("Type the start of a name:");
        dialog.setHelpAvailable(false);
        dialog.setElements(Outline.of(index).stream()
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
