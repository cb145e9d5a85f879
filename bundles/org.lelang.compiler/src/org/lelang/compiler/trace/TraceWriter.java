package org.lelang.compiler.trace;

import java.io.IOException;

/** Writes a trace a line at a time, and folds like instants in a row with {@code !repeat}. */
public final class TraceWriter {
    /** Fewer read better as they are. */
    private static final int FEWEST_FOLDED = 5;

    private final Appendable out;
    private String last = "";
    private int times;

    public TraceWriter(Appendable out) {
        this.out = out;
    }

    /** Takes one of {@link Traces#line}. */
    public void instant(String line) throws IOException {
        if (!line.equals(last) || times == TraceParser.MOST_REPEATS) {
            finish();
            last = line;
        }
        times++;
    }

    public void reset() throws IOException {
        finish();
        out.append(Traces.RESET).append('\n');
    }

    /** Writes what was held back. */
    public void finish() throws IOException {
        out.append(times < FEWEST_FOLDED ? (last + "\n").repeat(times) : Traces.repeat(times) + "\n" + last + "\n");
        times = 0;
    }
}
