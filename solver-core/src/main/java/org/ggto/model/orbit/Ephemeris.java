package org.ggto.model.orbit;

import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.jspecify.annotations.Nullable;

/** One broadcast orbit and clock, with the state of the signals and a time of service. Immutable. */
public abstract sealed class Ephemeris permits KeplerEphemeris, GlonassEphemeris {
    static final long SECOND = 1_000_000_000L;

    /** Grace at both ends of a fit, for the signal's travel time and for reference times just off the hour. */
    static final long GRACE = 60 * SECOND;

    final NavigationMessage message;
    final ClockPolynomial clock;
    final SignalStatus status;

    /** The reference time and the instants that the message sets around it, as {@link GpsTime#nanoseconds()}. */
    final long epoch;

    final long validFrom;
    final long takeover;
    final long validTo;

    private final Satellite satellite;
    private final GpsTime reference;

    Ephemeris(
            Satellite satellite,
            NavigationMessage message,
            GpsTime reference,
            ClockPolynomial clock,
            SignalStatus status,
            @Nullable GpsTime transmitted) {
        this.satellite = satellite;
        this.message = message;
        this.reference = reference;
        this.clock = clock;
        this.status = status;
        epoch = reference.nanoseconds();
        validFrom = epoch - message.validBefore * SECOND - GRACE;
        validTo = epoch + message.validAfter * SECOND + GRACE;
        long usual = epoch - message.takeoverBefore * SECOND;
        takeover = message.isGpsLike() && transmitted != null && transmitted.nanoseconds() < validTo
                ? Math.max(usual, transmitted.nanoseconds())
                : usual;
    }

    public Satellite satellite() {
        return satellite;
    }

    public NavigationMessage message() {
        return message;
    }

    /** The orbit's reference time. */
    public GpsTime reference() {
        return reference;
    }

    /** The GLONASS frequency channel; zero for the other systems. */
    public int channel() {
        return 0;
    }

    /** Whether it is of one of BeiDou's geostationary satellites. */
    public boolean isBeidouGeostationary() {
        return false;
    }

    /** The broadcast range accuracy (URA, SISA) in metres; NaN where the message has none. */
    public double accuracy() {
        return Double.isFinite(status.accuracy) ? status.accuracy : Double.NaN;
    }

    /** Whether it is the other one broadcast again: all but the time of transmission is the same. */
    public boolean repeats(Ephemeris other) {
        return message == other.message
                && satellite.index() == other.satellite.index()
                && epoch == other.epoch
                && Succession.compareContent(this, other) == 0;
    }

    /** Whether the health bits say that something is wrong with the satellite. */
    boolean warns() {
        return message.warns(status.health);
    }

    /** Roughly how far the satellite is from the Earth's centre, in metres. */
    abstract double radius();

    /** See {@link OrbitLimits#objection(Ephemeris)}. */
    abstract @Nullable String objection();

    /** Seconds; NaN if this message does not tell. */
    double delay(DelayTerm term) {
        int place = message.placeOf(term);
        return place < 0 ? Double.NaN : status.delays[place];
    }

    /** See {@link OrbitEvaluator#evaluate}, whose workspace it may use. */
    abstract void evaluate(OrbitEvaluator workspace, long time, double seconds, SatelliteState into);

    /** The orbit's numbers, which tell two records of one reference time apart. */
    abstract double[] orbitValues();

    @Override
    public String toString() {
        return satellite + " " + message + " " + reference;
    }
}
