package org.lelang.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.lelang.ui.tests.Ui;

/** Watches the UI thread's stack while commands work on a text that takes long to parse. */
class UiThreadTest extends EditorCase {
    private static final String LONG = "module Main:\nInput: A;\nOutput: O;\nwait ^B\n"
            + ">> present A { emit O } >> pause\n".repeat(4_000) + "end\n";

    @Test
    void noCommandParsesOnTheUiThread() throws Exception {
        open("Main.le", LONG);
        Ui.await("the problem", () -> !editor.problemsIn(0, 99).isEmpty());
        IMarker marker = problems(project).get(0);
        Thread ui = Ui.get(Thread::currentThread);
        Set<String> caught = ConcurrentHashMap.newKeySet();
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        watch.scheduleWithFixedDelay(() -> parsingCommand(ui).ifPresent(caught::add), 0, 2, TimeUnit.MILLISECONDS);
        try {
            Ui.run(() -> assertTrue(IDE.getMarkerHelpRegistry().getResolutions(marker).length > 0));
            afterAnEdit(ITextEditorActionDefinitionIds.QUICK_ASSIST);
            Ui.await("the fixes", () -> listed().contains("Declare B as local"));
            type("\n");
            afterAnEdit("format");
            Ui.await("the formatted text", () -> text().contains("pause >>\n"));
            moveTo("A {");
            afterAnEdit("openDeclaration");
            Ui.await("the declaration", () -> editor.caret() == text().indexOf("A, B"));
            moveTo("O }");
            afterAnEdit(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
            Ui.await("the outputs", () -> listed().contains("O"));
            type("\033");
            moveTo("}");
            type(">> pause ");
        } finally {
            watch.shutdownNow();
        }
        assertEquals(Set.of(), caught);
    }

    /** The edit leaves no parse to reuse. */
    private void afterAnEdit(String name) {
        Ui.run(() -> {
            editor.document().replace(editor.document().getLength(), 0, "\n");
            command(name);
        });
    }

    /** The class of the workbench that has asked for a parse, if one is under way. */
    private static Optional<String> parsingCommand(Thread ui) {
        return Stream.of(ui.getStackTrace())
                .dropWhile(frame -> !frame.getClassName().matches(".*\\.(SourceParser|SourceIndex)")
                        || !frame.getMethodName().matches("parse|of"))
                .map(StackTraceElement::getClassName)
                .filter(name -> name.startsWith("org.lelang.ui.") && !name.matches(".*\\.(LeEditor|OpenSources)"))
                .findFirst();
    }
}
