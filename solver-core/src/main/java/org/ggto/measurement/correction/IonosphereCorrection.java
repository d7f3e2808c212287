package org.ggto.measurement.correction;

import static org.ggto.measurement.noise.NoiseParameter.EQUATORIAL_REACH;
import static org.ggto.measurement.noise.NoiseParameter.EQUATORIAL_TILT;
import static org.ggto.measurement.noise.NoiseParameter.IONOSPHERE_LEVEL;
import static org.ggto.measurement.noise.NoiseParameter.IONOSPHERE_MISFIT;
import static org.ggto.measurement.noise.NoiseParameter.IONOSPHERE_TILT;

import org.ggto.gnss.LocalFrame;
import org.ggto.measurement.tracking.Channel;
import org.ggto.model.atmosphere.Ionosphere;

/** The ionosphere delays the code and advances the phase, by one model for all systems. */
public final class IonosphereCorrection implements RangeCorrection {
    /** The Earth's radius over that of the ionosphere as a thin shell, 350 km up (IS-GPS-200, 20.3.3.5.2.5). */
    private static final double SHELL = 6371.0 / (6371 + 350);

    private final Ionosphere model;
    private double tilt;

    public IonosphereCorrection(Ionosphere model) {
        this.model = model;
    }

    /** How many times longer than at the zenith a ray's way through the shell is. */
    public static double slant(double sinElevation) {
        return 1 / Math.sqrt(1 - SHELL * SHELL * (1 - sinElevation * sinElevation));
    }

    @Override
    public void moveTo(long time, LocalFrame antenna) {
        double latitude = antenna.latitude();
        double longitude = antenna.longitude();
        model.moveTo(time, latitude, longitude, antenna.height());
        // The geomagnetic latitude, as in IS-GPS-200, figure 20-4.
        double magnetic = latitude + 0.064 * Math.PI * Math.cos(longitude - 1.617 * Math.PI);
        double beyond = Math.pow(Math.toDegrees(magnetic) / EQUATORIAL_REACH.value, 8);
        tilt = IONOSPHERE_TILT.value + (EQUATORIAL_TILT.value - IONOSPHERE_TILT.value) / (1 + beyond);
    }

    @Override
    public void apply(Channel channel, SignalPath path) {
        if (channel.ionosphereFactor == 0) {
            return;
        }
        double delay = model.delay(path.azimuth(), path.elevation()) * channel.ionosphereFactor;
        path.ionosphere = delay;
        path.code += delay;
        path.phase -= delay;
        path.sharedVariance += IONOSPHERE_MISFIT.squared() * delay * delay;
        path.ionosphereLevel = IONOSPHERE_LEVEL.value * delay;
        // A ray crosses the shell about its height times the slant factor away, along its ground track.
        path.ionosphereTilt = tilt * delay * slant(path.up);
    }
}
