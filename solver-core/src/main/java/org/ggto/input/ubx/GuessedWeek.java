package org.ggto.input.ubx;

import java.io.IOException;
import java.io.InputStream;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;

/**
 * A satellite tells the second of the week every few seconds, but the week only every half minute. A receiver that has
 * just started may measure in between, with the week of its memory or its firmware.
 */
public final class GuessedWeek {
    /** Seconds from a log's first measurement within which a change of the week is looked for. */
    private static final double START = 120;

    private GuessedWeek() {}

    /** The byte of the epoch at which the week last changed while the second ran on; 0 if it did not. */
    public static long endsAt(InputFile log) {
        try (InputStream in = Unpacker.open(log)) {
            UbxFrames frames = new UbxFrames(in);
            long end = 0;
            int week = 0;
            double firstSecond = Double.NaN;
            while (frames.nextSound()) {
                MeasurementFrame epoch = MeasurementFrame.ofDatedEpoch(frames);
                if (epoch == null) {
                    continue;
                }
                double second = epoch.second(frames);
                firstSecond = Double.isNaN(firstSecond) ? second : firstSecond;
                if (!(Math.abs(second - firstSecond) <= START)) {
                    break;
                }
                end = week != 0 && epoch.week(frames) != week ? frames.position() : end;
                week = epoch.week(frames);
            }
            return end;
        } catch (IOException e) {
            throw InputException.of(log.name(), e);
        }
    }
}
