package org.ggto.input.rinex;

/** The labels that end RINEX header lines. In real files one may be cut short or stand in the wrong column. */
public enum HeaderLabel {
    COMPACT_VERSION("CRINEX VERS   / TYPE", "CRINEX V"),
    VERSION("RINEX VERSION / TYPE", "RINEX V"),
    COMMENT("COMMENT", "COMMENT"),
    MARKER("MARKER NAME", "MARKER NA"),
    RECEIVER("REC # / TYPE / VERS", "REC #"),
    ANTENNA("ANT # / TYPE", "ANT #"),
    ANTENNA_OFFSET("ANTENNA: DELTA H/E/N", "ANTENNA: DELTA H"),
    POSITION("APPROX POSITION XYZ", "APPROX P"),
    TYPES("SYS / # / OBS TYPES", "SYS / #"),
    COMMON_TYPES("# / TYPES OF OBSERV", "# / TYPES"),
    SCALE("SYS / SCALE FACTOR", "SYS / SC"),
    COMMON_SCALE("OBS SCALE FACTOR", "OBS SC"),
    FIRST_EPOCH("TIME OF FIRST OBS", "TIME OF F"),
    LAST_EPOCH("TIME OF LAST OBS", "TIME OF L"),
    END("END OF HEADER", "END OF H"),

    // The rest are read in navigation files only.
    IONOSPHERE("IONOSPHERIC CORR", "IONOSPH"),
    ION_ALPHA("ION ALPHA", "ION ALP"),
    ION_BETA("ION BETA", "ION BET"),
    LEAP_SECONDS("LEAP SECONDS", "LEAP SE"),
    TIME_CORRECTION("TIME SYSTEM CORR", "TIME SYS"),
    GPS_UTC("DELTA-UTC: A0,A1,T,W", "DELTA-U"),
    SBAS_UTC("D-UTC A0,A1,T,W,S,U", "D-UTC A"),
    GLONASS_UTC("CORR TO SYSTEM TIME", "CORR TO");

    /** From here on a whole label is one, even with other text after it. */
    private static final int LABEL_AREA = HeaderLine.CONTENT_WIDTH - 2;

    private final String text;

    /** A start that no other label of the format shares. */
    private final String stem;

    HeaderLabel(String text, String stem) {
        this.text = text;
        this.stem = stem;
    }

    /** Whether the line has this label. */
    public boolean ends(String line) {
        return startIn(line) >= 0;
    }

    /** The column where the line has this label; -1 if it has another, or none. */
    public int startIn(String line) {
        int at = line.lastIndexOf(stem);
        if (at < 0) {
            return -1;
        }
        String rest = line.substring(at).strip();
        boolean followed = at >= LABEL_AREA && rest.startsWith(text) && !rest.endsWith(COMMENT.text);
        return text.startsWith(rest) || followed ? at : -1;
    }
}
