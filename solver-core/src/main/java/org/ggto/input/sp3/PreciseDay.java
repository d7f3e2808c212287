package org.ggto.input.sp3;

import java.util.Arrays;
import java.util.Set;
import java.util.SortedMap;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;

/**
 * What one precise product says of one day of GPS time.
 *
 * @param agency the analysis centre, as the header names it
 * @param timeSystem the one in which the header says that the epochs are written, such as {@code GPS}
 * @param times the epochs in order, as {@link GpsTime#nanoseconds()}
 * @param satellites those that have a measured clock at some epoch
 * @param listedSystems those of which the file has records, with or without a clock
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PreciseDay(
        String agency,
        String timeSystem,
        long[] times,
        SortedMap<Satellite, PreciseDay.Series> satellites,
        Set<Constellation> listedSystems) {

    /** One satellite's values at the day's epochs, NaN where it has none. */
    public static final class Series {
        /** The satellite's clock minus the product's time scale, in seconds, without the periodic relativistic term. */
        public final double[] clock;

        /** From the Earth's centre, in metres. */
        public final double[] radius;

        private final Ecef[] positions;

        Series(int epochs) {
            clock = new double[epochs];
            radius = new double[epochs];
            positions = new Ecef[epochs];
            Arrays.fill(positions, new Ecef(0, 0, 0));
            Arrays.fill(clock, Double.NaN);
            Arrays.fill(radius, Double.NaN);
        }

        /** Of the centre of mass, at an epoch that has a clock. */
        public Ecef position(int epoch) {
            return positions[epoch];
        }

        void set(int epoch, Sp3Scan.Sample sample) {
            clock[epoch] = sample.clock();
            radius[epoch] = sample.position().norm();
            positions[epoch] = sample.position();
        }
    }
}
