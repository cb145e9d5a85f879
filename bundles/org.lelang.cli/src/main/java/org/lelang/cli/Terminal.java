package org.lelang.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lelang.base.Progress;

/** The streams of a command, and which of them a person is at. All text is UTF-8. */
public final class Terminal {
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final long REFRESH_NANOS = 100_000_000L;
    private static final String CLEAR_LINE = "\r\u001b[K";

    private final InputStream in;
    private final OutputStream rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<String> attended;
    private final long started = System.nanoTime();
    private long lastShown;
    private boolean progressShown;

    /** Takes which of {@code in}, {@code out} and {@code err} are terminals. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Set<String> attended) {
        this.in = in;
        rawOut = out;
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
        this.attended = Set.copyOf(attended);
    }

    /** Java cannot tell the three streams apart, so the start script names the terminals in {@code le.terminal}. */
    static Terminal ofProcess() {
        String named = System.getProperty("le.terminal", System.console() == null ? "" : "in,out");
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                new HashSet<>(List.of(named.split(","))));
    }

    InputStream in() {
        return in;
    }

    OutputStream rawOut() {
        return rawOut;
    }

    PrintWriter out() {
        clearProgress();
        return out;
    }

    PrintWriter err() {
        clearProgress();
        return err;
    }

    boolean isInteractive() {
        return attended.contains("in");
    }

    boolean coloursOutput() {
        return colours("out");
    }

    boolean coloursErrors() {
        return colours("err");
    }

    /** Shows what long work is doing, on one line of a terminal. */
    Progress progress() {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void report(String activity) {
                showProgress(activity);
            }
        };
    }

    /** Prints one line that has no place in a source, and gives the status back. */
    int fail(int status, String message) {
        flush();
        err().println("le: " + message);
        return status;
    }

    void flush() {
        out().flush();
        err.flush();
    }

    private boolean colours(String stream) {
        return attended.contains(stream)
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
    }

    private synchronized void showProgress(String activity) {
        long now = System.nanoTime() - started;
        if (attended.contains("err") && now > QUIET_NANOS && now - lastShown > REFRESH_NANOS) {
            err.print(CLEAR_LINE + activity + "...");
            err.flush();
            lastShown = now;
            progressShown = true;
        }
    }

    private synchronized void clearProgress() {
        if (progressShown) {
            err.print(CLEAR_LINE);
            err.flush();
            progressShown = false;
        }
    }
}
