package org.lelang.circuit.lec;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.base.SourceText;

/** A cursor over the lines and words of a LEC text. Whatever is not as asked for is a {@code bad-lec} at that line. */
final class LecLines {
    private static final String CHECK = "\n.check ";

    private final SourceText source;
    private final String text;
    private final int version;
    private int position;

    /** Checks the version and that the text is whole, and stands after the first line. */
    LecLines(Path file, String content) {
        text = content.indexOf('\r') < 0 ? content : content.replace("\r\n", "\n");
        source = new SourceText(file, text);
        if (!text.startsWith(LecFile.MAGIC)) {
            throw fault("this is not a compiled LE file");
        }
        position = LecFile.MAGIC.length() - 1;
        version = number();
        if (version > LecFile.VERSION) {
            throw new DiagnosticException(
                    Code.BAD_LEC,
                    here(),
                    "this file has format " + version + ", and this release reads up to format " + LecFile.VERSION
                            + "; use a newer release, or compile its source again");
        }
        int end = text.lastIndexOf(CHECK);
        if (end < 0) {
            position = text.length();
            throw fault("the file is cut short");
        }
        if (!text.substring(end + CHECK.length()).strip().equals(LecFile.hash(text.substring(0, end + 1)))) {
            position = end + 1;
            throw fault("the file was changed after it was compiled");
        }
        require(version > 0, "there is no format 0");
    }

    int version() {
        return version;
    }

    int length() {
        return text.length();
    }

    /**
     * Moves past the next line's first word if that is the keyword. The current line must have been read to its end.
     */
    boolean accept(String keyword) {
        require(!hasWord(), "the line has too many words");
        int end = position + 1 + keyword.length();
        boolean found = text.startsWith(keyword, position + 1) && end < text.length() && text.charAt(end) <= ' ';
        position = found ? end : position;
        return found;
    }

    LecLines expect(String keyword) {
        if (!accept(keyword)) {
            position = Math.min(position + 1, text.length());
            throw fault(keyword + " was expected");
        }
        return this;
    }

    /** Moves to the next line, and gives its first word. */
    String firstWord() {
        require(!hasWord() && position < text.length(), "the line has too many words");
        return scan();
    }

    boolean hasWord() {
        return text.startsWith(" ", position);
    }

    String word() {
        require(hasWord(), "the line has too few words");
        return scan();
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        while (hasWord()) {
            words.add(word());
        }
        return words;
    }

    String escaped() {
        try {
            return URLDecoder.decode(word(), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw fault("a % escape is wrong");
        }
    }

    int number() {
        return number(word(), 0, Integer.MAX_VALUE);
    }

    int index(int size) {
        return number(word(), 0, size);
    }

    /** The number that fills a word from some place on. It must be below the bound. */
    int number(String word, int from, int bound) {
        try {
            int number = Integer.parseInt(word, from, word.length(), 10);
            require(number >= 0 && number < bound, "a number is out of range");
            return number;
        } catch (NumberFormatException | IndexOutOfBoundsException notANumber) {
            throw fault("a number was expected");
        }
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw fault(otherwise);
        }
    }

    DiagnosticException fault(String what) {
        return new DiagnosticException(Code.BAD_LEC, here(), what + "; compile its source again");
    }

    private Location here() {
        return source.locate(source.lineStart(source.locate(position, 0).line()), 0);
    }

    private String scan() {
        int start = ++position;
        while (position < text.length() && text.charAt(position) > ' ') {
            position++;
        }
        require(position > start, "a word is missing");
        return text.substring(start, position);
    }
}
