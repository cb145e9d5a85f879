package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.ide.format.Typing;

class TypingTest {
    @TempDir
    Path folder;

    /** A slash stands for a line break. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    Input: A;^                      # Input: A;/^
                    loop {^/end                     # loop {/  ^/}/end
                    loop {^/  pause/}/end           # loop {/  ^/  pause/}/end
                    loop {/  abort {^ }             # loop {/  abort {/    ^/  }
                    loop {/  pause >>^ halt/}       # loop {/  pause >>/  ^halt/}
                    loop {/  pause/||^/}            # loop {/  pause/||/  ^/}
                    loop {/  pause^ }               # loop {/  pause/^}
                    loop {/  pause ;; {^/}          # loop {/  pause ;; {/  ^/}
                    automaton^                      # automaton/  ^
                    """)
    void enterIndents(String before, String after) {
        Fixture fixture = file(before);
        assertEquals(text(after), result(fixture, Typing.newLine(fixture.index(), fixture.caret(), "\n")));
    }

    @Test
    void aClosingBraceAndABarMoveOut() {
        Fixture fixture = file("loop {/  abort {/    halt/    ^");
        assertEquals(
                text("loop {/  abort {/    halt/  }^"),
                result(
                        fixture,
                        Typing.outdent(fixture.index(), fixture.caret(), "}").orElseThrow()));
        fixture = file("loop {/  halt/  |^");
        assertEquals(
                text("loop {/  halt/||^"),
                result(
                        fixture,
                        Typing.outdent(fixture.index(), fixture.caret(), "|").orElseThrow()));
    }

    @Test
    void aTypedEndMovesOutAndALongerWordMovesBack() {
        assertTrue(Typing.moves("  en", "d"));
        Fixture fixture = file("automaton/  state s;/transition/  s -> s;/  en^");
        assertEquals(
                text("automaton/  state s;/transition/  s -> s;/end^"),
                result(
                        fixture,
                        Typing.outdent(fixture.index(), fixture.caret(), "d").orElseThrow()));
        assertTrue(Typing.moves("end", "e"));
        fixture = file("automaton/  state ended;/transition/end^");
        assertEquals(
                text("automaton/  state ended;/transition/  ende^"),
                result(
                        fixture,
                        Typing.outdent(fixture.index(), fixture.caret(), "e").orElseThrow()));
    }

    @Test
    void togglingACommentTwiceGivesTheTextBack() {
        String text = "  emit A\r\n\r\n    ;; note\r\nend";
        String once = toggle(text);
        assertEquals("  ;; emit A\r\n\r\n  ;;   ;; note\r\nend", once);
        assertEquals(text, toggle(once));
    }

    private static String toggle(String text) {
        return Edit.apply(text, Typing.toggleComment(new SourceText(Path.of("M.le"), text), 0, text.indexOf("end")));
    }

    private Fixture file(String body) {
        return new Fixture(folder).write("M.le", text(body));
    }

    private static String text(String body) {
        return "module M:\n" + body.replace('/', '\n');
    }

    private static String result(Fixture fixture, Typing.Stroke stroke) {
        return new StringBuilder(Edit.apply(fixture.index().text(), List.of(stroke.edit())))
                .insert(stroke.caret(), '^')
                .toString();
    }
}
