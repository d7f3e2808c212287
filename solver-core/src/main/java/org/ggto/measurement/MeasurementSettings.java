package org.ggto.measurement;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;
import org.ggto.model.atmosphere.Ionosphere;
import org.ggto.model.atmosphere.IonosphereModels;
import org.ggto.sky.SkyMask;

/**
 * Which observations are used and how they are corrected.
 *
 * @param codes the pseudorange types asked for, such as {@code C1C+C2W}; a system that is absent gets the best at hand
 * @param excluded satellites that are never used
 * @param elevationMask radians
 * @param cn0Mask the weakest signal to use, in dB-Hz; 0 for no limit
 * @param smoothing whether pseudoranges are smoothed with the carrier
 * @param progress is told of each epoch that is solved, and has no effect on the results
 */
@Internal
public record MeasurementSettings(
        Set<Constellation> systems,
        Signals signals,
        Map<Constellation, String> codes,
        Set<Satellite> excluded,
        IonosphereModel ionosphere,
        double elevationMask,
        double cn0Mask,
        Optional<SkyMask> skyMask,
        Optional<GpsTime> from,
        Optional<GpsTime> to,
        boolean smoothing,
        Optional<WeightModel> weights,
        ProgressListener progress) {
    /** A new instance of the broadcast model asked for; empty if its coefficients are not at hand. */
    public Optional<Ionosphere> broadcastIonosphere(IonosphereModels models) {
        return switch (ionosphere) {
            case KLOBUCHAR -> models.klobuchar();
            case NEQUICK -> models.neQuick();
            case AUTO -> {
                Optional<Ionosphere> neQuick = models.hasGpsKlobuchar() ? Optional.empty() : models.neQuick();
                yield neQuick.isPresent() ? neQuick : models.klobuchar();
            }
        };
    }
}
