package org.lelang.ide.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.Names;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.index.Word;

/** What the editor adds to a keystroke: indentation, closing braces, and comment marks. */
public final class Typing {
    private static final String LEVEL = " ".repeat(Formatter.INDENT);
    private static final Pattern COMMENT_MARK = Pattern.compile("\\s*(;; ?)");

    /** The edit that stands for a keystroke, and the caret's offset after it. */
    public record Stroke(Edit edit, int caret) {}

    private Typing() {}

    /** Breaks the line, and indents the new one. After a brace that is not closed, it adds the closing one. */
    public static Stroke newLine(SourceIndex file, int caret, String lineEnding) {
        String rest = file.text().substring(caret, Math.max(caret, file.lineEndOf(caret)));
        int spaces = rest.length() - rest.stripLeading().length();
        Word before = file.wordBefore(caret).orElse(null);
        if (before == null || file.startsLine(caret) && !rest.isBlank()) {
            String indent = file.text().substring(file.lineStartOf(caret), caret);
            return stroke(Edit.insert(caret, lineEnding + (indent.isBlank() ? indent : "")));
        }
        String inner = indentAfter(before);
        boolean afterBrace = before.opensBlock() && file.lineOf(before.offset()) == file.lineOf(caret);
        boolean beforeBrace = rest.stripLeading().startsWith("}");
        boolean unclosed = afterBrace
                && rest.isBlank()
                && before.module().words().stream()
                        .anyMatch(word -> word.opensBlock() && word.partner().isEmpty());
        if (unclosed || afterBrace && beforeBrace) {
            String closing = lineEnding + file.indentAt(before.offset()) + (unclosed ? "}" : "");
            return new Stroke(
                    new Edit(caret, spaces, lineEnding + inner + closing),
                    caret + lineEnding.length() + inner.length());
        }
        boolean outdents = beforeBrace || rest.stripLeading().startsWith("||");
        return stroke(new Edit(caret, spaces, lineEnding + (outdents ? outerIndent(before) : inner)));
    }

    /** Whether a line with only this on it may stand further out than the one before. */
    public static boolean outdents(String content) {
        return Shape.startsFurtherOut(content);
    }

    /**
     * Moves a line out, once what is typed at the caret has made it one that {@link #outdents}. If a word was moved out
     * and now turns out to be the start of a longer one, it moves back in.
     */
    public static Optional<Stroke> outdent(SourceIndex file, int caret, String typed) {
        int start = file.lineStartOf(caret);
        String line = file.text().substring(start, caret);
        String content = (line + typed).strip();
        return file.wordBefore(start).map(before -> {
            boolean isPart = Shape.ofAny(content).filter(Shape.PART::equals).isPresent();
            String indent = isPart ? "" : outdents(content) ? outerIndent(before) : indentAfter(before);
            return stroke(new Edit(start, caret - start, indent + content));
        });
    }

    /** Whether a character that is typed after the start of a line may have to move that line, in or out. */
    public static boolean moves(String line, String typed) {
        boolean lengthens = Shape.ofAny(line).filter(Shape.PART::equals).isPresent() && Names.isLegal(line + typed);
        return lengthens || outdents((line + typed).stripLeading());
    }

    /** Comments the lines of a range out, or if all that have text are comments, back in. */
    public static List<Edit> toggleComment(SourceText source, int offset, int length) {
        int[] lines = IntStream.rangeClosed(
                        source.locate(offset, 0).line(),
                        source.locate(offset + Math.max(0, length - 1), 0).line())
                .filter(line -> !source.line(line).isBlank())
                .toArray();
        List<Edit> removals = new ArrayList<>();
        int column = Integer.MAX_VALUE;
        for (int line : lines) {
            String text = source.line(line);
            column = Math.min(column, text.length() - text.stripLeading().length());
            Matcher mark = COMMENT_MARK.matcher(text);
            if (mark.lookingAt()) {
                removals.add(new Edit(
                        source.lineStart(line) + mark.start(1), mark.group(1).length(), ""));
            }
        }
        int shared = column;
        return removals.size() == lines.length
                ? removals
                : Arrays.stream(lines)
                        .mapToObj(line -> Edit.insert(source.lineStart(line) + shared, ";; "))
                        .toList();
    }

    private static Stroke stroke(Edit edit) {
        return new Stroke(edit, edit.offset() + edit.text().length());
    }

    private static String indentAfter(Word before) {
        if (before == before.module().last() && before.module().isClosed()) {
            return "";
        }
        if (before.is(",")) {
            return outerIndent(before) + LEVEL.repeat(before.depth() > 0 || before.isInAutomaton() ? 3 : 2);
        }
        return before.isInAutomaton() || before.depth() > 0 ? outerIndent(before) + LEVEL : "";
    }

    /** The indentation of the line that opens the block which is open after a word. */
    private static String outerIndent(Word before) {
        return before.enclosingBlock()
                .map(open -> before.module().file().indentAt(open.offset()))
                .orElse("");
    }
}
