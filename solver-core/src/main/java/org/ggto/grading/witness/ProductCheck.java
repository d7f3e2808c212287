package org.ggto.grading.witness;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.sp3.PreciseDay;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.OrbitEvaluator;
import org.ggto.model.orbit.SatelliteState;

/** Reads a day of a precise product, and says what keeps it from grading a system. */
final class ProductCheck {
    /** Metres. Broadcast orbits are good to a few, and a satellite flies three thousand in a second. */
    private static final double FURTHEST = 1000;

    /** Metres. Over more than this, an orbit is too curved to tell the time from the distance. */
    private static final double LONGEST_STRAIGHT = 500_000;

    private static final int EPOCHS_COMPARED = 8;

    /** From a broadcast position to the precise one: the metres, and the seconds that the satellite needs for them. */
    private record Gap(double distance, double seconds) {}

    private ProductCheck() {}

    /** A product whose epochs are not the instants that they claim to be is an {@link InputException}. */
    static PreciseDay checked(
            InputFile file,
            PreciseDay product,
            LocalDate day,
            Ephemerides ephemerides,
            SystemChoice choice,
            Diagnostics diagnostics) {

        Set<Constellation> clockless = EnumSet.noneOf(Constellation.class);
        clockless.addAll(product.listedSystems());
        product.satellites().keySet().forEach(satellite -> clockless.remove(satellite.system()));
        for (Constellation system : clockless) {
            if (choice.wanted().contains(system) || choice.reference().orElse(Constellation.GPS) == system) {
                diagnostics.warn(file.name() + ": on " + day + " the product lists " + system.displayName()
                        + " satellites but has no " + system.displayName() + " clocks, so it cannot grade that"
                        + " system; use another analysis centre's product");
            }
        }
        requireSameTime(file.name(), product, ephemerides);
        return product;
    }

    private static void requireSameTime(String file, PreciseDay product, Ephemerides ephemerides) {
        List<Gap> gaps = gaps(product, ephemerides);
        gaps.sort(Comparator.comparingDouble(Gap::distance));
        // The smallest quarter of the gaps decides, so that one system's faulty ephemerides do not reject the product.
        if (gaps.isEmpty() || gaps.get(gaps.size() / 4).distance < FURTHEST) {
            return;
        }
        Gap typical = gaps.get(gaps.size() / 2);
        long seconds = Math.round(typical.seconds);
        throw new InputException(
                file,
                "its satellites are " + Math.round(typical.distance / 1000) + " km from the broadcast orbits"
                        + (seconds != 0 && typical.distance < LONGEST_STRAIGHT
                                ? ", where they are " + Math.abs(seconds) + (seconds > 0 ? " s later" : " s earlier")
                                : "")
                        + ", so its epochs do not seem to be in the time system that its header names, "
                        + product.timeSystem() + "; correct the first line that starts with %c");
    }

    private static List<Gap> gaps(PreciseDay product, Ephemerides ephemerides) {
        List<Gap> gaps = new ArrayList<>();
        long[] times = product.times();
        OrbitEvaluator orbits = new OrbitEvaluator();
        SatelliteState state = new SatelliteState();
        product.satellites().forEach((satellite, series) -> {
            for (int at = 0; at < times.length; at += 1 + times.length / EPOCHS_COMPARED) {
                Ephemeris ephemeris = ephemerides.select(satellite, times[at]);
                if (ephemeris != null && !Double.isNaN(series.clock[at])) {
                    orbits.evaluate(ephemeris, times[at], 0, state);
                    Ecef gap = series.position(at).minus(new Ecef(state.x, state.y, state.z));
                    double speed = new Ecef(state.velocityX, state.velocityY, state.velocityZ).norm();
                    double along = gap.x() * state.velocityX + gap.y() * state.velocityY + gap.z() * state.velocityZ;
                    gaps.add(new Gap(gap.norm(), along / (speed * speed)));
                }
            }
        });
        return gaps;
    }
}
