package org.ggto.estimation.satellites;

import static org.ggto.gnss.Physics.SPEED_OF_LIGHT;
import static org.ggto.measurement.model.RangeColumn.INTRA_SYSTEM_SHARE;
import static org.ggto.measurement.model.RangeColumn.SATELLITE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ggto.estimation.covariance.Uncertainty;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Unknown;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.tracking.Channel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.measurement.tracking.TrackedEpoch;

/** Gathers a run's {@link SatelliteBiases}. Allocates nothing until the end. */
public final class BiasRecorder {
    private final Model model;
    private final Uncertainty uncertainty;

    /** By channel: the metres of C/A delay that were last removed from its range. */
    private final double[] caDelays;

    /** By signal, sums over the epochs: the information on its bias, and that times what the C/A delays moved it by. */
    private final double[] information;

    private final double[] caShifts;

    // By satellite.
    private final BitSet caKnown = new BitSet();
    private final boolean[] secondGeneration = new boolean[Satellite.COUNT];
    private final BitSet caUsed = new BitSet();
    private final BitSet bds2Used = new BitSet();
    private final BitSet bds3Used = new BitSet();

    // Sums over the epochs that use both generations, each weighted by its information.
    private double bds2Weight;
    private double bds2Bias;
    private double bds2Variance;

    public BiasRecorder(Model model, Uncertainty uncertainty) {
        this.model = model;
        this.uncertainty = uncertainty;
        information = new double[model.layout.signals.length];
        caShifts = new double[information.length];
        caDelays = new double[information.length * Satellite.MAX_NUMBER];
    }

    /** Notes what the satellites' states say of an epoch's channels. */
    public void note(TrackedEpoch measured) {
        for (int i = 0; i < measured.channels.size(); i++) {
            Channel channel = measured.channels.get(i);
            if (channel.signal.hasCaDelay && !Double.isNaN(channel.caDelay)) {
                caDelays[channel.index()] = channel.caDelay;
                caKnown.set(channel.satellite.index());
            }
            secondGeneration[channel.satellite.index()] = channel.orbit.bds2;
        }
    }

    /** Counts in the fix that the uncertainty has just taken. */
    public void add(EpochState epoch) {
        boolean bds2 = false;
        boolean bds3 = false;
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            RangeSignal signal = epoch.ranges.signal(range);
            int satellite = (int) epoch.ranges.get(range, SATELLITE);
            if (!epoch.uses(range) || !signal.definesOffset) {
                continue;
            }
            if (signal.hasCaDelay) {
                caUsed.set(satellite);
            } else if (signal.system == Constellation.BEIDOU) {
                boolean biased = epoch.ranges.get(range, INTRA_SYSTEM_SHARE) > 0;
                boolean old = biased || secondGeneration[satellite];
                (old ? bds2Used : bds3Used).set(satellite);
                bds2 |= old;
                bds3 |= !old;
            }
        }
        if (!uncertainty.isCurrent()) {
            return;
        }
        Unknown between = model.withinSystem(Constellation.BEIDOU);
        if (bds2 && bds3 && between != null) {
            double weight = 1 / epoch.variance(between);
            bds2Weight += weight;
            bds2Bias += weight * epoch.value(between, 0);
            bds2Variance += weight * uncertainty.withinSystemVariance(epoch, between);
        }
        for (RangeSignal signal : model.layout.biased) {
            if (signal.definesOffset && !caKnown.isEmpty()) {
                addCaShift(epoch, signal);
            }
        }
    }

    /** The solution is linear in the ranges, so this is what solving with and without the delays would differ by. */
    private void addCaShift(EpochState epoch, RangeSignal offset) {
        Unknown bias = model.layout.bias(offset);
        double weight = uncertainty.information(bias);
        information[offset.index] += weight;
        for (int range = 0; range < epoch.ranges.usable(); range++) {
            Satellite satellite = Satellite.ofIndex((int) epoch.ranges.get(range, SATELLITE));
            double delay = caDelays[epoch.ranges.signal(range).channel(satellite)];
            caShifts[offset.index] += delay == 0 ? 0 : weight * delay * uncertainty.sensitivity(bias, range);
        }
    }

    public SatelliteBiases finish() {
        Map<Constellation, Double> shifts = new EnumMap<>(Constellation.class);
        for (RangeSignal signal : model.layout.biased) {
            if (information[signal.index] > 0) {
                shifts.put(signal.system, caShifts[signal.index] / information[signal.index] / SPEED_OF_LIGHT);
            }
        }
        caKnown.and(caUsed);
        boolean both = bds2Weight > 0;
        return new SatelliteBiases(
                caUsed.cardinality(),
                caKnown.cardinality(),
                shifts,
                satellites(bds2Used),
                satellites(bds3Used),
                both ? OptionalDouble.of(-bds2Bias / bds2Weight / SPEED_OF_LIGHT) : OptionalDouble.empty(),
                both ? Math.sqrt(bds2Variance / bds2Weight) / SPEED_OF_LIGHT : 0);
    }

    private static List<Satellite> satellites(BitSet indexes) {
        List<Satellite> satellites = new ArrayList<>();
        for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
            satellites.add(Satellite.ofIndex(index));
        }
        return satellites;
    }
}
