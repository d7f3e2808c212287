package org.ggto.measurement.correction;

import static org.ggto.measurement.noise.NoiseParameter.TROPOSPHERE;

import org.ggto.gnss.LocalFrame;
import org.ggto.measurement.noise.NoiseModel;
import org.ggto.measurement.tracking.Channel;
import org.ggto.model.atmosphere.Troposphere;

/** The neutral atmosphere delays code and phase alike. */
public final class TroposphereCorrection implements RangeCorrection {
    private final Troposphere model = new Troposphere();

    @Override
    public void moveTo(long time, LocalFrame antenna) {
        model.moveTo(time, antenna.latitude(), antenna.height());
    }

    @Override
    public void apply(Channel channel, SignalPath path) {
        path.troposphere = model.delay(path.up);
        path.code += path.troposphere;
        path.phase += path.troposphere;
        path.sharedVariance += TROPOSPHERE.squared() * NoiseModel.squaredSlant(path.up);
    }
}
