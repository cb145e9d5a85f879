package org.lelang.ui.simulator.session;

import java.util.function.IntPredicate;
import org.eclipse.swt.widgets.Display;

/** Plays instants at a rate on the UI thread, in slices short enough to keep the window alive. */
final class Metronome {
    private static final long SLICE_NANOS = 25_000_000L;
    private static final int FRAME_MILLIS = 15;
    private static final double NANOS_PER_SECOND = 1e9;

    private final IntPredicate play;
    private final Runnable afterSlice;
    private final Runnable tick = this::tick;
    private boolean running;
    private int rate;
    private long last;
    private double owed;

    /** Takes what plays so many instants and says whether to go on, and what shows the result. */
    Metronome(IntPredicate play, Runnable afterSlice) {
        this.play = play;
        this.afterSlice = afterSlice;
    }

    boolean isRunning() {
        return running;
    }

    /** The first instant is played at once. */
    void start(int instantsPerSecond) {
        running = true;
        rate = instantsPerSecond;
        last = System.nanoTime();
        owed = 1;
        Display.getCurrent().timerExec(0, tick);
    }

    void stop() {
        running = false;
    }

    private void tick() {
        if (!running) {
            return;
        }
        long now = System.nanoTime();
        owed += (now - last) / NANOS_PER_SECOND * rate;
        last = now;
        boolean played = owed >= 1;
        // Batches grow from one, as an instant of a large program may take a whole slice.
        for (int batch = 1; running && owed >= 1 && System.nanoTime() - now < SLICE_NANOS; batch += 1 + batch / 4) {
            int instants = (int) Math.min(owed, batch);
            owed -= instants;
            running = play.test(instants);
        }
        // What did not fit in the slice is not made up for.
        owed %= 1;
        if (played) {
            afterSlice.run();
        }
        if (running) {
            int wait = Math.max(FRAME_MILLIS, (int) Math.ceil((1 - owed) * 1000 / rate));
            // Timers come before queued work, so one that is always due would starve that.
            Display display = Display.getCurrent();
            display.asyncExec(() -> display.timerExec(wait, tick));
        }
    }
}
