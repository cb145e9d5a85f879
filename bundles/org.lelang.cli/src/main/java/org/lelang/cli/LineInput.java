package org.lelang.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.lelang.base.TextFile;

/** The lines of a stream as soon as each is whole, in any encoding and with any line ending that a file may have. */
final class LineInput {
    private final InputStream in;
    private final Runnable beforeWaiting;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int position;
    private int limit;
    private boolean first = true;
    private boolean afterReturn;
    private @Nullable Iterator<String> decodedWhole;

    /** Takes what to do before each read that may block. */
    LineInput(InputStream in, Runnable beforeWaiting) {
        this.in = in;
        this.beforeWaiting = beforeWaiting;
    }

    /** The next line without its ending, or null at the end. */
    @Nullable
    String next() throws IOException {
        line.reset();
        while (decodedWhole == null && (position < limit || fill())) {
            byte next = buffer[position++];
            boolean endsReturn = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                line.write(next);
            } else if (!endsReturn) {
                return TextFile.decode(line.toByteArray()).text();
            }
        }
        if (decodedWhole != null) {
            return decodedWhole.hasNext() ? decodedWhole.next() : null;
        }
        return line.size() == 0 ? null : TextFile.decode(line.toByteArray()).text();
    }

    private boolean fill() throws IOException {
        beforeWaiting.run();
        position = 0;
        limit = Math.max(0, in.read(buffer));
        if (first
                && TextFile.decode(Arrays.copyOf(buffer, limit))
                        .charset()
                        .name()
                        .startsWith("UTF-16")) {
            // Its bytes cannot be split into lines one by one, and it comes from a file, never from a dialogue.
            line.write(buffer, 0, limit);
            in.transferTo(line);
            decodedWhole = TextFile.decode(line.toByteArray()).text().lines().iterator();
            limit = 0;
        }
        first = false;
        return limit > 0;
    }
}
