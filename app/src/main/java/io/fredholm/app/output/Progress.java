package io.fredholm.app.output;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The line that shows on a terminal how far work has come, once it has taken a second. In a pipe it does nothing. */
public final class Progress implements AutoCloseable {
    private static final long DELAY_MILLIS = 1000;
    private static final long PERIOD_MILLIS = 200;

    private final Console console;
    private final int total;
    private final long start = System.nanoTime();
    private final @Nullable Timer timer;
    private int done;
    private boolean isClosed;

    /** Starts the clock for work with this many steps. */
    public Progress(Console console, int total) {
        this.console = console;
        this.total = total;
        timer = console.isTerminal() ? new Timer("progress", true) : null;
        if (timer != null) {
            TimerTask tick = new TimerTask() {
                @Override
                public void run() {
                    show();
                }
            };
            timer.schedule(tick, DELAY_MILLIS, PERIOD_MILLIS);
        }
    }

    /** Counts one step as done. */
    public synchronized void advance() {
        done++;
    }

    synchronized void show() {
        if (timer != null && !isClosed) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            console.status("solving: " + (total > 1 ? done + " of " + total + " done, " : "") + seconds + " s");
        }
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        if (timer != null) {
            timer.cancel();
            console.status("");
        }
    }
}
