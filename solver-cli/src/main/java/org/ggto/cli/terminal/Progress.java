package org.ggto.cli.terminal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.ggto.measurement.ProgressListener;

/**
 * One line that says what a long run is doing and how long that will take. It shows only on a terminal, and only once
 * the run has lasted two seconds. Close it before printing results. Safe across threads, and cheap enough for every
 * epoch.
 *
 * <pre>{@code
 * try (Progress progress = Progress.start(out, "Reading")) {
 *     ...
 *     progress.stage("Solving", epochs);
 *     for (...) { progress.advance(); }
 * }
 * }</pre>
 */
public final class Progress implements ProgressListener, AutoCloseable {
    private static final long SECOND = 1_000_000_000L;
    private static final long SILENT_FOR = 2 * SECOND;
    private static final long REDRAW_EVERY = SECOND / 5;
    private static final int BAR = 24;

    private final PrintWriter out;
    private final boolean shown;
    private final LongSupplier clock;
    private final long started;
    private String stage;
    private long total;
    private long done;
    private long skipped;
    private long workingSince;
    private int drawn;
    private boolean closed;

    /** The clock counts nanoseconds. Nothing is drawn but by {@link #draw}. */
    Progress(PrintWriter out, String stage, boolean shown, LongSupplier clock) {
        this.out = out;
        this.stage = stage;
        this.shown = shown;
        this.clock = clock;
        started = clock.getAsLong();
        workingSince = started;
    }

    /** Begins with a stage of unknown length, such as "Reading". */
    public static Progress start(PrintWriter out, String stage) {
        Progress progress = new Progress(out, stage, onTerminal(), System::nanoTime);
        if (progress.shown) {
            Thread painter = new Thread(progress::paint, "progress");
            painter.setDaemon(true);
            painter.start();
        }
        return progress;
    }

    /** From Java 22 there may be a console without a terminal, and a method, unknown to Java 17, tells them apart. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Whether there is a terminal to show it on. */
    public boolean shown() {
        return shown;
    }

    @Override
    public synchronized void stage(String name, long steps) {
        stage = name;
        total = steps;
        done = 0;
        skipped = 0;
        workingSince = clock.getAsLong();
    }

    @Override
    public synchronized void advance() {
        done++;
    }

    /** So many of so many steps are done, for work that keeps its own count. */
    public synchronized void update(long stepsDone, long steps) {
        done = stepsDone;
        total = steps;
    }

    /** One more step needed no work, and so says nothing of the pace to come. */
    public synchronized void skip() {
        if (done++ == skipped++) {
            workingSince = clock.getAsLong();
        }
    }

    /** Makes room for lines that are to stay on the screen, and prints them. */
    public synchronized void above(Runnable printing) {
        erase();
        printing.run();
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
    }

    private void paint() {
        while (draw()) {
            LockSupport.parkNanos(REDRAW_EVERY);
        }
    }

    /** Returns whether the run goes on. */
    synchronized boolean draw() {
        long now = clock.getAsLong();
        if (!closed && now - started >= SILENT_FOR) {
            String line = line(now);
            out.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            out.flush();
            drawn = line.length();
        }
        return !closed;
    }

    private String line(long now) {
        if (total <= 0) {
            return stage + (done > 0 ? ": " + done : "") + ", " + duration(now - started) + " so far";
        }
        long reached = Math.min(done, total);
        int filled = (int) (BAR * reached / total);
        String bar = stage + " [" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + reached + "/" + total;
        if (reached == total || done <= skipped) {
            return bar + ", " + duration(now - started) + " so far";
        }
        double pace = (double) (now - workingSince) / (done - skipped);
        return bar + ", " + duration(Math.round(pace * (total - done))) + " left";
    }

    private static String duration(long nanoseconds) {
        long seconds = (nanoseconds + SECOND / 2) / SECOND;
        if (seconds >= 3600) {
            return seconds / 3600 + " h " + seconds % 3600 / 60 + " min";
        }
        return seconds >= 60 ? seconds / 60 + " min " + seconds % 60 + " s" : seconds + " s";
    }

    private void erase() {
        if (drawn > 0) {
            out.print("\r" + " ".repeat(drawn) + "\r");
            out.flush();
            drawn = 0;
        }
    }
}
