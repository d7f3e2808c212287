package org.ggto.recording;

import java.time.LocalDate;
import java.util.Locale;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;

/** Tells a user which public navigation file fits some observations. */
@Internal
public final class NavigationAdvice {
    /** For earlier days, the file that every data centre keeps is the one of GPS alone. */
    private static final int FIRST_YEAR_OF_ALL_SYSTEMS = 2017;

    private NavigationAdvice() {}

    static String covering(GpsTime start, GpsTime end) {
        LocalDate first = start.day();
        LocalDate last = end.day();
        return forDay(first) + (last.isAfter(first) ? ", and likewise up to " + last : "");
    }

    /** The remedy for one day, in words that follow a semicolon. */
    public static String forDay(LocalDate day) {
        String name = day.getYear() >= FIRST_YEAR_OF_ALL_SYSTEMS
                ? String.format(Locale.ROOT, "BRDC00IGS_R_%1$tY%1$tj0000_01D_MN.rnx.gz", day)
                : String.format(Locale.ROOT, "brdc%1$tj0.%1$tyn", day);
        return String.format(
                Locale.ROOT,
                "for %1$tF, add the navigation file %2$s, which IGS data centres such as"
                        + " https://igs.bkg.bund.de/root_ftp/IGS/BRDC/%1$tY/%1$tj/ publish"
                        + " (solve and batch fetch one with --download)",
                day,
                name);
    }
}
