package org.ggto.input.cggtts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.gnss.Constellation;

/** A header and the tracks below it. A file that was joined from several has one for each. */
public record CggttsSection(String file, CggttsHeader header, List<CggttsTrack> tracks) {
    /** The system and kind, with a third letter for BeiDou's pairs; the laboratory and receiver; then the MJD. */
    private static final Pattern STANDARD_NAME =
            Pattern.compile("(?i)(?<![a-z0-9])(?:[GERJ][ZMS]|C[ZMS][a-z]?)(\\w{4})\\d\\d\\.\\d{3}(?!\\d)[^/\\\\]*$");

    /** The four characters of a standard file name that stand for the laboratory and its receiver; else empty. */
    public String unit() {
        Matcher name = STANDARD_NAME.matcher(file);
        return name.find() ? name.group(1).toUpperCase(Locale.ROOT) : "";
    }

    public boolean has(Constellation system) {
        return tracks.stream().anyMatch(track -> track.system() == system);
    }
}
