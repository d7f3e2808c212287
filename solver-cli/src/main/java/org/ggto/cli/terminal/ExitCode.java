package org.ggto.cli.terminal;

/** What a run tells the shell. */
public final class ExitCode {
    public static final int OK = 0;

    /** A fault of ggto itself. */
    public static final int INTERNAL = 1;

    /** The command line is wrong. */
    public static final int USAGE = 2;

    /** An input cannot be used. */
    public static final int INPUT = 3;

    /** A batch or a download finished, but some station-days or files failed. */
    public static final int PARTIAL = 4;

    /** The machine is in the way: a result cannot be written, or memory ran out. */
    public static final int RESOURCES = 5;

    private ExitCode() {}
}
