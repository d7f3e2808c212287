package org.ggto.simulation;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.LeapSeconds;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The ephemeris records of a navigation file. Times are whole seconds on the system's own clock, which is BeiDou time
 * or, for GLONASS, UTC. The fields are set out line by line as RINEX has them.
 */
record EphemerisWriter(RinexWriter out, Scenario scenario) {
    static final int BEIDOU_BEHIND = 14;
    static final int BEIDOU_FIRST_WEEK = 1356;

    private static final int WEEK = 604_800;
    private static final int INAV_SOURCES = 517;
    private static final int FNAV_SOURCES = 258;
    private static final double SISA = 3.12;
    private static final double URA = 2;
    private static final double HEALTHY = 0;
    private static final double SPARE = Double.NaN;

    /** A QZSS satellite that sends L1C/B marks L1 C/A unhealthy. */
    private static final double L1CA_OFF = 16;

    void write(Spacecraft craft, long first, long last) {
        if (scenario.messages != SimulatedMessages.MODERN || !craft.systemHasModernMessages()) {
            switch (craft.name().system()) {
                case GPS -> each(first, last, 7200, toe -> lnav(craft, toe));
                case QZSS -> each(first, last, 3600, toe -> lnav(craft, toe));
                // Galileo sends an ephemeris only after its reference time.
                case GALILEO -> each(first - 900, last - 3600, 3600, toe -> galileo(craft, toe));
                case BEIDOU -> each(first - 60, last, 3600, toe -> d1d2(craft, toe));
                case GLONASS -> each(first - 960, last - 900, 1800, toe -> glonass(craft, toe + 900));
            }
        }
        if (scenario.messages != SimulatedMessages.LEGACY) {
            Constellation system = craft.name().system();
            if (system == Constellation.GPS) {
                each(first - 60, last, 7200, sent -> cnav(craft, sent + 5400, sent));
            } else if (system == Constellation.QZSS) {
                each(first, last, 3600, toe -> cnav(craft, toe, toe - 3600));
            } else if (craft.sendsBcnav()) {
                each(first - 60, last, 3600, toe -> bcnav(craft, toe));
            }
        }
    }

    /** The multiples of {@code step} from the last at or before {@code first} to the first after {@code last}. */
    private static void each(long first, long last, int step, LongConsumer record) {
        for (long time = first / step * step; time <= last + step; time += step) {
            record.accept(time);
        }
    }

    private void lnav(Spacecraft craft, long toe) {
        boolean qzss = craft.name().system() == Constellation.QZSS;
        boolean l1cb = scenario.signals(craft.name().system()).contains(new TrueSignal('1', 'E'));
        double issue = (double) (toe / 3600 % 240);
        keplerian(
                craft,
                "LNAV",
                toe,
                issue,
                0,
                line(qzss ? 2 : 1, week(toe), qzss ? 1 : 0),
                line(URA, l1cb ? L1CA_OFF : HEALTHY, craft.groupDelay(), issue),
                line(ofWeek(toe) - (qzss ? 3600 : 7200), qzss ? 0 : 4));
    }

    /** An inter-signal correction is how much earlier than L1 a signal leaves. */
    private void cnav(Spacecraft craft, long toe, long sent) {
        double tgd = craft.groupDelay();
        double[] rates = line(0, -2, 2);
        double[] status = line(0, HEALTHY, tgd, 7);
        double[] corrections = line(
                0,
                tgd - craft.groupDelay('2', 'L'),
                tgd - craft.groupDelay('5', 'I'),
                tgd - craft.groupDelay('5', 'Q'));
        double[] l1c = line(tgd - craft.groupDelay('1', 'S'), tgd - craft.groupDelay('1', 'L'), SPARE, SPARE);
        double[] times = line(ofWeek(sent), week(toe));
        keplerian(craft, "CNAV", toe, 0, 0, rates, status, corrections, times);
        keplerian(craft, "CNV2", toe, 0, 0, rates, status, corrections, l1c, times);
    }

    /** E1 is the same signal whichever message is read, so F/NAV's clock differs as its group delay does. */
    private void galileo(Spacecraft craft, long toe) {
        double issue = (double) (toe / 600 % 128);
        double againstE5a = craft.delayAgainstE5aClock();
        double[] sent = line(ofWeek(toe) + 660);
        keplerian(
                craft,
                "INAV",
                toe,
                issue,
                0,
                line(INAV_SOURCES, week(toe), 0),
                line(SISA, HEALTHY, againstE5a, craft.groupDelay()),
                sent);
        keplerian(
                craft,
                "FNAV",
                toe,
                issue,
                againstE5a - craft.groupDelay(),
                line(FNAV_SOURCES, week(toe), 0),
                line(SISA, HEALTHY, againstE5a, 0),
                sent);
    }

    private void d1d2(Spacecraft craft, long toe) {
        keplerian(
                craft,
                craft.geostationary() ? "D2  " : "D1  ",
                toe,
                1,
                0,
                line(0, week(toe) - BEIDOU_FIRST_WEEK, 0),
                line(URA, HEALTHY, craft.groupDelay(), craft.groupDelay('7', 'I')),
                line(ofWeek(toe), 1));
    }

    /** Here a correction is how much later than the pilot the data component leaves. */
    private void bcnav(Spacecraft craft, long toe) {
        double b1c = craft.groupDelay('1', 'P');
        double b2a = craft.groupDelay('5', 'P');
        double[] orbitType = line(0, craft.orbit().rootAxis() < 6000 ? 3 : 2, ofWeek(toe));
        double[] accuracy = line(0, -5, -1, -1);
        double[] status = line(0, HEALTHY, 0, 1);
        double[] sent = line(ofWeek(toe), SPARE, SPARE, 1);
        double[] ofB1c = line(craft.groupDelay('1', 'D') - b1c, SPARE, b1c, b2a);
        double[] ofB2a = line(SPARE, craft.groupDelay('5', 'D') - b2a, b1c, b2a);
        keplerian(craft, "CNV1", toe, 0, 0, orbitType, accuracy, ofB1c, status, sent);
        keplerian(craft, "CNV2", toe, 0, 0, orbitType, accuracy, ofB2a, status, sent);
    }

    /**
     * The fields up to the rate of inclination, which all these messages share, and then the message's own.
     *
     * @param issue the issue of data; the CNAV family has the rate of the semi-major axis in its place
     */
    private void keplerian(
            Spacecraft craft, String message, long toe, double issue, double clockShift, double[]... own) {
        Constellation system = craft.name().system();
        double time = (double) (toe + (system == Constellation.BEIDOU ? BEIDOU_BEHIND : 0));
        TrueOrbit orbit = craft.orbit().after(time);
        orbit = craft.geostationary() ? orbit.onTiltedAxes() : orbit;
        TrueOrbit.Ripples ripples = orbit.ripples();
        double nodeAtWeekStart = Angles.wrap(orbit.node() + TrueOrbit.earthRate(system) * ofWeek(toe));
        begin(craft, message, toe);
        out.numbers(joined(
                line(craft.clock(time) + clockShift, craft.clockDrift(time), 0),
                line(issue, ripples.radiusSine(), orbit.extraMotion(), orbit.meanAnomaly()),
                line(ripples.alongCosine(), orbit.eccentricity(), ripples.alongSine(), orbit.rootAxis()),
                line(ofWeek(toe), ripples.tiltCosine(), nodeAtWeekStart, ripples.tiltSine()),
                line(orbit.inclination(), ripples.radiusCosine(), orbit.perigee(), orbit.nodeRate()),
                line(orbit.inclinationRate()),
                joined(own)));
    }

    private void glonass(Spacecraft craft, long utc) {
        double time = (double) (utc + LeapSeconds.at(GpsTime.ofWeek(0, (double) utc)));
        TrueOrbit orbit = craft.orbit().after(time);
        Vector3D kilometres = orbit.position(0).scalarMultiply(1e-3);
        Vector3D speed = orbit.position(0.02).subtract(orbit.position(-0.02)).scalarMultiply(1e-3 / 0.04);
        begin(craft, "FDMA", utc);
        out.numbers(joined(
                line(craft.clock(time), craft.clockDrift(time), ofWeek(utc - 900)),
                line(kilometres.getX(), speed.getX(), 0, HEALTHY),
                line(kilometres.getY(), speed.getY(), 0, craft.channel()),
                line(kilometres.getZ(), speed.getZ(), 0, 0),
                // RINEX 4 adds status flags, the L1/L2 delay, the accuracy index and health flags.
                scenario.rinex == 4 ? line(179, 0, 2, 3) : line()));
    }

    private void begin(Spacecraft craft, String message, long reading) {
        if (scenario.rinex == 4) {
            out.announce("EPH", craft.name() + " " + message);
        }
        out.epoch(craft.name().toString(), new GpsTime(reading * 1_000_000_000L).toCalendar());
    }

    private static double week(long reading) {
        return (double) Math.floorDiv(reading, WEEK);
    }

    private static double ofWeek(long reading) {
        return (double) (reading % WEEK);
    }

    private static double[] line(double... fields) {
        return fields;
    }

    private static double[] joined(double[]... lines) {
        return Arrays.stream(lines).flatMapToDouble(DoubleStream::of).toArray();
    }
}
