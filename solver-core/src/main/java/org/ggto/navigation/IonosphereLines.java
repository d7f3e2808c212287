package org.ggto.navigation;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;
import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.model.atmosphere.IonosphereCoefficients;

/** Collects the ionosphere coefficients under one header: those of the header itself and of RINEX 4 ION records. */
final class IonosphereLines {
    private static final int WIDTH = 12;

    /** A little over the most that each message field holds: α0 to α3 and β0 to β3, and Galileo's three. */
    private static final double[] KLOBUCHAR_LIMITS = {1.2e-7, 1e-6, 8e-6, 8e-6, 2.7e5, 2.2e6, 8.5e6, 8.5e6};

    private static final double[] NEQUICK_LIMITS = {512, 4.1, 0.26};

    /** Header sets by system letter and hour mark. A half that has not come yet is NaN. */
    private final Map<String, double[]> headerSets = new TreeMap<>();

    private final List<IonosphereCoefficients> records = new ArrayList<>();

    void commentLine(String line) {
        if (line.startsWith(IonosphereCoefficients.NONE_COMMENT)) {
            records.add(IonosphereCoefficients.NONE);
        }
    }

    /** RINEX 2's ION ALPHA or ION BETA. */
    void version2Line(String line, long number, boolean beta) throws DamagedRecord {
        read(line, number, 2, "GA", beta ? 4 : 0);
    }

    /** An IONOSPHERIC CORR line. From RINEX 3.04 a letter may mark the hour of the day in which it was sent. */
    void correctionLine(String line, long number) throws DamagedRecord {
        int kind = List.of("GPS", "QZS", "BDS", "GAL").indexOf(line.substring(0, 3));
        if (kind >= 0) {
            char mark = line.length() > 55 && line.charAt(53) == ' ' && line.charAt(55) == ' ' ? line.charAt(54) : ' ';
            String key = "GJCE".charAt(kind) + (mark >= 'A' && mark <= 'X' ? String.valueOf(mark) : "A");
            read(line, number, 5, key, kind < 3 && line.charAt(3) == 'B' ? 4 : 0);
        }
    }

    /** The lines after a RINEX 4 ION line. Other models than Klobuchar's and NeQuick-G are passed over. */
    void record(Constellation system, String type, RecordFields lines) throws DamagedRecord {
        boolean galileo = system == Constellation.GALILEO;
        if (system == Constellation.GLONASS
                || (system == Constellation.BEIDOU && !type.startsWith("D1D2"))
                || type.endsWith("JAPN")) {
            return;
        }
        if (lines.count() < (galileo ? 1 : 3)) {
            throw lines.damage(0, "the ION record is cut short");
        }
        double[] limits = limits(galileo);
        double[] values = new double[limits.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = lines.orZero((i + 1) / 4, (i + 1) % 4, "an ionosphere coefficient", limits[i]);
        }
        boolean japanOnly = system == Constellation.QZSS && lines.optional(2, 1, "the region") == 1;
        GpsTime sent = GpsTime.ofCalendar(lines.epoch());
        if (!japanOnly && usable(values)) {
            records.add(new IonosphereCoefficients(system, sent, values));
        }
    }

    /** A header has no date, so its sets are dated by the ephemerides under it: from their day, or their first. */
    List<IonosphereCoefficients> build(Optional<EpochSpan> span) {
        List<IonosphereCoefficients> sets = new ArrayList<>(records);
        long middle = span.isPresent() ? span.get().middle().nanoseconds() : 0;
        long first = span.isPresent() ? span.get().first().nanoseconds() : 0;
        long midnight = middle - Math.floorMod(middle, NANOS_PER_DAY);
        for (Map.Entry<String, double[]> set : headerSets.entrySet()) {
            if (usable(set.getValue())) {
                long from = Math.max(first, midnight + (set.getKey().charAt(1) - 'A') * NANOS_PER_HOUR);
                Constellation system =
                        Constellation.ofLetter(set.getKey().charAt(0)).orElseThrow();
                sets.add(new IonosphereCoefficients(system, new GpsTime(from), set.getValue()));
            }
        }
        return sets;
    }

    private void read(String line, long number, int column, String key, int offset) throws DamagedRecord {
        double[] limits = limits(key.charAt(0) == 'E');
        byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
        double[] values = new double[Math.min(4, limits.length)];
        for (int i = 0; i < values.length; i++) {
            double value = new FortranNumber().parse(bytes, column + i * WIDTH, WIDTH, bytes.length);
            values[i] = value == FortranNumber.BLANK ? 0 : value;
            if (!(Math.abs(values[i]) <= limits[offset + i])) {
                throw new DamagedRecord(number, "ionosphere coefficient " + i + " is unreadable or out of range");
            }
        }
        double[] set = headerSets.get(key);
        if (set == null) {
            set = new double[limits.length];
            Arrays.fill(set, Double.NaN);
            headerSets.put(key, set);
        }
        System.arraycopy(values, 0, set, offset, values.length);
    }

    private static double[] limits(boolean galileo) {
        return galileo ? NEQUICK_LIMITS : KLOBUCHAR_LIMITS;
    }

    /** Writers that have received no coefficients put zeros. */
    private static boolean usable(double[] values) {
        double size = 0;
        for (double value : values) {
            size += Math.abs(value);
        }
        return size > 0;
    }
}
