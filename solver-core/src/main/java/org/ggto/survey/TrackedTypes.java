package org.ggto.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.measurement.signal.SignalPreferences;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.observation.Epoch;

/** How often one system's satellites have each observation type. A header declares many types that stay blank. */
final class TrackedTypes {
    /** With fewer satellites, that most of them lack a signal is chance. */
    private static final int FEWEST_TO_LOSE_A_SIGNAL = 4;

    private static final long HALF_HOUR = 1_800_000_000_000L;

    final Constellation system;
    final SignalLabels declared;
    final PossibleRanges ranges = new PossibleRanges();
    final CarrierMeter carriers = new CarrierMeter();
    final DopplerSign doppler;

    /** What the recording calls each type. */
    final Map<String, String> labels;

    /** A type's place here is its bit in a set of types. The pseudoranges come first. */
    final List<String> types = new ArrayList<>();

    private final List<Sightings> satellites = new ArrayList<>();
    private final int[] epochsWithout = new int[Long.SIZE];
    private final int[] inEpoch = new int[Long.SIZE];
    private int[] bitOfColumn = new int[0];
    private List<Band> bands;
    private long codes;
    private int rowsInEpoch;
    private boolean everScarce;

    /** One satellite's records, counted by the set of types that they hold. */
    static final class Sightings {
        final Satellite satellite;

        /** An instant at which it was tracked, with an ephemeris if it ever had one. */
        long time;

        /** The last instant at which it was tracked. */
        long last;

        /** The columns of its last record, and their types, which seldom change. */
        private long columns;

        private long set;

        private long[] sets = new long[4];
        private int[] counts = new int[4];
        private int size;
        private boolean usable = true;

        private Sightings(Satellite satellite) {
            this.satellite = satellite;
        }

        private void add(long tag) {
            time = size == 0 ? tag : time;
            last = tag;
            int at = 0;
            while (at < size && sets[at] != set) {
                at++;
            }
            if (at == sets.length) {
                sets = Arrays.copyOf(sets, 2 * at);
                counts = Arrays.copyOf(counts, 2 * at);
            }
            size = Math.max(size, at + 1);
            sets[at] = set;
            counts[at]++;
        }

        private int count(long all, long any) {
            int count = 0;
            for (int at = 0; at < size; at++) {
                count += (sets[at] & all) == all && (sets[at] & any) != 0 ? counts[at] : 0;
            }
            return count;
        }
    }

    /** Takes, of the declared types, those that the solver would choose and those that were asked for by name. */
    TrackedTypes(Constellation system, SignalLabels declared, List<String> named) {
        this.system = system;
        this.declared = declared;
        doppler = new DopplerSign(system);
        labels = Map.copyOf(declared.labels);
        bands = SignalPreferences.bands(system);
        for (char kind : "CLDS".toCharArray()) {
            for (String type : declared.labels.keySet()) {
                Band band = SignalPreferences.bandOf(system, type);
                if (band != null
                        && type.charAt(0) == kind
                        && types.size() < Long.SIZE
                        && (named.contains(type)
                                || SignalPreferences.modes(band, false).indexOf(type.charAt(2)) >= 0)) {
                    codes |= kind == 'C' ? 1L << types.size() : 0;
                    types.add(type);
                }
            }
        }
        for (int number = 1; number <= Satellite.MAX_NUMBER; number++) {
            satellites.add(new Sightings(Satellite.of(system, number)));
        }
    }

    /** Says which types the columns of the epochs to come hold. */
    void expect(List<String> columns) {
        ranges.expect(columns);
        doppler.expect(columns);
        carriers.expect(columns);
        for (Sightings seen : satellites) {
            seen.columns = 0;
            seen.set = 0;
        }
        bitOfColumn = new int[columns.size()];
        for (int column = 0; column < bitOfColumn.length; column++) {
            bitOfColumn[column] = types.indexOf(columns.get(column));
        }
    }

    void add(Epoch epoch, int row) {
        if (ranges.rejects(epoch, row)) {
            return;
        }
        doppler.add(epoch, row);
        carriers.add(epoch, row);
        long present = epoch.present(row, bitOfColumn.length);
        Sightings seen = satellites.get(epoch.satellite(row).number() - 1);
        if (present != seen.columns) {
            seen.columns = present;
            seen.set = 0;
            for (int column = 0; column < bitOfColumn.length; column++) {
                seen.set |= (present >>> column & 1) << bitOfColumn[column];
            }
        }
        if ((seen.set & codes) != 0) {
            rowsInEpoch++;
            seen.add(epoch.time());
            // The pseudoranges have the lowest bits.
            int bit = 0;
            for (long left = seen.set & codes; left != 0; left >>>= 1) {
                inEpoch[bit++] += (int) (left & 1);
            }
        }
    }

    void endEpoch() {
        for (int bit = 0; codes >>> bit != 0 && bit < Long.SIZE; bit++) {
            epochsWithout[bit] += rowsInEpoch >= FEWEST_TO_LOSE_A_SIGNAL && 2 * inEpoch[bit] < rowsInEpoch ? 1 : 0;
            inEpoch[bit] = 0;
        }
        everScarce |= rowsInEpoch <= FEWEST_TO_LOSE_A_SIGNAL;
        rowsInEpoch = 0;
    }

    /** From now on, counts only the satellites that have an ephemeris at some time when they are tracked, or need none. */
    void keepUsable(Ephemerides ephemerides, boolean needless, Set<Satellite> excluded) {
        for (Sightings seen : satellites) {
            seen.usable = false;
            long step = Math.max(HALF_HOUR, (seen.last - seen.time) / 1000);
            for (long time = seen.time; seen.size > 0 && !seen.usable && time < seen.last + step; time += step) {
                if (!excluded.contains(seen.satellite)
                        && (needless || ephemerides.select(seen.satellite, Math.min(time, seen.last)) != null)) {
                    seen.usable = true;
                    seen.time = Math.min(time, seen.last);
                }
            }
        }
        if (system == Constellation.GALILEO && !hasFnav(ephemerides)) {
            bands = List.of(Band.E1, Band.E5B, Band.E5A);
        }
    }

    /** The system's bands, the most suitable first. */
    List<Band> bands() {
        return bands;
    }

    /**
     * Galileo's F/NAV clock is that of E1 with E5a, and its I/NAV clock that of E1 with E5b. The other pair also needs
     * two broadcast group delays, and has their errors. So E5a comes first only with F/NAV.
     */
    private boolean hasFnav(Ephemerides ephemerides) {
        int usable = 0;
        int fnav = 0;
        for (Sightings seen : satellites) {
            Ephemeris used =
                    seen.usable ? ephemerides.select(seen.satellite, seen.time, new Signal(Band.E5A, 'Q'), null) : null;
            usable += used == null ? 0 : 1;
            fnav += used != null && used.message() == NavigationMessage.GALILEO_FNAV ? 1 : 0;
        }
        return 4 * fnav >= usable;
    }

    /** The satellites that have any pseudorange, usable or not. */
    List<Satellite> observed() {
        List<Satellite> observed = new ArrayList<>();
        for (Sightings seen : satellites) {
            if (seen.size > 0) {
                observed.add(seen.satellite);
            }
        }
        return observed;
    }

    /** How many records of usable satellites hold all these types; with none named, any pseudorange. */
    int count(String... wanted) {
        long set = 0;
        for (String type : wanted) {
            if (!types.contains(type)) {
                return 0;
            }
            set |= 1L << types.indexOf(type);
        }
        int count = 0;
        for (Sightings seen : satellites) {
            count += seen.usable ? seen.count(set, codes) : 0;
        }
        return count;
    }

    /** {@link #count} as a share of all the usable satellites' records. */
    double share(String... wanted) {
        return count(wanted) / Math.max(1.0, count());
    }

    /** The usable satellites that have this type. */
    List<Sightings> sending(String type) {
        List<Sightings> sending = new ArrayList<>();
        for (Sightings seen : satellites) {
            if (seen.usable && types.contains(type) && seen.count(1L << types.indexOf(type), codes) > 0) {
                sending.add(seen);
            }
        }
        return sending;
    }

    /** Whether there is an epoch with too few of this system's satellites to be sure of a fix. */
    boolean isEverScarce() {
        return everScarce;
    }

    /** Whether there is an epoch in which most satellites lack this pseudorange. */
    boolean isEverLost(String code) {
        return epochsWithout[types.indexOf(code)] > 0;
    }
}
