package org.ggto.estimation.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.factor.Aid;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.correction.IonosphereCorrection;
import org.ggto.measurement.correction.RangeCorrection;
import org.ggto.measurement.correction.TroposphereCorrection;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.model.atmosphere.Ionosphere;
import org.ggto.model.atmosphere.IonosphereModels;
import org.ggto.model.orbit.BroadcastStates;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.navigation.Navigation;

/**
 * What an estimator needs beside the observations. Each run has its own.
 *
 * @param corrections in the order in which they apply
 */
public record Sources(SatelliteStates satellites, List<RangeCorrection> corrections, OffsetSeeds seeds, Aid aid) {
    public Sources(SatelliteStates satellites, List<RangeCorrection> corrections, OffsetSeeds seeds) {
        this(satellites, corrections, seeds, Aid.NONE);
    }

    public Sources with(Aid other) {
        return new Sources(satellites, corrections, seeds, other);
    }

    /** With one more correction, which applies after the others. */
    public Sources with(RangeCorrection last) {
        List<RangeCorrection> all = new ArrayList<>(corrections);
        all.add(last);
        return new Sources(satellites, all, seeds, aid);
    }

    /** The broadcast orbits, the troposphere, and the broadcast ionosphere or else its climate. */
    public static Sources broadcast(
            Navigation navigation, SignalPlan plan, MeasurementSettings settings, OffsetSeeds seeds) {
        List<RangeCorrection> corrections = new ArrayList<>(List.of(new TroposphereCorrection()));
        boolean uncombined = false;
        for (RangeSignal signal : RangeSignal.of(plan.signals())) {
            uncombined |= !signal.isIonosphereFree();
        }
        if (uncombined) {
            Optional<Ionosphere> model = settings.broadcastIonosphere(navigation.ionosphere());
            corrections.add(new IonosphereCorrection(model.isPresent() ? model.get() : IonosphereModels.climate()));
        }
        return new Sources(new BroadcastStates(navigation.ephemerides(), plan.beidou()), corrections, seeds);
    }
}
