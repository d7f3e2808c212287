package org.ggto.batch;

import java.util.Map;
import java.util.Optional;
import org.ggto.Solution;
import org.ggto.batch.receipt.SignalSet;
import org.ggto.gnss.TimeSpan;
import org.ggto.observation.Receiver;
import org.ggto.output.OutputSink;
import org.ggto.recording.Recording;

/** What is done to each recording of a batch. Safe across threads. */
public interface StationSolver {
    /** Solves a span of a recording, with these signals where it has them, and writes its files. */
    Solution solve(Recording recording, TimeSpan span, Optional<SignalSet> signals, OutputSink files);

    /** By name, all the settings that bear on a receiver's files. None holds a path. */
    Map<String, String> settings(Receiver receiver, TimeSpan span);

    /** Whether damage fails a station-day. */
    boolean strict();

    /** The laboratories that the user knows to be calibrated, each with its uncertainty in seconds. */
    default Map<String, Double> vouched() {
        return Map.of();
    }

    /** What the user asked for. */
    TimeSpan span();
}
