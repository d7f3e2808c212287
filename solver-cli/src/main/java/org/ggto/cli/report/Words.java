package org.ggto.cli.report;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.ggto.cli.terminal.Terminal;
import org.ggto.comparison.Uncertain;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.offset.OffsetSource;
import org.ggto.offset.TimePair;
import org.ggto.output.TextWriter;

/** Numbers, times and users' text as a page shows them. */
final class Words {
    /** Stands where there is no value. */
    static final String ABSENT = "–";

    /** Standard deviations in half a 95 % interval of a normal distribution. */
    static final double SIGMAS_IN_95 = 1.96;

    private Words() {}

    /** With a true minus sign; {@link #ABSENT} unless finite. */
    static String number(double value, int decimals) {
        return Double.isFinite(value) ? TextWriter.format(value, decimals).replace('-', '−') : ABSENT;
    }

    static String signed(double value, int decimals) {
        return Double.isFinite(value) ? Terminal.signed(value, decimals).replace('-', '−') : ABSENT;
    }

    /** Seconds as signed nanoseconds, without the unit. */
    static String offset(double seconds) {
        return signed(seconds * 1e9, 2);
    }

    /** Seconds as nanoseconds, without the unit. */
    static String spread(double seconds) {
        return number(seconds * 1e9, 2);
    }

    static String offset(OptionalDouble seconds) {
        return offset(seconds.orElse(Double.NaN));
    }

    static String spread(OptionalDouble seconds) {
        return spread(seconds.orElse(Double.NaN));
    }

    /** Seconds as nanoseconds, without the unit. */
    static String uncertain(double seconds, double sigma) {
        return offset(seconds) + " ± " + spread(sigma);
    }

    static String nanoseconds(Uncertain seconds) {
        return uncertain(seconds.value(), seconds.sigma()) + " ns";
    }

    /** A share as a percentage, without the unit. */
    static String percent(double share) {
        return number(100 * share, 1);
    }

    /** A setting, without trailing zeros. */
    static String brief(double value) {
        return TextWriter.brief(value, 3);
    }

    static String count(long value) {
        StringBuilder text = new StringBuilder(Long.toString(value));
        for (int at = text.length() - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** A count with its noun, which takes an s unless there is one. */
    static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Radians as degrees. */
    static String place(double latitude, double longitude, int decimals) {
        return number(Math.abs(Math.toDegrees(latitude)), decimals)
                + (latitude < 0 ? "°\u00a0S, " : "°\u00a0N, ")
                + number(Math.abs(Math.toDegrees(longitude)), decimals)
                + (longitude < 0 ? "°\u00a0W" : "°\u00a0E");
    }

    /** To the nearest second. */
    static String time(GpsTime time) {
        LocalDateTime reading = time.plusSeconds(0.5).toCalendar().withNano(0);
        return reading.toString().replace('T', ' ') + (reading.getSecond() == 0 ? ":00" : "");
    }

    static String span(GpsTime from, GpsTime to) {
        String start = time(from);
        String end = time(to);
        return start + " to " + (end.regionMatches(0, start, 0, 10) ? end.substring(11) : end) + " GPS time";
    }

    /** The name of an offset, which states its sign. */
    static String pair(Constellation system, Constellation reference) {
        return system.displayName() + " − " + reference.displayName();
    }

    static String pair(NetworkSeries series) {
        return pair(series.system(), series.reference());
    }

    static String pair(TimePair pair) {
        return pair.system().displayName() + " − " + pair.reference().displayName();
    }

    /**
     * The one name of a witness. An analysis centre signs its products' headers, and so our CSV files, with one
     * abbreviation, and may begin their file names with another.
     */
    static String witness(String name) {
        return switch (name) {
            case "AIUB" -> "AIUB (COD)";
            case "GRGS" -> "GRGS (GRG)";
            case "WHU" -> "WHU (WUM)";
            default -> name;
        };
    }

    /** A source's name as {@code --offset-source} takes it, or several with commas between, in words. */
    static String source(String names) {
        StringJoiner words = new StringJoiner(", ");
        for (String name : names.split(",", -1)) {
            Optional<OffsetSource> source = OffsetSource.named(name);
            words.add(source.isPresent() ? source.get().description() : name);
        }
        return words.toString();
    }

    static String lowerCase(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Safe as the content of an element, and of an attribute in double quotes. */
    static String html(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            switch (next) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.append(Character.isISOControl(next) && next != '\n' ? '\uFFFD' : next);
            }
        }
        return safe.toString();
    }
}
