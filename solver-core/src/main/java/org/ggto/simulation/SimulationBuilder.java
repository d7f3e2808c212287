package org.ggto.simulation;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.sky.SkyMask;
import org.ggto.sky.Street;

/**
 * The choices of a {@link Simulation}. Times and time differences are in seconds, lengths in metres. A value that
 * makes no sense is an {@link IllegalArgumentException}.
 */
public final class SimulationBuilder {
    private GpsTime start = GpsTime.ofCalendar(LocalDateTime.of(2024, 4, 9, 0, 0));
    private double duration = 3600;
    private double interval = 30;
    private long seed = 1;
    private Geodetic place = new Geodetic(Math.toRadians(35), Math.toRadians(135), 100);
    private String marker = "SIM1";
    private String receiverType = "GGTO SIMULATED";
    private SimulatedTrack track = SimulatedTrack.STATIC;
    private Optional<Street> street = Optional.empty();
    private Optional<SkyMask> skyline = Optional.empty();
    private Set<Constellation> systems = EnumSet.range(Constellation.GPS, Constellation.GLONASS);
    private final Map<Constellation, OffsetCurve> offsets = new EnumMap<>(Constellation.class);
    private final Map<Constellation, OffsetCurve> broadcastErrors = new EnumMap<>(Constellation.class);
    private final Map<Constellation, OffsetCurve> biases = new EnumMap<>(Constellation.class);
    private final List<Scenario.Gap> gaps = new ArrayList<>();
    private final Map<Constellation, List<TrueSignal>> signals = new EnumMap<>(Constellation.class);
    private Optional<SimulatedMessages> messages = Optional.empty();
    private boolean references;
    private boolean odometry;
    private int frequencies = 2;
    private boolean carrier = true;
    private double noise = 0.3;
    private double multipath;
    private double multipathTime = 60;
    private double ephemerisError;
    private double ionosphere = 1;
    private boolean troposphere = true;
    private boolean clockJumps;
    private double slipsPerHour;
    private OptionalInt rinex = OptionalInt.empty();
    private boolean gzip;
    private boolean navigation = true;

    SimulationBuilder() {
        for (Constellation system : EnumSet.complementOf(EnumSet.of(Constellation.GPS))) {
            offsets.put(system, OffsetCurve.constant(Simulation.defaultOffset(system)));
            broadcastErrors.put(system, OffsetCurve.ZERO);
        }
    }

    /** The first epoch, in the years 2007 to 2099; by default 2024-04-09 00:00. */
    public SimulationBuilder start(GpsTime start) {
        within("the year of the start", start.toCalendar().getYear(), 2007, 2099);
        this.start = start;
        return this;
    }

    /** The length of the run, an hour by default. Each day of GPS time gets files of its own. */
    public SimulationBuilder duration(double seconds) {
        duration = within("the duration in seconds", seconds, 0.01, 366 * 86_400);
        return this;
    }

    /** The time between epochs, to the millisecond; 30 s by default. */
    public SimulationBuilder interval(double seconds) {
        interval = Math.rint(within("the interval in seconds", seconds, 0.01, 3600) * 1000) / 1000;
        return this;
    }

    /** Seeds the receiver's noise, clock and slips. The constellations do not depend on it. */
    public SimulationBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Where the antenna stands or starts; by default 35° N, 135° E, 100 m, which sees all five systems. */
    public SimulationBuilder place(Geodetic place) {
        within("the latitude in degrees", Math.toDegrees(place.latitude()), -90, 90);
        within("the longitude in degrees", Math.toDegrees(place.longitude()), -360, 360);
        within("the height in metres", place.height(), -500, 8000);
        this.place = place;
        return this;
    }

    /** The marker name, {@code SIM1} by default. */
    public SimulationBuilder marker(String marker) {
        this.marker = RinexHeader.requireFits("the marker name", marker, 60);
        return this;
    }

    /** The receiver type in the header. */
    public SimulationBuilder receiverType(String type) {
        receiverType = RinexHeader.requireFits("the receiver type", type, 20);
        return this;
    }

    /** How the antenna moves; by default not at all. */
    public SimulationBuilder track(SimulatedTrack track) {
        this.track = track;
        return this;
    }

    /** Walls that block signals and reflect some of those blocked. On a drive the street turns with the car. */
    public SimulationBuilder street(Street street) {
        within("the street's width in metres", street.width(), 1, 1000);
        this.street = Optional.of(street);
        return this;
    }

    /** A skyline that blocks signals and reflects none. */
    public SimulationBuilder skyMask(SkyMask mask) {
        skyline = Optional.of(mask);
        return this;
    }

    /** The constellations; by default GPS, Galileo, BeiDou and GLONASS. */
    public SimulationBuilder systems(Constellation first, Constellation... more) {
        return systems(EnumSet.of(first, more));
    }

    /** The constellations, at least one. */
    public SimulationBuilder systems(Set<Constellation> systems) {
        within("the number of systems", systems.size(), 1, Constellation.ALL.size());
        this.systems = EnumSet.copyOf(systems);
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
        signals.put(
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
        references = written;
        return this;
    }

    /** Whether a wheel sensor's speed and a gyroscope's yaw rate are written too; by default not. */
    public SimulationBuilder odometry(boolean written) {
        odometry = written;
        return this;
    }

    /** Whether phase and Doppler are recorded beside code and C/N0, as they are by default. */
    public SimulationBuilder carrier(boolean recorded) {
        carrier = recorded;
        return this;
    }

    /** The true offset, the system's time minus GPS time; by default {@link Simulation#defaultOffset}. */
    public SimulationBuilder offset(Constellation system, OffsetCurve offset) {
        offsets.put(notGps(system), offset);
        return this;
    }

    /** The broadcast value minus the true offset, before the message rounds it; zero by default. */
    public SimulationBuilder broadcastError(Constellation system, OffsetCurve error) {
        broadcastErrors.put(notGps(system), error);
        return this;
    }

    /** Leaves a system's offset out of the navigation files. */
    public SimulationBuilder withoutBroadcast(Constellation system) {
        broadcastErrors.remove(notGps(system));
        return this;
    }

    /** What the receiver adds to the offset, so that a solver finds their sum. Alike on both frequencies. */
    public SimulationBuilder receiverBias(Constellation system, OffsetCurve bias) {
        biases.put(notGps(system), bias);
        return this;
    }

    /** The white noise of a pseudorange at 45 dB-Hz, 0.3 m by default. Phase gets a 100th of it, Doppler a 10th. */
    public SimulationBuilder noise(double metres) {
        noise = within("the noise in metres", metres, 0, 100);
        return this;
    }

    /** Code multipath as a Gauss–Markov process: its deviation at 45 dB-Hz and correlation time. None by default. */
    public SimulationBuilder multipath(double metres, double correlationTime) {
        multipath = within("the multipath in metres", metres, 0, 100);
        multipathTime = within("the multipath's correlation time in seconds", correlationTime, 0.01, 86_400);
        return this;
    }

    /** The RMS range error of the ephemerides, which changes over hours and is the same at all stations. */
    public SimulationBuilder ephemerisError(double metres) {
        ephemerisError = within("the ephemeris error in metres", metres, 0, 100);
        return this;
    }

    /** The true ionosphere as a multiple of the broadcast model, 1 by default. With 0 there is neither, and the navigation file says so. */
    public SimulationBuilder ionosphere(double factor) {
        ionosphere = within("the ionosphere's factor", factor, 0, 10);
        return this;
    }

    /** Whether the troposphere delays the signals, as it does by default. */
    public SimulationBuilder troposphere(boolean present) {
        troposphere = present;
        return this;
    }

    /** Whether the clock gains 1 µs a second and is set back by a millisecond, first at 100 s, then each 1,000 s. */
    public SimulationBuilder clockJumps(boolean present) {
        clockJumps = present;
        return this;
    }

    /** The mean number of cycle slips a satellite and hour. Half of them carry no loss-of-lock flag. */
    public SimulationBuilder cycleSlips(double perHour) {
        slipsPerHour = within("the cycle slips an hour", perHour, 0, 3600);
        return this;
    }

    /** Adds a span in which the named systems, or without any all of them, are not tracked. */
    public SimulationBuilder gap(GpsTime from, double seconds, Constellation... lost) {
        within("the gap in seconds", seconds, 0, 366 * 86_400);
        gaps.add(new Scenario.Gap(from, seconds, Set.copyOf(lost.length == 0 ? Constellation.ALL : List.of(lost))));
        return this;
    }

    /** RINEX 3 or 4. The default is 3, which states one offset a day, or 4 where the files need it. */
    public SimulationBuilder rinex(int version) {
        rinex = OptionalInt.of((int) within("the RINEX version", version, 3, 4));
        return this;
    }

    /** Whether all but the CSV files are compressed; by default they are not. */
    public SimulationBuilder gzip(boolean compressed) {
        gzip = compressed;
        return this;
    }

    /** Whether navigation files are written, as they are by default. A network needs those of one station only. */
    public SimulationBuilder navigation(boolean written) {
        navigation = written;
        return this;
    }

    /** The simulation as chosen so far. The builder can go on to make others. */
    public Simulation build() {
        var world = new Scenario.World(
                List.copyOf(systems),
                Map.copyOf(offsets),
                Map.copyOf(broadcastErrors),
                ephemerisError,
                ionosphere,
                troposphere);
        boolean changing = world.broadcasting().stream()
                .anyMatch(system -> world.offset(system).varies()
                        || world.broadcastError(system).varies());
        if (street.isPresent() && track == SimulatedTrack.FLIGHT) {
            throw new IllegalArgumentException("a flight has no street");
        }
        return new Simulation(new Scenario(
                start,
                duration,
                interval,
                seed,
                world,
                new Scenario.Site(marker, receiverType, place, track, street, skyline),
                new Scenario.Tracking(
                        tracked(),
                        carrier,
                        noise,
                        multipath,
                        multipathTime,
                        Map.copyOf(biases),
                        clockJumps,
                        slipsPerHour,
                        List.copyOf(gaps)),
                format(changing)));
    }

    private Map<Constellation, List<TrueSignal>> tracked() {
        Map<Constellation, List<TrueSignal>> tracked = new EnumMap<>(Constellation.class);
        for (Constellation system : systems) {
            tracked.put(
                    system,
                    signals.getOrDefault(system, TrueSignal.usual(system).subList(0, frequencies)));
        }
        return tracked;
    }

    private Scenario.Format format(boolean broadcastChanges) {
        boolean version3 = rinex.orElse(4) == 3;
        boolean modernSignal = tracked().entrySet().stream()
                .anyMatch(of -> of.getValue().stream().anyMatch(signal -> signal.needsModernMessage(of.getKey())));
        SimulatedMessages chosen =
                messages.orElse(modernSignal && !version3 ? SimulatedMessages.ALL : SimulatedMessages.LEGACY);
        boolean modern = chosen != SimulatedMessages.LEGACY;
        if (version3 && (modern || broadcastChanges)) {
            throw new IllegalArgumentException(
                    modern ? "the modern messages need RINEX 4" : "a broadcast offset that changes needs RINEX 4");
        }
        return new Scenario.Format(
                rinex.orElse(broadcastChanges || modern ? 4 : 3), gzip, navigation, chosen, references, odometry);
    }

    private static Constellation notGps(Constellation system) {
        if (system == Constellation.GPS) {
            throw new IllegalArgumentException("GPS time is the reference, so GPS has no offset or bias");
        }
        return system;
    }

    private static double within(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(what + " must be from " + plain(least) + " to " + plain(most));
        }
        return value;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
