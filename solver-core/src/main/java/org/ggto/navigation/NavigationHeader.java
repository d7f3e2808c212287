package org.ggto.navigation;

import java.time.LocalDateTime;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.Decimal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Limits;
import org.ggto.input.LineReader;
import org.ggto.input.rinex.HeaderLabel;
import org.ggto.input.rinex.RinexFormat;
import org.ggto.offset.RinexOffsets;

/** One header of a RINEX navigation file. Files joined with {@code cat} have several. */
final class NavigationHeader {
    /** Up to here the built-in leap seconds are known to be complete, and a header that differs is wrong. */
    private static final int FIRST_YEAR_BEYOND_TABLE = 2026;

    final double version;

    /** The RINEX letter of records that have none. */
    final char system;

    final RinexOffsets offsets;
    final IonosphereLines ionosphere = new IonosphereLines();
    private int leapSeconds;

    /** From its version line. */
    NavigationHeader(String file, String line, long number, Diagnostics diagnostics) {
        RinexFormat format = RinexFormat.ofVersionLine(line);
        version = format.number();
        if (!(version >= 1 && version < 5)) {
            throw new InputException(file, number, "the RINEX version is not one from 2 to 4");
        }
        if (!format.isNavigation()) {
            throw new InputException(file, number, "a RINEX file, but not of navigation data");
        }
        String type = format.type();
        system = switch (type.charAt(0)) {
            case 'G' -> type.startsWith("GPS") ? 'G' : type.startsWith("GAL") ? 'E' : 'R';
            case 'H' -> 'S';
            case 'E', 'L' -> 'E';
            case 'C', 'J' -> type.charAt(0);
            default -> "RECJ".indexOf(format.system()) >= 0 ? format.system() : 'G';
        };
        offsets = new RinexOffsets(file, version, diagnostics);
    }

    static boolean opens(LineReader lines) {
        return RinexFormat.opens(lines) && HeaderLabel.VERSION.ends(lines.text());
    }

    /** Reads on to the end of the header; false if the file ends first, or another header begins. */
    boolean read(LineReader lines) {
        for (int count = 0; lines.next(); count++) {
            if (opens(lines)) {
                lines.pushBack();
                return false;
            }
            String line = lines.text();
            if (HeaderLabel.END.ends(line)) {
                return true;
            }
            if (count == Limits.HEADER_LINES) {
                throw lines.error("no END OF HEADER within " + Limits.HEADER_LINES + " lines");
            }
            offsets.headerLine(line, lines.number());
            try {
                interpret(line, lines.number());
            } catch (DamagedRecord damage) {
                lines.damaged(damage.reason);
            }
        }
        return false;
    }

    /** The instant of a UTC reading. The header can add a leap second that came after this release. */
    GpsTime fromUtc(LocalDateTime utc) {
        GpsTime time = LeapSeconds.fromUtc(utc);
        boolean oneMore = utc.getYear() >= FIRST_YEAR_BEYOND_TABLE && leapSeconds == LeapSeconds.at(time) + 1;
        return oneMore ? time.plusSeconds(1) : time;
    }

    private void interpret(String line, long number) throws DamagedRecord {
        if (HeaderLabel.IONOSPHERE.ends(line)) {
            ionosphere.correctionLine(line, number);
        } else if (HeaderLabel.ION_ALPHA.ends(line) || HeaderLabel.ION_BETA.ends(line)) {
            ionosphere.version2Line(line, number, HeaderLabel.ION_BETA.ends(line));
        } else if (HeaderLabel.LEAP_SECONDS.ends(line)) {
            leapSeconds = (int) Decimal.parse(line.substring(0, 6));
        } else if (HeaderLabel.COMMENT.ends(line)) {
            ionosphere.commentLine(line);
        }
    }
}
