package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.charset.Charset;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.TextFile;
import org.lelang.ui.editor.LeEditor;

class EncodingTest extends WorkbenchCase {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void theEditorReadsAndSavesAFileInItsOwnEncoding(String charset, boolean marked) throws Exception {
        String text = ";; arrêt d’urgence\r\nmodule M:\r\npause\r\nend";
        TextFile saved = new TextFile(text, Charset.forName(charset), marked);
        IFile file = write(project.getFile("M.le"), saved.encode());
        LeEditor editor = openText(file);
        assertEquals(text, Ui.get(() -> editor.document().get()));

        for (String added : new String[] {" ;; déjà", " vu"}) {
            Ui.run(() -> {
                editor.document().replace(editor.document().getLength(), 0, added);
                editor.doSave(null);
            });
            text += added;
            assertArrayEquals(saved.withText(text).encode(), file.readAllBytes());
            assertEquals(text, Ui.get(() -> editor.document().get()));
        }
        assertNull(file.getCharset(false));
    }
}
