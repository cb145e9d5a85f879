package org.lelang.ui.tests.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.handlers.IHandlerService;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.tests.Ui;
import org.lelang.ui.tests.WorkbenchCase;

/** Works an editor through its widget and its commands, as the keyboard does. */
abstract class EditorCase extends WorkbenchCase {
    static final String RELAY =
            "module Relay:\nInput: In;\nOutput: Out;\n\nloop { present In { emit Out } >> pause }\nend\n";

    LeEditor editor;

    /** Opens a new file with the caret at its {@code ^}. */
    void open(String name, String text) throws Exception {
        editor = openText(write(name, text.replace("^", "")));
        Ui.run(() -> editor.selectAndReveal(Math.max(0, text.indexOf('^')), 0));
    }

    String text() {
        return Ui.get(() -> editor.document().get());
    }

    void moveTo(String text) {
        Ui.run(() -> editor.selectAndReveal(editor.document().get().indexOf(text), 0));
    }

    void replace(String old, String text) {
        Ui.run(() -> editor.document().replace(editor.document().get().indexOf(old), old.length(), text));
    }

    void type(String keys) {
        for (char key : keys.toCharArray()) {
            Ui.run(() -> {
                Event event = new Event();
                event.character = key == '\n' ? SWT.CR : key;
                event.keyCode = event.character;
                editor.viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
            });
        }
    }

    /** Takes a whole identifier, or the last part of one of ours. */
    static void command(String name) {
        Ui.run(() -> Ui.window()
                .getService(IHandlerService.class)
                .executeCommand(name.contains(".") ? name : "org.lelang.ui." + name, null));
    }

    /** The text under each annotation in sight whose type ends in this way. */
    List<String> annotated(String type) {
        return Ui.get(() -> {
            IAnnotationModel model = editor.viewer().getAnnotationModel();
            List<Position> positions = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                if (annotation.getType().endsWith(type) && !annotation.isMarkedDeleted()) {
                    positions.add(model.getPosition(annotation));
                }
            });
            return positions.stream()
                    .sorted(Comparator.comparingInt(Position::getOffset))
                    .map(at -> text().substring(at.offset, at.offset + at.length))
                    .toList();
        });
    }

    void awaitAnnotated(String type, String... texts) {
        Ui.await(type + " on " + List.of(texts), () -> annotated(type).equals(List.of(texts)));
    }

    /** The list of proposals, if one is open. */
    static Optional<Table> list() {
        return Ui.get(() -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell != Ui.window().getShell())
                .flatMap(shell -> Ui.controls(shell, Table.class).stream())
                .findFirst());
    }

    static List<String> listed() {
        return Ui.get(() -> list().stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .map(item -> item.getText().replaceFirst(" - .*", ""))
                .toList());
    }

    /** Starts a command that opens a dialog, and gives that. */
    static Shell dialog(String title, Runnable opener) {
        Ui.run(() -> Display.getCurrent().asyncExec(opener));
        Supplier<Optional<Shell>> found = () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                .findFirst();
        Ui.await(title, () -> found.get().isPresent());
        return Ui.get(() -> found.get().orElseThrow());
    }

    static Button button(Shell dialog, String label) {
        return Ui.get(() -> Ui.controls(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow());
    }

    /** Presses a button that ends the dialog. */
    static void finish(Shell dialog, String label) {
        Button button = button(dialog, label);
        Ui.run(() -> Display.getCurrent().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event())));
        Ui.await("the dialog to close", dialog::isDisposed);
    }
}
