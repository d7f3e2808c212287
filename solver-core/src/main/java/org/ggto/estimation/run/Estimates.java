package org.ggto.estimation.run;

import java.util.List;
import java.util.Map;
import org.ggto.fix.MeanUncertainty;
import org.ggto.fix.ReceiverNoise;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;

/**
 * What an estimator found over a whole run, beside each epoch's result.
 *
 * @param tallies one for each signal
 * @param noise what was learned of the receiver
 * @param means for each system but the reference
 */
public record Estimates(
        List<RangeTally> tallies,
        ReceiverNoise noise,
        Map<Constellation, MeanUncertainty> means,
        SatelliteBiases biases) {}
