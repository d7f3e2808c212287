package org.ggto.orekit;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.ggto.fix.Fix;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.live.LiveSolver;
import org.ggto.live.Observation;
import org.ggto.live.OrbitSource;
import org.ggto.navigation.Navigation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.observation.ObservationDataSet;
import org.orekit.files.sp3.SP3;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Turns Orekit's objects into what a {@link LiveSolver} takes, and its results into Orekit's. None needs Orekit's data files. */
public final class OrekitAdapters {
    private OrekitAdapters() {}

    /**
     * The observations of each epoch, by time tag. RINEX 2's types get their RINEX 3 names. SBAS, NavIC and a phase
     * without its pseudorange are left out.
     */
    public static NavigableMap<GpsTime, List<Observation>> epochs(List<ObservationDataSet> sets) {
        NavigableMap<GpsTime, List<Observation>> epochs = new TreeMap<>();
        for (ObservationDataSet set : sets) {
            List<Observation> observations = OrekitObservations.of(set);
            if (!observations.isEmpty()) {
                epochs.computeIfAbsent(time(set.getDate()), tag -> new ArrayList<>())
                        .addAll(observations);
            }
        }
        return epochs;
    }

    /**
     * The ephemerides and the ionosphere's coefficients. The broadcast offsets are not taken, since their signs and
     * dates can only be checked in the file's own text. The result's warnings tell what else Orekit does not keep.
     */
    public static Navigation navigation(RinexNavigation messages) {
        return OrekitMessages.of(messages);
    }

    /**
     * Precise orbits and clocks, interpolated, with relativity added. They must be Earth-fixed, as they are in a file.
     * They are those of the centre of mass, which is a metre or two from the antenna. A product puts all systems'
     * clocks on one time scale, so the offsets that are estimated with it are not the systems'.
     */
    public static OrbitSource orbits(SP3 product) {
        return new Sp3Orbits(product);
    }

    /** To the nanosecond. */
    public static GpsTime time(AbsoluteDate date) {
        return OrekitNames.time(date);
    }

    /** The same instant. */
    public static AbsoluteDate date(GpsTime time) {
        return AbsoluteDate.GPS_EPOCH.shiftedBy(new TimeOffset(time.nanoseconds(), TimeUnit.NANOSECONDS));
    }

    /** On Earth-fixed axes. The velocity is {@link Vector3D#NaN} where the fix has none. */
    public static TimeStampedPVCoordinates coordinates(Fix fix) {
        return new TimeStampedPVCoordinates(
                date(fix.time()),
                vector(fix.position()),
                fix.velocity().map(OrekitAdapters::vector).orElse(Vector3D.NaN));
    }

    /** On the WGS 84 ellipsoid. */
    public static GeodeticPoint point(Fix fix) {
        Geodetic place = Geodetic.of(fix.position());
        return new GeodeticPoint(place.latitude(), place.longitude(), place.height());
    }

    private static Vector3D vector(Ecef vector) {
        return new Vector3D(vector.x(), vector.y(), vector.z());
    }
}
