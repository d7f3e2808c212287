package org.ggto.input.table;

import static org.ggto.input.table.Column.CORRECTED_RANGE;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.TextTable.Row;

/** Gathers the rows of a {@link RangeTable}, from tables or from another format's reader, and checks each. */
public final class RangeTableReader {
    private static final List<String> REQUIRED =
            List.of(CORRECTED_RANGE.heading, Column.X.heading, Column.Y.heading, Column.Z.heading);
    private static final Set<Column> NUMBERS = EnumSet.range(Column.PSEUDORANGE, Column.BROADCAST_SIGMA);
    /** Metres from the Earth's centre: from Galileo's two eccentric orbits to QZSS's apogee, with room. */
    private static final double LOWEST_ORBIT = 2e7;

    private static final double HIGHEST_ORBIT = 5e7;
    /** Metres by which rounding may part a corrected range from the sum that it stands for. */
    private static final double ROUNDING = 0.01;
    /** Hertz: GLONASS's channels lie within 4 MHz of their band's centre, and other bands 14 MHz or more apart. */
    private static final double BAND_WIDTH = 5e6;

    public final SatelliteRows rows = new SatelliteRows();
    private final Diagnostics notes;
    /** Of every row, usable or not: an epoch without a range is still one that a filter bridges. */
    private final LongStream.Builder tags = LongStream.builder();

    private final Map<Constellation, String> offsetSignals = new EnumMap<>(Constellation.class);

    /** What is left out or assumed goes to {@code notes}. */
    public RangeTableReader(Diagnostics notes) {
        this.notes = notes;
    }

    /** Whether the start of a file has the header of such a table, or one that was meant to be. */
    public static boolean recognises(String head) {
        return Header.isIn(head, CORRECTED_RANGE, Column.X);
    }

    /** Adds a table's rows. */
    public void read(InputFile file) {
        Header header = Header.scan(file, REQUIRED, NUMBERS, this::add);
        if (header.has(Column.NLOS.heading) || header.has(Column.SIGMA.heading)) {
            notes.warn(file.name(), "a table's labels count only if it is also given as the labels");
        }
    }

    private void add(Header header, Row row) {
        long time = header.time(row);
        Satellite satellite = header.satellite(row);
        int signal = header.signal(row, false);
        if (satellite == null) {
            notes.tolerated(row.file(), row.line(), "a row of SBAS or NavIC is left out");
            return;
        }
        // The signal that every receiver of the system tracks.
        int usual = satellite.system() == Constellation.BEIDOU
                ? SatelliteRows.signal('2', 'I')
                : SatelliteRows.signal('1', 'C');
        header.copy(
                row,
                rows,
                rows.add(row.file(), row.line(), time, satellite, signal == SatelliteRows.ANY_SIGNAL ? usual : signal));
        String codes = header.offsetSignal(row);
        if (!codes.isEmpty()
                && !offsetSignals
                        .computeIfAbsent(satellite.system(), system -> codes)
                        .equals(codes)) {
            throw row.error(Column.OFFSET_SIGNAL
                    + " differs from that of the system's earlier rows; solve one run's table at a time");
        }
        checkFrequency(rows.size() - 1, signal == SatelliteRows.ANY_SIGNAL);
        checkLast();
    }

    /** Checks the row last added to {@link #rows}, and takes out what cannot be used. */
    public void checkLast() {
        int row = rows.size() - 1;
        tags.add(rows.time(row));
        double radius = norm(row, Column.X, Column.Y, Column.Z);
        if (Double.isNaN(radius + rows.get(row, CORRECTED_RANGE))) {
            note(
                    row,
                    "a row without a corrected range or a satellite's position, as where there was no ephemeris, is left out");
            rows.removeLast();
            return;
        } else if (radius < LOWEST_ORBIT || radius > HIGHEST_ORBIT) {
            throw rows.error(
                    row,
                    "the satellite is " + Math.round(radius / 1e3)
                            + " km from the Earth's centre, where no navigation satellite is; give Earth-fixed metres");
        }
        if (Math.abs(RangeTable.pseudorange(rows, row) - rows.get(row, Column.PSEUDORANGE)) > ROUNDING
                && hasAllCorrections(row)) {
            note(
                    row,
                    CORRECTED_RANGE.heading + " is not " + Column.PSEUDORANGE.heading
                            + " with the corrections beside it; the corrected range is used");
        }
        if (rows.satellite(row).system() == Constellation.GLONASS && isAbsent(row, Column.FREQUENCY)) {
            drop(row, Column.DOPPLER, "GLONASS's " + Column.FREQUENCY.heading);
            drop(row, Column.PHASE, "GLONASS's " + Column.FREQUENCY.heading);
        }
        if (Double.isNaN(norm(row, Column.VELOCITY_X, Column.VELOCITY_Y, Column.VELOCITY_Z))) {
            drop(row, Column.DOPPLER, "the satellite's velocity");
        }
        // A phase is as measured, so it can only smooth a range whose corrections can be put back.
        if (isAbsent(row, Column.SATELLITE_CLOCK) || !rows.has(Column.TROPOSPHERE)) {
            drop(row, Column.PHASE, Column.SATELLITE_CLOCK.heading + " and " + Column.TROPOSPHERE.heading);
        }
    }

    /** The table of all rows so far, named after its first file. One without a range is an {@link InputException}. */
    public RangeTable finish(InputFile first, String format) {
        if (rows.size() == 0) {
            List<String> causes = notes.warnings();
            throw new InputException(
                    first.name(),
                    "the table has no usable range"
                            + (causes.isEmpty() ? "" : " (" + causes.get(causes.size() - 1) + ")"));
        }
        rows.sort();
        rows.keep(
                IntStream.range(0, rows.size()).filter(row -> !isRepeated(row)).toArray());
        return new RangeTable(
                first, format, rows, tags.build().sorted().distinct().toArray(), offsetSignals);
    }

    private boolean isRepeated(int row) {
        if (!rows.repeatsKey(row)) {
            return false;
        } else if (rows.get(row, CORRECTED_RANGE) != rows.get(row - 1, CORRECTED_RANGE)) {
            String other = rows.file(row).equals(rows.file(row - 1)) ? "line " : rows.file(row - 1) + ":";
            throw rows.error(
                    row,
                    rows.satellite(row) + " has another range at this time in " + other + rows.line(row - 1)
                            + "; if they are of two signals, name those in a column " + Column.SIGNAL
                            + ", and otherwise check that " + Column.SECONDS + " has all its decimals");
        }
        note(row, "a repeated row is left out");
        return true;
    }

    /** A Doppler or a phase on another carrier than the signal's would be scaled wrongly. */
    private void checkFrequency(int row, boolean signalAssumed) {
        double frequency = rows.get(row, Column.FREQUENCY);
        String type = SatelliteRows.type('C', rows.signal(row));
        Constellation system = rows.satellite(row).system();
        Band band = system == Constellation.GLONASS
                ? (type.charAt(1) == '1' ? Band.G1 : Band.G2)
                : system == Constellation.BEIDOU ? Band.B1I : Band.L1;
        if (band.digit() == type.charAt(1) && Math.abs(frequency - band.frequency(0)) > BAND_WIDTH) {
            throw rows.error(
                    row,
                    Column.FREQUENCY.heading + " is not that of " + system.displayName() + "'s " + type
                            + (signalAssumed ? "; name the signal in a column " + Column.SIGNAL : ""));
        }
    }

    private boolean hasAllCorrections(int row) {
        return !isAbsent(row, Column.SATELLITE_CLOCK)
                && !isAbsent(row, Column.GROUP_DELAY)
                && !isAbsent(row, Column.IONOSPHERE)
                && !isAbsent(row, Column.TROPOSPHERE);
    }

    private void drop(int row, Column column, String needed) {
        if (!isAbsent(row, column)) {
            note(row, column.heading + " is not used without " + needed);
            rows.set(row, column, Double.NaN);
        }
    }

    private double norm(int row, Column x, Column y, Column z) {
        return Math.sqrt(Math.pow(rows.get(row, x), 2) + Math.pow(rows.get(row, y), 2) + Math.pow(rows.get(row, z), 2));
    }

    private boolean isAbsent(int row, Column column) {
        return Double.isNaN(rows.get(row, column));
    }

    private void note(int row, String cause) {
        notes.tolerated(rows.file(row), rows.line(row), cause);
    }
}
