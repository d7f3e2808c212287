package org.ggto.simulation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.output.TextWriter;
import org.ggto.sky.SkyMask;
import org.ggto.sky.Street;

/**
 * The choices of a {@link Simulation}. Times and time differences are in seconds, lengths in metres. A value that
 * makes no sense is an {@link IllegalArgumentException}.
 */
public final class SimulationBuilder {
    private final Scenario chosen = new Scenario();
    private int frequencies = 2;
    private Optional<SimulatedMessages> messages = Optional.empty();
    private OptionalInt rinex = OptionalInt.empty();

    SimulationBuilder() {
        for (Constellation system : EnumSet.complementOf(EnumSet.of(Constellation.GPS))) {
            chosen.offsets.put(system, OffsetCurve.constant(Simulation.defaultOffset(system)));
            chosen.broadcastErrors.put(system, OffsetCurve.ZERO);
        }
    }

    /** The first epoch, in the years 2007 to 2099; by default 2024-04-09 00:00. */
    public SimulationBuilder start(GpsTime start) {
        within("the year of the start", start.toCalendar().getYear(), 2007, 2099);
        chosen.start = start;
        return this;
    }

    /** The length of the run, an hour by default. Each day of GPS time gets files of its own. */
    public SimulationBuilder duration(double seconds) {
        chosen.duration = within("the duration in seconds", seconds, 0.01, 366 * 86_400);
        return this;
    }

    /** The time between epochs, to the millisecond; 30 s by default. */
    public SimulationBuilder interval(double seconds) {
        chosen.interval = Math.rint(within("the interval in seconds", seconds, 0.01, 3600) * 1000) / 1000;
        return this;
    }

    /** Seeds the receiver's noise, clock and slips. The constellations do not depend on it. */
    public SimulationBuilder seed(long seed) {
        chosen.seed = seed;
        return this;
    }

    /** Where the antenna stands or starts; by default 35° N, 135° E, 100 m, which sees all five systems. */
    public SimulationBuilder place(Geodetic place) {
        within("the latitude in degrees", Math.toDegrees(place.latitude()), -90, 90);
        within("the longitude in degrees", Math.toDegrees(place.longitude()), -360, 360);
        within("the height in metres", place.height(), -500, 8000);
        chosen.place = place;
        return this;
    }

    /** The marker name, {@code SIM1} by default. */
    public SimulationBuilder marker(String marker) {
        chosen.marker = requireFits("the marker name", marker, 60);
        return this;
    }

    /** The receiver type in the header. */
    public SimulationBuilder receiverType(String type) {
        chosen.receiverType = requireFits("the receiver type", type, 20);
        return this;
    }

    /** How the antenna moves; by default not at all. */
    public SimulationBuilder track(SimulatedTrack track) {
        chosen.track = track;
        return this;
    }

    /** Walls that block signals and reflect some of those blocked. On a drive the street turns with the car. */
    public SimulationBuilder street(Street street) {
        within("the street's width in metres", street.width(), 1, 1000);
        chosen.street = Optional.of(street);
        return this;
    }

    /** A skyline that blocks signals and reflects none. */
    public SimulationBuilder skyMask(SkyMask mask) {
        chosen.skyline = Optional.of(mask);
        return this;
    }

    /** The constellations; by default GPS, Galileo, BeiDou and GLONASS. */
    public SimulationBuilder systems(Constellation first, Constellation... more) {
        return systems(EnumSet.of(first, more));
    }

    /** The constellations, at least one. */
    public SimulationBuilder systems(Set<Constellation> systems) {
        within("the number of systems", systems.size(), 1, Constellation.ALL.size());
        chosen.systems = List.copyOf(EnumSet.copyOf(systems));
        return this;
    }

    /** One frequency, or by default two. */
    public SimulationBuilder frequencies(int count) {
        frequencies = (int) within("the number of frequencies", count, 1, 2);
        return this;
    }

    /**
     * The signals that are tracked of one system, as RINEX pseudorange types such as {@code C1C} and {@code C5Q}, in
     * place of those that {@link #frequencies} gives it.
     */
    public SimulationBuilder signals(Constellation system, String... types) {
        within("the number of signals", types.length, 1, 7);
        chosen.signals.put(
                system,
                Arrays.stream(types)
                        .distinct()
                        .map(type -> TrueSignal.of(system, type))
                        .toList());
        return this;
    }

    /** The default is all messages where a chosen signal needs the modern ones, unless RINEX 3 is asked for. */
    public SimulationBuilder messages(SimulatedMessages messages) {
        this.messages = Optional.of(messages);
        return this;
    }

    /** Whether precise products (SP3) and a timing laboratory's files (CGGTTS) are written too; by default not. */
    public SimulationBuilder references(boolean written) {
        chosen.references = written;
        return this;
    }

    /** Whether a wheel sensor's speed and a gyroscope's yaw rate are written too; by default not. */
    public SimulationBuilder odometry(boolean written) {
        chosen.odometry = written;
        return this;
    }

    /** Whether phase and Doppler are recorded beside code and C/N0, as they are by default. */
    public SimulationBuilder carrier(boolean recorded) {
        chosen.carrier = recorded;
        return this;
    }

    /** The true offset, the system's time minus GPS time; by default {@link Simulation#defaultOffset}. */
    public SimulationBuilder offset(Constellation system, OffsetCurve offset) {
        chosen.offsets.put(notGps(system), offset);
        return this;
    }

    /** The broadcast value minus the true offset, before the message rounds it; zero by default. */
    public SimulationBuilder broadcastError(Constellation system, OffsetCurve error) {
        chosen.broadcastErrors.put(notGps(system), error);
        return this;
    }

    /** Leaves a system's offset out of the navigation files. */
    public SimulationBuilder withoutBroadcast(Constellation system) {
        chosen.broadcastErrors.remove(notGps(system));
        return this;
    }

    /** What the receiver adds to the offset, so that a solver finds their sum. Alike on both frequencies. */
    public SimulationBuilder receiverBias(Constellation system, OffsetCurve bias) {
        chosen.biases.put(notGps(system), bias);
        return this;
    }

    /** The white noise of a pseudorange at 45 dB-Hz, 0.3 m by default. Phase gets a 100th of it, Doppler a 10th. */
    public SimulationBuilder noise(double metres) {
        chosen.noise = within("the noise in metres", metres, 0, 100);
        return this;
    }

    /** Code multipath as a Gauss–Markov process: its deviation at 45 dB-Hz and correlation time. None by default. */
    public SimulationBuilder multipath(double metres, double correlationTime) {
        chosen.multipath = within("the multipath in metres", metres, 0, 100);
        chosen.multipathTime = within("the multipath's correlation time in seconds", correlationTime, 0.01, 86_400);
        return this;
    }

    /** The RMS range error of the ephemerides, which changes over hours and is the same at all stations. */
    public SimulationBuilder ephemerisError(double metres) {
        chosen.ephemerisError = within("the ephemeris error in metres", metres, 0, 100);
        return this;
    }

    /** The true ionosphere as a multiple of the broadcast model, 1 by default. With 0 there is neither, and the navigation file says so. */
    public SimulationBuilder ionosphere(double factor) {
        chosen.ionosphere = within("the ionosphere's factor", factor, 0, 10);
        return this;
    }

    /** Whether the troposphere delays the signals, as it does by default. */
    public SimulationBuilder troposphere(boolean present) {
        chosen.troposphere = present;
        return this;
    }

    /** Whether the clock gains 1 µs a second and is set back by a millisecond, first at 100 s, then each 1,000 s. */
    public SimulationBuilder clockJumps(boolean present) {
        chosen.clockJumps = present;
        return this;
    }

    /** The mean number of cycle slips a satellite and hour. Half of them carry no loss-of-lock flag. */
    public SimulationBuilder cycleSlips(double perHour) {
        chosen.slipsPerHour = within("the cycle slips an hour", perHour, 0, 3600);
        return this;
    }

    /** Adds a span in which the named systems, or without any all of them, are not tracked. */
    public SimulationBuilder gap(GpsTime from, double seconds, Constellation... lost) {
        within("the gap in seconds", seconds, 0, 366 * 86_400);
        chosen.gaps.add(
                new Scenario.Gap(from, seconds, Set.copyOf(lost.length == 0 ? Constellation.ALL : List.of(lost))));
        return this;
    }

    /** RINEX 3 or 4. The default is 3, which states one offset a day, or 4 where the files need it. */
    public SimulationBuilder rinex(int version) {
        rinex = OptionalInt.of((int) within("the RINEX version", version, 3, 4));
        return this;
    }

    /** Whether all but the CSV files are compressed; by default they are not. */
    public SimulationBuilder gzip(boolean compressed) {
        chosen.gzip = compressed;
        return this;
    }

    /** Whether navigation files are written, as they are by default. A network needs those of one station only. */
    public SimulationBuilder navigation(boolean written) {
        chosen.navigation = written;
        return this;
    }

    /** The simulation as chosen so far. The builder can go on to make others. */
    public Simulation build() {
        if (chosen.street.isPresent() && chosen.track == SimulatedTrack.FLIGHT) {
            throw new IllegalArgumentException("a flight has no street");
        }
        Scenario scenario = chosen.clone();
        for (Constellation system : scenario.systems) {
            scenario.signals.putIfAbsent(system, TrueSignal.usual(system).subList(0, frequencies));
        }
        chooseFormat(scenario);
        return new Simulation(scenario);
    }

    private void chooseFormat(Scenario scenario) {
        boolean broadcastChanges = scenario.broadcasting().stream()
                .anyMatch(system -> scenario.offset(system).varies()
                        || scenario.broadcastError(system).varies());
        boolean version3 = rinex.orElse(4) == 3;
        boolean modernSignal = scenario.systems.stream()
                .anyMatch(system ->
                        scenario.signals(system).stream().anyMatch(signal -> signal.needsModernMessage(system)));
        scenario.messages =
                messages.orElse(modernSignal && !version3 ? SimulatedMessages.ALL : SimulatedMessages.LEGACY);
        boolean modern = scenario.messages != SimulatedMessages.LEGACY;
        if (version3 && (modern || broadcastChanges)) {
            throw new IllegalArgumentException(
                    modern ? "the modern messages need RINEX 4" : "a broadcast offset that changes needs RINEX 4");
        }
        scenario.rinex = rinex.orElse(broadcastChanges || modern ? 4 : 3);
    }

    private static Constellation notGps(Constellation system) {
        if (system == Constellation.GPS) {
            throw new IllegalArgumentException("GPS time is the reference, so GPS has no offset or bias");
        }
        return system;
    }

    private static double within(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    what + " must be from " + TextWriter.brief(least, 2) + " to " + TextWriter.brief(most, 2));
        }
        return value;
    }

    private static String requireFits(String what, String text, int width) {
        if (text.isBlank() || text.length() > width || !text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            throw new IllegalArgumentException(what + " must be 1 to " + width + " ASCII characters");
        }
        return text;
    }
}
