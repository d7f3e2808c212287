package org.ggto.observation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Physics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.statistics.Median;

/** Tells from their measurements whether two epochs can be of one receiver. Both have the same columns. */
@Internal
public final class OneReceiver {
    /** Metres by which a header's position, or a range among buildings, is commonly off. */
    public static final double SAME_PLACE = 100;

    /** Metres by which two exports of one range may differ through rounding. Two receivers' noise differs by more. */
    private static final double ROUNDING = 0.02;

    /** Metres by which they may differ through carrier smoothing, which leaves the phases as they are. */
    private static final double SMOOTHING = 30;

    /** Cycles by which two exports of one phase may differ, beside the quarters that converters shift it by. */
    private static final double PHASE_ROUNDING = 0.0015;

    /** So many satellites outvote a damaged one. */
    private static final int FEWEST = 3;

    /** What two epochs of one moment show. */
    public enum Likeness {
        SAME,
        DIFFERENT,
        /** They share no range. */
        UNKNOWN
    }

    private final Map<Constellation, List<String>> columns;
    private final Median ranges = new Median(64);
    private final Median phases = new Median(64);

    public OneReceiver(Map<Constellation, List<String>> columns) {
        this.columns = columns;
    }

    /** The error for a file that does not belong with the others, with the remedies. */
    public static InputException refusal(String file, String cause) {
        return new InputException(
                file,
                Message.of(
                        cause + "; solve one receiver at a time, give the other as ", Setting.BASE, ", or use batch"));
    }

    /** The metres between the places that two headers state; 0 unless both state one. */
    public static double distance(Receiver one, Receiver other) {
        Optional<Ecef> from = one.approximatePosition();
        Optional<Ecef> to = other.approximatePosition();
        return from.isPresent() && to.isPresent() ? to.get().minus(from.get()).norm() : 0;
    }

    /** An export may correct the receiver's clock, which moves the tag and every range alike, so that is allowed for. */
    public Likeness compare(Epoch one, Epoch other) {
        double clock = (other.time() - one.time()) * 1e-9 * Physics.SPEED_OF_LIGHT;
        Likeness likeness = Likeness.UNKNOWN;
        for (int i = 0; i < Constellation.ALL.size(); i++) {
            gather(Constellation.ALL.get(i), one, other, clock);
            if (ranges.size() > 0) {
                boolean samePhases = phases.size() > 0 && phases.upper() < PHASE_ROUNDING;
                // RINEX rounds a time tag to 100 ns, so ranges that were corrected for the clock get the wider
                // tolerance too.
                if (ranges.lower() > (samePhases || clock != 0 ? SMOOTHING : ROUNDING)) {
                    return Likeness.DIFFERENT;
                }
                likeness = Likeness.SAME;
            }
        }
        return likeness;
    }

    /**
     * Roughly how far the antenna is, at the second epoch, from where it was at the first: the scatter of the ranges'
     * changes that the first's Dopplers and a common clock leave. NaN if too few satellites have what that takes.
     */
    public double displacement(Epoch one, Epoch other) {
        double seconds = (other.time() - one.time()) * 1e-9;
        double[] changes = new double[one.size()];
        ranges.clear();
        for (int row = 0; row < one.size(); row++) {
            changes[row] = unexplainedChange(one, row, other, seconds);
            ranges.add(changes[row]);
        }
        double common = ranges.lower();
        ranges.clear();
        for (double change : changes) {
            // Some receivers step their ranges by whole milliseconds, system by system.
            ranges.add(Math.abs(Math.IEEEremainder(change - common, Physics.LIGHT_MILLISECOND)));
        }
        return ranges.size() > FEWEST ? ranges.upper() : Double.NaN;
    }

    /** On the carriers near 1575 MHz, whose wavelengths differ from that of L1 by 2 % at most. */
    private double unexplainedChange(Epoch one, int row, Epoch other, double seconds) {
        Constellation system = one.satellite(row).system();
        List<String> types = columns.getOrDefault(system, List.of());
        String band = system == Constellation.BEIDOU ? "2" : "1";
        int otherRow = other.rowOf(one.satellite(row));
        double rate =
                seconds == 0 ? 0 : -first(one, row, types, "D" + band) * Physics.SPEED_OF_LIGHT / Physics.L1_FREQUENCY;
        return otherRow < 0
                ? Double.NaN
                : first(other, otherRow, types, "C" + band) - first(one, row, types, "C" + band) - rate * seconds;
    }

    private static double first(Epoch epoch, int row, List<String> types, String prefix) {
        for (int column = 0; column < types.size(); column++) {
            if (types.get(column).startsWith(prefix) && !Double.isNaN(epoch.value(row, column))) {
                return epoch.value(row, column);
            }
        }
        return Double.NaN;
    }

    private void gather(Constellation system, Epoch one, Epoch other, double clock) {
        List<String> types = columns.getOrDefault(system, List.of());
        ranges.clear();
        phases.clear();
        for (int row = 0; row < one.size(); row++) {
            int otherRow = one.satellite(row).system() == system ? other.rowOf(one.satellite(row)) : -1;
            for (int column = 0; otherRow >= 0 && column < types.size(); column++) {
                double difference = other.value(otherRow, column) - one.value(row, column);
                if (types.get(column).startsWith("C")) {
                    ranges.add(Math.abs(difference - clock));
                } else if (types.get(column).startsWith("L")) {
                    phases.add(Math.abs(Math.IEEEremainder(difference, 0.25)));
                }
            }
        }
    }
}
