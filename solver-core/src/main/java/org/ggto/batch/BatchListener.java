package org.ggto.batch;

import java.util.Optional;
import org.ggto.batch.receipt.Receipt;
import org.ggto.output.OutputSink;

/** Follows a batch. It is called on the thread that runs the batch. */
public interface BatchListener {
    /** The survey has looked at so many files. */
    void surveyed(long files);

    /** Something that looks like an input, but like no station's observations, cannot be read. */
    void unreadable(String message);

    /** The survey is done. */
    void planned(long stationDays);

    /** A station-day has ended, with a receipt if it is ok. They come in the index's order. */
    void finished(Outcome outcome, Optional<Receipt> receipt);

    /**
     * The days of so many receivers did not all take the same signals. Every station-day is now reported once more,
     * and those that differed are solved again.
     */
    void aligningSignals(int receivers);

    /** Everything is known. The listener may add {@code report.html} and figures to the files that are about to appear. */
    void concluded(BatchResult result, OutputSink files);
}
