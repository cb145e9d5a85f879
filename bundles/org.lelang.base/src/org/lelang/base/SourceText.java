package org.lelang.base;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** The decoded text of a file, with its lines. A line ends at LF, CR LF or a lone CR. */
public final class SourceText {
    private final Path file;
    private final String text;
    private final int[] lineStarts;

    public SourceText(Path file, String text) {
        this.file = file;
        this.text = text;
        IntList starts = IntList.of(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                starts.add(i + 1);
            }
        }
        lineStarts = starts.toArray();
    }

    public static SourceText read(Path file) throws IOException {
        return new SourceText(file, TextFile.read(file).text());
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** The offset at which a line starts; lines count from 1. */
    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** A line without its ending, or the empty string if there is no such line. */
    public String line(int line) {
        if (line < 1 || line > lineStarts.length) {
            return "";
        }
        int start = lineStarts[line - 1];
        int end = line < lineStarts.length ? lineStarts[line] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(start, end);
    }

    public Location locate(int offset, int length) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int index = found >= 0 ? found : -found - 2;
        return new Location(file, offset, length, index + 1, offset - lineStarts[index] + 1);
    }
}
