package org.ggto.grading;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/**
 * One hour of an offset that is estimated from many witnesses. Seconds.
 *
 * @param start when the hour begins
 * @param offset the hour's mean
 * @param sigma of the hour against the others, without the level's uncertainty
 * @param stations how many receivers and laboratories contributed
 * @param centres how many precise products did
 * @param outliers how many of the stations disagreed with the rest and were all but left out
 * @param part counts, from 1, the stretches that no station links; each has a level of its own
 * @param level what fixes the level
 * @param levelSigma the level's uncertainty, if it is {@linkplain Level#isCalibrated() calibrated}
 * @param dailySigma the part of {@code sigma} that is common to the day: the error of its precise products' level
 */
public record OffsetHour(
        GpsTime start,
        double offset,
        double sigma,
        int stations,
        int centres,
        int outliers,
        int part,
        Level level,
        OptionalDouble levelSigma,
        double dailySigma) {
    @Internal
    public OffsetHour {}

    /** The rest of {@code sigma}, which alone counts between the hours of one day. */
    @Internal
    public double sigmaWithinDay() {
        return Math.sqrt(Math.max(0, sigma * sigma - dailySigma * dailySigma));
    }

    /** Of some indices into a series, those whose hours have the best level among them. Only such hours are graded together. */
    @Internal
    public static int[] ofBestLevel(List<OffsetHour> series, int[] indices) {
        Level best = Collections.min(
                Arrays.stream(indices).mapToObj(at -> series.get(at).level).toList());
        return Arrays.stream(indices).filter(at -> series.get(at).level == best).toArray();
    }
}
