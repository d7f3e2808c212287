package org.ggto.download;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** One row of a list of sources: an address with placeholders. */
record Source(Kind kind, String template) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
    private static final LocalDate FIRST_GPS_WEEK = LocalDate.of(1980, 1, 6);
    private static final int LAST_PORT = 65_535;

    /** Throws {@link IllegalArgumentException}, with the cause in the user's words, for a template that cannot work. */
    static Source of(Kind kind, String template) {
        Source source = new Source(kind, template);
        URI sample = source.address(new Wanted(kind, LocalDate.of(2020, 1, 1), false));
        String scheme = String.valueOf(sample.getScheme());
        if (!scheme.equalsIgnoreCase("http") && !scheme.equalsIgnoreCase("https")) {
            throw new IllegalArgumentException("the address must begin with https:// or http://");
        } else if (sample.getHost() == null || sample.getPort() > LAST_PORT) {
            throw new IllegalArgumentException("the address names no valid host and port");
        } else if (sample.getUserInfo() != null) {
            throw new IllegalArgumentException("ggto does not log in; take the name and password out of the address");
        }
        return source;
    }

    URI address(Wanted wanted) {
        try {
            return new URI(PLACEHOLDER.matcher(template).replaceAll(found -> value(found.group(1), wanted)));
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(
                    "the address is not valid (" + e.getReason().toLowerCase(Locale.ROOT)
                            + "); close each brace, and write a blank as %20",
                    e);
        }
    }

    private static String value(String placeholder, Wanted wanted) {
        LocalDate day = wanted.day();
        return switch (placeholder) {
            case "YYYY" -> digits(day.getYear(), 4);
            case "YY" -> digits(day.getYear() % 100, 2);
            case "MM" -> digits(day.getMonthValue(), 2);
            case "DD" -> digits(day.getDayOfMonth(), 2);
            case "DDD" -> digits(day.getDayOfYear(), 3);
            case "WWWW" -> digits(FIRST_GPS_WEEK.until(day, ChronoUnit.WEEKS), 4);
            case "D" -> digits(day.getDayOfWeek().getValue() % 7, 1);
            case "ISSUE" -> digits(wanted.issue(), 1);
            default ->
                throw new IllegalArgumentException("{" + placeholder + "} is no placeholder; they are {YYYY}, {YY},"
                        + " {MM}, {DD}, {DDD}, {WWWW}, {D} and {ISSUE}");
        };
    }

    private static String digits(long value, int width) {
        return String.format(Locale.ROOT, "%0" + width + "d", value);
    }
}
