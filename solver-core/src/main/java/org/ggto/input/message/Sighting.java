package org.ggto.input.message;

import java.util.Optional;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.FilePeriod;
import org.ggto.offset.OffsetCollector;
import org.ggto.offset.OffsetPolynomial;
import org.ggto.offset.OffsetStatus;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.offset.Transmission;
import org.ggto.offset.Weeks;

/**
 * One message as it was received, and where the offsets in it go.
 *
 * @param prn the sender's number as in RINEX, but from 193 for QZSS; 0 if it is not known
 * @param line the line of a text log; 0 in a binary one
 */
record Sighting(
        MessageKind kind, TimeBase sender, int prn, GpsTime time, String file, long line, OffsetCollector collector) {
    /** A message that holds no value where one belongs. */
    void blank(String message, TimeBase reference, OffsetStatus status, String why) {
        report(message, reference, OffsetPolynomial.constant(time, 0), Transmission.Computation.UNSTATED, status, why);
    }

    /** The sender's time minus another scale. Its reference time is a GPS week and a second by the sender's clock. */
    void found(String message, TimeBase reference, int week, int second, double... coefficients) {
        OffsetPolynomial polynomial = new OffsetPolynomial(
                GpsTime.ofWeek(week, second + (sender == TimeBase.BEIDOU ? Weeks.BEIDOU_LAG : 0)),
                coefficients[0],
                coefficients[1],
                coefficients.length > 2 ? coefficients[2] : 0);
        boolean inWeek = second < GpsTime.SECONDS_PER_WEEK;
        report(
                message,
                reference,
                polynomial,
                Transmission.Computation.UNSTATED,
                inWeek ? OffsetStatus.USABLE : OffsetStatus.IMPLAUSIBLE,
                inWeek ? "" : "its reference time is past the end of the week");
    }

    /** Refuses the GNSS ID of a CNAV or B-CNAV message that names no system. */
    void noSystem(String message, int id) {
        if (id == 0) {
            blank(message, TimeBase.UNNAMED, OffsetStatus.NOT_AVAILABLE, "its GNSS ID is 0");
        } else {
            blank(message, TimeBase.UNNAMED, OffsetStatus.RESERVED, "its GNSS ID is " + id);
        }
    }

    void report(
            String message,
            TimeBase reference,
            OffsetPolynomial polynomial,
            Transmission.Computation computation,
            OffsetStatus status,
            String remark) {
        int number = sender == TimeBase.QZSS ? Satellite.qzssNumber(prn) : prn;
        Transmission transmission = Transmission.once(
                sender,
                message,
                kind == MessageKind.D1 ? Transmission.Form.D1_MESSAGE : Transmission.Form.MESSAGE,
                number < 1 || number > 99
                        ? Optional.empty()
                        : Optional.of(sender.symbol() + (number < 10 ? "0" : "") + number),
                new FilePeriod(time, time),
                true,
                computation,
                line > 0 ? file + ":" + line : file);
        collector.add(new BroadcastOffset(new TimePair(sender, reference), polynomial, transmission, status, remark));
    }
}
