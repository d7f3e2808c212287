package org.ggto.cli.terminal;

import java.util.concurrent.CountDownLatch;

/** Turns Ctrl-C or a termination signal into a request to stop, and keeps Java alive until the command has finished. */
public final class CtrlC implements AutoCloseable {
    /** Milliseconds for the command's last message, once it has finished. */
    private static final long LAST_WORDS = 2000;

    private static volatile boolean pressed;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook;

    /** {@code stop} is run on another thread. */
    public CtrlC(Runnable stop) {
        Thread command = Thread.currentThread();
        hook = new Thread(() -> {
            pressed = true;
            stop.run();
            try {
                finished.await();
                command.join(LAST_WORDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Ends the program. Once a signal has begun the shutdown, only halting can still set the exit code. */
    public static void exit(int code) {
        if (pressed) {
            Runtime.getRuntime().halt(code);
        }
        System.exit(code);
    }

    @Override
    public void close() {
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been released.
        }
    }
}
