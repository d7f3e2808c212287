package org.ggto.simulation;

import java.time.LocalDateTime;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ggto.gnss.GpsTime;
import org.ggto.output.TextWriter;
import org.hipparchus.util.FastMath;

/** RINEX's layout: header lines, and navigation records of an epoch and numbers of 19 columns, four to a line. */
final class RinexWriter {
    static final String LABEL = "SIMULATED DATA: made-up satellites, no real recording";

    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(-99, 99)
            .mapToDouble(power -> FastMath.pow(10.0, power))
            .toArray();

    private final TextWriter out;

    RinexWriter(TextWriter out) {
        this.out = out;
    }

    /** The file's date is that of its data, so that a run can be repeated byte for byte. */
    void beginHeader(int version, String kind, GpsTime first) {
        line("RINEX VERSION / TYPE", "%9s%11s%-20sM", version == 3 ? "3.04" : "4.00", "", kind);
        line("PGM / RUN BY / DATE", "%-20s%-20s%tY%<tm%<td 000000 UTC", "ggto simulate", "", first.toCalendar());
        line("COMMENT", "%s", LABEL);
    }

    void line(String label, String format, Object... values) {
        String content = String.format(Locale.ROOT, format, values);
        out.text(content).text(" ".repeat(60 - content.length())).text(label).character('\n');
    }

    void endHeader() {
        line("END OF HEADER", "%s", "");
    }

    /** Year to minute, as epochs and ephemerides have them. */
    void toMinute(LocalDateTime time) {
        out.integer(time.getYear(), 4);
        for (int part : new int[] {time.getMonthValue(), time.getDayOfMonth(), time.getHour(), time.getMinute()}) {
            out.character(' ').zeroPadded(part, 2);
        }
    }

    /** RINEX 4's line before a record, such as {@code > EPH G01 LNAV}. */
    void announce(String kind, String origin) {
        out.text("> ").text(kind).character(' ').text(origin).character('\n');
    }

    /** Begins a record. The satellite's name is blank in one that is no ephemeris. */
    void epoch(String satellite, LocalDateTime time) {
        out.text(satellite).character(' ');
        toMinute(time);
        out.character(' ').zeroPadded(time.getSecond(), 2);
    }

    /** Three fields end the line that has been begun, and four go on each of the next. NaN is a spare field. */
    void numbers(double... fields) {
        for (int field = 0; field < fields.length; field++) {
            if (field % 4 == 3) {
                out.text("\n    ");
            }
            number(fields[field]);
        }
        out.character('\n');
    }

    /** {@code %19.12E}, many times faster than the formatter. */
    void number(double value) {
        if (Double.isNaN(value)) {
            out.text(" ".repeat(19));
            return;
        }
        int exponent = value == 0 ? 0 : (int) Math.floor(FastMath.log10(Math.abs(value) * (1 + 1e-13)));
        out.fixed(value / POWERS_OF_TEN[exponent + 99], 12, 15)
                .text(exponent < 0 ? "E-" : "E+")
                .zeroPadded(Math.abs(exponent), 2);
    }
}
