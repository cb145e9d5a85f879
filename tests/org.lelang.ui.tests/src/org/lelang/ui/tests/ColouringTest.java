package org.lelang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.lelang.ui.editor.LeEditor;

class ColouringTest extends WorkbenchCase {
    private static final String TEXT =
            """
            module M: ;; a loop of "words"
            Output: emitted;
            Run: "lib;;": N;
            emit emitted
            end
            """;

    @Test
    void sourcesOpenInTheLeEditor() throws Exception {
        IFile file = write("M.le", TEXT);
        assertInstanceOf(LeEditor.class, Ui.get(() -> IDE.openEditor(Ui.page(), file)));
    }

    @Test
    void eachKindOfTokenHasItsColour() throws Exception {
        LeEditor editor = openText(write("M.le", TEXT));
        assertEquals(colour("keyword"), colourAt(editor, "module"));
        assertEquals(colour("comment"), colourAt(editor, "loop"));
        assertEquals(colour("comment"), colourAt(editor, "words"));
        assertEquals(colour("string"), colourAt(editor, ";;\":"));
        assertNotEquals(colour("keyword"), colourAt(editor, "emitted"));
    }

    @Test
    void coloursFollowTypingAndSurviveBrokenTokens() throws Exception {
        LeEditor editor = openText(write("M.le", TEXT));
        Ui.run(() -> editor.document().replace(TEXT.indexOf("emit e"), 0, "é > \"open\n;; "));
        assertEquals(colour("comment"), colourAt(editor, "emit e"));
        assertEquals(colour("keyword"), colourAt(editor, "end"));
        assertNotEquals(colour("keyword"), colourAt(editor, "é"));
    }

    private static RGB colour(String kind) {
        return Ui.get(() -> JFaceResources.getColorRegistry()
                .get("org.lelang.ui.colour." + kind)
                .getRGB());
    }

    private static RGB colourAt(LeEditor editor, String text) {
        return Ui.get(() -> {
            StyleRange style = editor.viewer()
                    .getTextWidget()
                    .getStyleRangeAtOffset(editor.document().get().indexOf(text));
            return style == null || style.foreground == null ? null : style.foreground.getRGB();
        });
    }
}
