package org.ggto.simulation;

import java.util.List;
import java.util.TreeSet;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;

/**
 * An offset as a message carries it: rounded to the message's steps, and referred to a whole hour.
 *
 * @param sent when it was first transmitted
 * @param reference the instant at which it equals {@code constant}
 */
record BroadcastPolynomial(Constellation system, GpsTime sent, GpsTime reference, double constant, double slope) {
    private static final long HOUR = 3_600_000_000_000L;

    /** An upload each hour from just before {@code from}, and one wherever the offset or its error breaks. */
    static List<BroadcastPolynomial> uploads(Scenario scenario, Constellation system, GpsTime from, GpsTime to) {
        long first = (from.nanoseconds() - 1) / HOUR * HOUR;
        TreeSet<GpsTime> times = new TreeSet<>(scenario.offset(system).breaks());
        times.addAll(scenario.broadcastError(system).breaks());
        for (long hour = first; hour <= to.nanoseconds(); hour += HOUR) {
            times.add(new GpsTime(hour));
        }
        return times.subSet(new GpsTime(first), true, to, true).stream()
                .map(sent -> sentAt(scenario, system, sent))
                .toList();
    }

    private static BroadcastPolynomial sentAt(Scenario scenario, Constellation system, GpsTime sent) {
        GpsTime reference = new GpsTime(sent.nanoseconds() / HOUR * HOUR);
        double value = value(scenario, system, sent);
        if (system == Constellation.GLONASS) {
            return new BroadcastPolynomial(system, sent, reference, rounded(value, 0x1p-30), 0);
        }
        double slope = rounded((value(scenario, system, sent.plusSeconds(1e-3)) - value) / 1e-3, 0x1p-51);
        double constant = rounded(value - slope * sent.secondsSince(reference), 0x1p-35);
        return new BroadcastPolynomial(system, sent, reference, constant, slope);
    }

    /**
     * The value of a header, which is to hold for its whole file. A GGTO that is referred to midnight would be on the
     * air only until noon, so it is referred to an hour later.
     */
    static BroadcastPolynomial ofHeader(Scenario scenario, Constellation system, GpsTime start) {
        BroadcastPolynomial own = sentAt(scenario, system, start);
        if (system != Constellation.GALILEO || own.reference.nanoseconds() % (24 * HOUR) != 0) {
            return own;
        }
        double constant = rounded(own.constant + own.slope * (HOUR / 1e9), 0x1p-35);
        return new BroadcastPolynomial(
                system, start, new GpsTime(own.reference.nanoseconds() + HOUR), constant, own.slope);
    }

    /** RINEX's name for this system's time minus GPS time. */
    String label() {
        return switch (system) {
            case GALILEO -> "GAGP";
            case BEIDOU -> "BDGP";
            case GLONASS -> "GLGP";
            case QZSS -> "QZGP";
            case GPS -> throw new IllegalStateException("GPS is the reference");
        };
    }

    /** The satellite and message type that head its RINEX 4 record. */
    String origin() {
        return switch (system) {
            case GALILEO -> "E01 IFNV";
            case BEIDOU -> "C19 CNVX";
            case GLONASS -> "R01 FDMA";
            case QZSS -> "J02 CNVX";
            case GPS -> throw new IllegalStateException("GPS is the reference");
        };
    }

    private static double value(Scenario scenario, Constellation system, GpsTime time) {
        return scenario.offset(system).at(time)
                + scenario.broadcastError(system).at(time);
    }

    private static double rounded(double value, double step) {
        return (double) Math.round(value / step) * step;
    }
}
