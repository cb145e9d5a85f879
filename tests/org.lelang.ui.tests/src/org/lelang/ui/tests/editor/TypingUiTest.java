package org.lelang.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.ui.editor.LeEditor;
import org.lelang.ui.tests.Ui;

class TypingUiTest extends EditorCase {
    private static final String HEADER = "module Main:\nInput: A;\nOutput: O, Other;\n";

    @Test
    void problemsShowBeforeSavingAndOnlyOnceAfter() throws Exception {
        open("Main.le", HEADER + "present A { emit O } >> emit Other\nend\n");
        replace("emit O ", "emit Typo ");
        awaitAnnotated(".error", "Typo");
        assertEquals(List.of(), problems(project));
        Ui.run(() -> editor.doSave(null));
        assertEquals(1, problems(project).size());
        awaitAnnotated(".error", "Typo");
        replace("Typo", "O");
        awaitAnnotated(".error");
    }

    @Test
    void aCycleTypedInACallerShowsInItsCallee() throws Exception {
        LeEditor callee = openText(write("Relay.le", RELAY));
        open("Main.le", HEADER + "run Relay[A\\In, O\\Out]\nend\n");
        replace("A\\In", "O\\In");
        Ui.await("the cycle", () -> annotated(".error").stream().anyMatch(text -> text.contains("Relay")));
        Ui.run(() -> Ui.page().activate(callee));
        editor = callee;
        awaitAnnotated(".error", "In", "Out");
    }

    @Test
    void theListOpensAfterEmitAndEnterStillBreaksAFinishedLine() throws Exception {
        open("Main.le", HEADER + "loop {^\nend\n");
        type("\nemit ");
        Ui.await("the outputs", () -> listed().equals(List.of("O", "Other")));
        type("O");
        Ui.await("the list to close", () -> list().isEmpty());
        type("\n||\nemit Ot");
        command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        Ui.await("one output", () -> listed().equals(List.of("Other")));
        type("\n");
        assertEquals(HEADER + "loop {\n  emit O\n||\n  emit Other\n}\nend\n", text());
    }

    @Test
    void aTemplateIsFilledInFieldByField() throws Exception {
        open("Main.le", "^");
        command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        Ui.await("the templates", () -> listed().contains("module"));
        type("\n\tGo");
        assertEquals("module Main:\nInput: Go;\nOutput: O;\n\nloop { wait Go >> emit O }\nend\n", text());
    }

    @Test
    void aQuickFixMendsTheText() throws Exception {
        open("Main.le", HEADER + "^wait B\nend\n");
        Ui.await("the problem", () -> !editor.problemsIn(0, 99).isEmpty());
        command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        Ui.await("the fixes", () -> listed().contains("Declare B as local"));
        type("\n");
        assertTrue(text().contains("Input: A, B;"), text());
    }

    @Test
    void theProblemsViewCanCreateAMissingModule() throws Exception {
        IMarker marker =
                problems(write("Main.le", "module Main: run Later end")).get(0);
        Ui.run(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker));
        assertTrue(project.getFile("Later.le").exists());
        assertEquals(List.of(), problems(project));
    }

    @Test
    void formatAndToggleCommentAreEachOneUndo() throws Exception {
        String loose = "module Main;\r\nloop{\r\n^pause}\r\nend";
        open("Main.le", loose);
        command("format");
        Ui.await("the formatted text", () -> text().equals("module Main:\r\nloop {\r\n  pause\r\n}\r\nend\r\n"));
        command("toggleComment");
        assertTrue(text().contains("  ;; pause"), text());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(loose.replace("^", ""), text());
    }

    @Test
    void aTraceIsSavedInItsOwnEncoding() throws Exception {
        Charset western = Charset.forName("windows-1252");
        IFile file = write(project.getFile("Main.trace"), "% \u00e9\n".getBytes(western));
        Ui.run(() -> {
            ITextEditor trace = (ITextEditor) IDE.openEditor(Ui.page(), file);
            trace.getDocumentProvider().getDocument(trace.getEditorInput()).replace(0, 0, ";");
            trace.doSave(null);
        });
        assertArrayEquals(";% \u00e9\n".getBytes(western), file.readAllBytes());
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedAndSavedInItsOwnEncoding(@TempDir Path folder) throws Exception {
        Charset western = Charset.forName("windows-1252");
        Path file = Files.writeString(folder.resolve("M.le"), ";; \u00e9\nmodule M: pause end", western);
        editor = Ui.get(() -> (LeEditor) IDE.openEditor(Ui.page(), file.toUri(), LeEditor.ID, true));
        replace("pause", "emit X");
        awaitAnnotated(".error", "X");
        Ui.run(() -> editor.doSave(null));
        assertEquals(";; \u00e9\nmodule M: emit X end", Files.readString(file, western));
    }
}
