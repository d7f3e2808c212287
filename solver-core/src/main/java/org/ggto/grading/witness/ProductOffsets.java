package org.ggto.grading.witness;

import static org.ggto.gnss.TimeUnits.NANOS_PER_HOUR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.input.Diagnostics;
import org.ggto.input.cggtts.CggttsSignal;
import org.ggto.input.sp3.PreciseDay;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.OrbitEvaluator;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.model.orbit.SignalHealth;

/**
 * The offsets that one day of precise clocks shows. A broadcast clock refers a satellite to its own system's time,
 * and a precise clock refers all satellites to one time. So for each satellite
 *
 * <pre>d = (broadcast clock − precise clock) − (broadcast radius − precise radius) / c</pre>
 *
 * is the product's time minus the system's, and a system's offset is the reference's mean of d minus its own.
 */
final class ProductOffsets {
    /** A merged navigation file has nearly every satellite all day; a station's own has about half. */
    private static final double MERGED_COVERAGE = 0.85;

    /** Galileo's are renewed within three hours, and soon after are wrong by metres. */
    private static final long OLDEST_EPHEMERIS = 3 * NANOS_PER_HOUR;

    private static final Signal E1 = new Signal(Band.E1, 'C');
    private static final Signal E5A = new Signal(Band.E5A, 'Q');
    private static final CggttsSignal.Pair GALILEO_PAIR =
            new CggttsSignal.Pair(CggttsSignal.GALILEO_E1, CggttsSignal.GALILEO_E5A);

    private final String file;
    private final PreciseDay product;
    private final long[] times;
    private final Ephemerides ephemerides;
    private final Diagnostics diagnostics;
    private final OrbitEvaluator orbits = new OrbitEvaluator();
    private final SatelliteState state = new SatelliteState();
    private final Set<Satellite> faulty = new TreeSet<>();
    private long preciseClocks;
    private long withEphemeris;

    ProductOffsets(String file, PreciseDay product, Ephemerides ephemerides, Diagnostics diagnostics) {
        this.file = file;
        this.product = product;
        this.ephemerides = ephemerides;
        this.diagnostics = diagnostics;
        times = product.times();
    }

    List<WitnessDay> offsets(LocalDate day, SystemChoice choice) {
        Set<Constellation> inProduct = EnumSet.noneOf(Constellation.class);
        product.satellites().keySet().forEach(satellite -> inProduct.add(satellite.system()));
        Optional<Constellation> reference = choice.referenceAmong(inProduct);
        if (reference.isEmpty()) {
            diagnostics.warn(file + ": on " + day + " it has clocks of " + choice.lack(inProduct)
                    + "; use a multi-GNSS product, such as one with MGX in its name");
            return List.of();
        }
        SystemClock referenceClock = clockOf(reference.get());
        if (withEphemeris > 0 && withEphemeris < MERGED_COVERAGE * preciseClocks) {
            diagnostics.warn("the navigation data lack many satellites for part of the time, as one station's own file"
                    + " does, so the precise clocks give a regional mean; a merged file (BRDC) gives the global one");
        }
        List<WitnessDay> offsets = new ArrayList<>();
        for (Constellation system : inProduct) {
            if (system != reference.get() && choice.wanted().contains(system)) {
                List<WitnessDay.Sample> samples = samples(referenceClock, clockOf(system));
                if (samples.isEmpty()) {
                    diagnostics.warn(file + ": it gives no " + system.displayName() + " offset on " + day + ": "
                            + (samples(referenceClock, referenceClock).isEmpty() ? reference.get() : system)
                                    .displayName()
                            + " never has two healthy satellites with both a precise clock and an ephemeris");
                } else {
                    String name = product.agency().isEmpty() ? "unnamed" : product.agency();
                    offsets.add(WitnessDay.of(Origin.ofCentre(name), system, reference.get(), samples));
                }
            }
        }
        if (!faulty.isEmpty()) {
            diagnostics.warn(file + ": on " + day + ", "
                    + faulty.stream().map(Satellite::toString).collect(Collectors.joining(", "))
                    + " strayed from the other satellites by over 10 ns, and those values are left out");
        }
        return offsets;
    }

    private List<WitnessDay.Sample> samples(SystemClock reference, SystemClock system) {
        return IntStream.range(0, times.length)
                .filter(at -> reference.isKnown(at) && system.isKnown(at))
                .mapToObj(at -> new WitnessDay.Sample(
                        new GpsTime(times[at]),
                        reference.value(at) - system.value(at),
                        Math.hypot(reference.sigma(at), system.sigma(at))))
                .toList();
    }

    private SystemClock clockOf(Constellation system) {
        List<Satellite> satellites = product.satellites().keySet().stream()
                .filter(satellite -> satellite.system() == system)
                .toList();
        SystemClock clock =
                new SystemClock(satellites.stream().map(this::differences).toArray(double[][]::new), times.length);
        IntStream.range(0, satellites.size())
                .filter(clock::isFaulty)
                .mapToObj(satellites::get)
                .forEach(faulty::add);
        return clock;
    }

    private double[] differences(Satellite satellite) {
        PreciseDay.Series precise = Objects.requireNonNull(product.satellites().get(satellite));
        double[] differences = new double[times.length];
        for (int at = 0; at < times.length; at++) {
            differences[at] = Double.isNaN(precise.clock[at])
                    ? Double.NaN
                    : broadcastClock(satellite, times[at])
                            - precise.clock[at]
                            - (radius() - precise.radius[at]) / Physics.SPEED_OF_LIGHT;
        }
        return differences;
    }

    /**
     * The clock that a receiver would have used, without the periodic relativistic term, as a precise clock is; NaN if
     * there is none. It also sets {@link #state}, which {@link #radius} reads.
     */
    private double broadcastClock(Satellite satellite, long time) {
        boolean galileo = satellite.system() == Constellation.GALILEO;
        Ephemeris ephemeris =
                galileo ? ephemerides.select(satellite, time, E1, E5A) : ephemerides.select(satellite, time);
        // Their precise orbits are wrong by metres, and only some centres give them.
        if (ephemeris != null && ephemeris.isBeidouGeostationary()) {
            return Double.NaN;
        }
        preciseClocks++;
        withEphemeris += ephemeris == null ? 0 : 1;
        if (ephemeris == null
                || isStale(ephemeris, time)
                || ephemerides.health(ephemeris, firstSignal(satellite.system()), time) != SignalHealth.HEALTHY) {
            return Double.NaN;
        }
        orbits.evaluate(ephemeris, time, 0, state);
        double radialTerm = state.x * state.velocityX + state.y * state.velocityY + state.z * state.velocityZ;
        // Galileo's precise clocks are those of E1 with E5a, as F/NAV's are. Where I/NAV stands in, this is the gap.
        double gap = galileo
                ? GALILEO_PAIR.combine(
                        ephemerides.groupDelay(ephemeris, E1, time), ephemerides.groupDelay(ephemeris, E5A, time))
                : 0;
        return state.clock + 2 * radialTerm / (Physics.SPEED_OF_LIGHT * Physics.SPEED_OF_LIGHT) - gap;
    }

    private double radius() {
        return Math.sqrt(state.x * state.x + state.y * state.y + state.z * state.z);
    }

    /** A receiver that tracks a satellite gets a new ephemeris long before the old one's validity ends. */
    private static boolean isStale(Ephemeris ephemeris, long time) {
        return time - ephemeris.reference().nanoseconds() > OLDEST_EPHEMERIS;
    }

    private static Signal firstSignal(Constellation system) {
        return switch (system) {
            case GPS -> new Signal(Band.L1, 'C');
            case GALILEO -> E1;
            case BEIDOU -> new Signal(Band.B1I, 'I');
            case GLONASS -> new Signal(Band.G1, 'C');
            // Either L1C/A or L1C/B is always switched off.
            case QZSS -> new Signal(Band.L2, 'L');
        };
    }
}
