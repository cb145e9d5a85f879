package org.lelang.base;

import java.nio.file.Path;

/**
 * A range of a file's decoded text. Offsets count UTF-16 units from 0; the line and column of its start count from 1.
 */
public record Location(Path file, int offset, int length, int line, int column) {
    public static Location startOf(Path file) {
        return new Location(file, 0, 0, 1, 1);
    }

    public int end() {
        return offset + length;
    }

    /** The range from its start to an offset. */
    public Location upTo(int end) {
        return new Location(file, offset, end - offset, line, column);
    }
}
