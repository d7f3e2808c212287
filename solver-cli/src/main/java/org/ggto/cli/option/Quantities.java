package org.ggto.cli.option;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import picocli.CommandLine.TypeConversionException;

/** Reads flag values that have parts or units. A fault is a {@link UsageException} that names the flag. */
public final class Quantities {
    private Quantities() {}

    /** As many numbers as {@code form} has parts between commas. */
    public static double[] numbers(String flag, String text, String form) {
        String[] parts = text.split(",", -1);
        if (parts.length != form.split(",", -1).length) {
            throw new UsageException(flag + ": '" + text + "' is not " + form);
        }
        return Stream.of(parts)
                .mapToDouble(part -> named(flag, () -> Values.number(part)))
                .toArray();
    }

    /** From degrees and metres. */
    public static Geodetic place(String flag, String text) {
        double[] parts = numbers(flag, text, "LAT,LON,HEIGHT");
        return new Geodetic(Math.toRadians(parts[0]), Math.toRadians(parts[1]), parts[2]);
    }

    /** From one RINEX letter. */
    public static Constellation system(String flag, String letter) {
        return systems(flag, letter).iterator().next();
    }

    /** From RINEX letters. */
    public static Set<Constellation> systems(String flag, String text) {
        return named(flag, () -> Values.systems(text));
    }

    /** Seconds, from a number that may end in s, m, h or d. */
    public static double seconds(String flag, String text) {
        int unit = text.isEmpty() ? -1 : "smhd".indexOf(text.charAt(text.length() - 1));
        try {
            return unit < 0
                    ? Values.number(text)
                    : Values.number(text.substring(0, text.length() - 1)) * new int[] {1, 60, 3600, 86_400}[unit];
        } catch (TypeConversionException e) {
            throw new UsageException(flag + ": '" + text + "' is not a span such as 90s, 20m, 2h or 3d");
        }
    }

    /** A GPS time, or a span after {@code start}. */
    public static GpsTime instant(String flag, String text, GpsTime start) {
        if (text.matches("\\d\\d?:\\d\\d")) {
            throw new UsageException(
                    flag + ": write '" + text + "' with its date, or as a span from the start such as 12h");
        }
        return text.contains(":") || text.indexOf('-') > 0
                ? named(flag, () -> GpsTime.parse(text))
                : start.plusSeconds(Math.max(-1e9, Math.min(1e9, seconds(flag, text))));
    }

    public static <T> T named(String flag, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (TypeConversionException | IllegalArgumentException e) {
            throw new UsageException(flag + ": " + e.getMessage());
        }
    }
}
