package org.ggto.measurement.model;

import static org.ggto.measurement.model.RangeColumn.BY_IONOSPHERE;
import static org.ggto.measurement.model.RangeColumn.BY_TILT_EAST;
import static org.ggto.measurement.model.RangeColumn.BY_TILT_NORTH;
import static org.ggto.measurement.model.RangeColumn.CN0;
import static org.ggto.measurement.model.RangeColumn.CODE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_X;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Y;
import static org.ggto.measurement.model.RangeColumn.GRADIENT_Z;
import static org.ggto.measurement.model.RangeColumn.INTRA_SYSTEM_SHARE;
import static org.ggto.measurement.model.RangeColumn.NOISE_CELL;
import static org.ggto.measurement.model.RangeColumn.PHASE_CHANGE;
import static org.ggto.measurement.model.RangeColumn.PHASE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.RATE;
import static org.ggto.measurement.model.RangeColumn.RATE_VARIANCE;
import static org.ggto.measurement.model.RangeColumn.RAW_CODE;
import static org.ggto.measurement.model.RangeColumn.REFLECTION_SIGMA;
import static org.ggto.measurement.model.RangeColumn.SIN_ELEVATION;
import static org.ggto.measurement.model.RangeColumn.SMOOTHED_CODE;
import static org.ggto.measurement.model.RangeColumn.TURN_X;
import static org.ggto.measurement.model.RangeColumn.TURN_Y;
import static org.ggto.measurement.model.RangeColumn.TURN_Z;

import java.util.Arrays;
import java.util.List;
import org.ggto.fix.Verdict;
import org.ggto.gnss.LocalFrame;
import org.ggto.gnss.Physics;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.WeightModel;
import org.ggto.measurement.correction.RangeCorrection;
import org.ggto.measurement.correction.SignalPath;
import org.ggto.measurement.noise.NoiseModel;
import org.ggto.measurement.tracking.Channel;
import org.ggto.measurement.tracking.RangeSignal;
import org.ggto.measurement.tracking.SatelliteOrbit;
import org.ggto.measurement.tracking.TrackedEpoch;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.sky.SkyMask;
import org.ggto.statistics.Median;
import org.jspecify.annotations.Nullable;

/**
 * The one measurement model of all estimators: geometry, Earth rotation, satellite clock and the corrections. It reads a
 * {@link TrackedEpoch} and writes a {@link LinearEpoch}, as often for one epoch as the point is moved.
 */
public final class RangeModel {
    /** Metres from the origin beyond which rows are linearized again: the rate of a range is 1 cm/s different there. */
    public static final double LINEAR_REACH = 60;

    /** Metres of height over which the tropospheric delay falls by 1/e: the air's gas constant times 256 K over g. */
    private static final double SCALE_HEIGHT = 7500;

    private final LocalFrame frame = new LocalFrame();
    private final SignalPath path = new SignalPath();
    private final Median median = new Median(Satellite.COUNT);
    private final MillisecondAmbiguities ambiguities;
    private final RangeCorrection[] corrections;
    private final @Nullable SkyMask skyMask;
    private final @Nullable WeightModel weights;
    private final double lowestSine;

    /** By usable row: its channel, and its pseudorange less the model while that still holds the receiver's clock. */
    private final Channel[] channelOfRow;

    private final double[] codes;

    /** By channel: phase minus model at the point last asked for, at this epoch and at the one before. */
    private double[] misclosures;

    private double[] previousMisclosures;

    private boolean located;

    public RangeModel(MeasurementSettings settings, List<RangeSignal> signals, List<RangeCorrection> corrections) {
        this.corrections = corrections.toArray(new RangeCorrection[0]);
        skyMask = settings.skyMask().orElse(null);
        weights = settings.weights().orElse(null);
        lowestSine = Math.sin(settings.elevationMask());
        ambiguities = new MillisecondAmbiguities(signals);
        channelOfRow = new Channel[signals.size() * Satellite.MAX_NUMBER];
        codes = new double[channelOfRow.length];
        misclosures = new double[codes.length];
        previousMisclosures = new double[codes.length];
        Arrays.fill(misclosures, Double.NaN);
    }

    /** Moves on to a new epoch, whose phase changes count from the point last asked for. */
    public void nextEpoch() {
        ambiguities.nextEpoch();
        double[] spare = previousMisclosures;
        previousMisclosures = misclosures;
        misclosures = spare;
        Arrays.fill(misclosures, Double.NaN);
    }

    /**
     * Fills the rows for the buffer's origin.
     *
     * @param located whether that is within some kilometres of the antenna; if not, there is no horizon or atmosphere
     * @param weakest dB-Hz below which a signal is taken for noise
     */
    public void linearize(TrackedEpoch measured, boolean located, double weakest, LinearEpoch epoch) {
        this.located = located;
        epoch.begin(measured.tag, measured.interval);
        moveTo(measured.tag, epoch);
        for (int i = 0; i < measured.channels.size(); i++) {
            Channel channel = measured.channels.get(i);
            misclosures[channel.index()] = Double.NaN;
            Verdict verdict =
                    channel.verdict == Verdict.USED && channel.cn0 < weakest ? Verdict.OUTLIER : channel.verdict;
            int row = verdict == Verdict.USED
                    ? addRow(channel, epoch)
                    : epoch.add(channel.satellite, channel.signal, verdict);
            epoch.set(row, CN0, channel.cn0);
        }
        if (ambiguities.resolve(epoch, codes)) {
            removeMilliseconds(epoch);
        }
        epoch.set(LinearEpoch.Common.CLOCK_JUMP, measured.clockJump);
        // The tracking may have taken new milliseconds for a jump of the clock, or hidden one behind them.
        epoch.set(
                LinearEpoch.Common.CLOCK_SLACK, ambiguities.changed() ? TrackedEpoch.FREE_CLOCK : measured.clockSlack);
        removeClock(epoch);
    }

    /** Whole milliseconds that were taken out of a signal's ranges in the rows last filled. */
    public int wholeMilliseconds(RangeSignal signal) {
        return ambiguities.of(signal);
    }

    /** Moves the origin of the rows last filled by a step short enough for the gradients, such as to their own fix. */
    public void recentre(LinearEpoch epoch, double[] step, int first) {
        for (int row = 0; row < epoch.usable(); row++) {
            double growth = epoch.dot(row, GRADIENT_X, step, first);
            misclosures[channelOfRow[row].index()] -= growth;
            epoch.set(row, SMOOTHED_CODE, epoch.get(row, SMOOTHED_CODE) - growth);
            epoch.set(row, RAW_CODE, epoch.get(row, RAW_CODE) - growth);
            epoch.set(row, PHASE_CHANGE, epoch.get(row, PHASE_CHANGE) - growth);
            epoch.set(row, RATE, epoch.get(row, RATE) - epoch.dot(row, TURN_X, step, first));
        }
        for (int axis = 0; axis < 3; axis++) {
            epoch.origin[axis] += step[first + axis];
        }
    }

    private void moveTo(long time, LinearEpoch epoch) {
        if (located) {
            frame.moveTo(epoch.origin[0], epoch.origin[1], epoch.origin[2]);
            for (RangeCorrection correction : corrections) {
                correction.moveTo(time, frame);
            }
        }
        epoch.up[0] = frame.up(1, 0, 0);
        epoch.up[1] = frame.up(0, 1, 0);
        epoch.up[2] = frame.up(0, 0, 1);
    }

    private int addRow(Channel channel, LinearEpoch epoch) {
        SatelliteState state = channel.orbit.state;
        double[] origin = epoch.origin;
        double distance = state.distance(origin);
        double perMetre = 1 / distance;
        double x = (state.x - origin[0]) * perMetre;
        double y = (state.y - origin[1]) * perMetre;
        double z = (state.z - origin[2]) * perMetre;
        double sine = located ? Math.min(1, frame.up(x, y, z)) : 1;
        path.begin(frame.east(x, y), frame.north(x, y, z), sine, NoiseModel.satellite(channel));
        Verdict verdict = sine < lowestSine || sine <= 0 ? Verdict.BELOW_ELEVATION_MASK : Verdict.USED;
        if (located
                && verdict == Verdict.USED
                && skyMask != null
                && path.elevation() < skyMask.elevationAt(path.azimuth())) {
            verdict = Verdict.BEHIND_SKY_MASK;
        }
        for (int i = 0; i < corrections.length && located && verdict == Verdict.USED; i++) {
            corrections[i].apply(channel, path);
        }
        int row = epoch.add(channel.satellite, channel.signal, verdict);
        double thinning = path.troposphere * (1 / SCALE_HEIGHT);
        epoch.set(row, GRADIENT_X, -x - thinning * epoch.up[0]);
        epoch.set(row, GRADIENT_Y, -y - thinning * epoch.up[1]);
        epoch.set(row, GRADIENT_Z, -z - thinning * epoch.up[2]);
        epoch.set(row, SIN_ELEVATION, located ? sine : Double.NaN);
        if (verdict == Verdict.USED) {
            double modelled = distance + state.rotationAndClock(origin);
            channelOfRow[row] = channel;
            codes[row] = channel.smoothedCode - modelled - path.code - channel.groupDelay;
            misclosures[channel.index()] = located ? channel.phase - modelled - path.phase : Double.NaN;
            double receding = x * state.velocityX + y * state.velocityY + z * state.velocityZ;
            epoch.set(row, RATE, channel.rate - receding - state.rotationAndClockRate(origin) - path.rate);
            epoch.set(row, TURN_X, (receding * x - state.velocityX) * perMetre);
            epoch.set(row, TURN_Y, (receding * y - state.velocityY) * perMetre);
            epoch.set(row, TURN_Z, (receding * z - state.velocityZ) * perMetre);
            epoch.set(row, INTRA_SYSTEM_SHARE, channel.orbit.bds2Bias ? 1 : channel.orbit.frequencyChannel / 7.0);
            epoch.set(row, BY_IONOSPHERE, path.ionosphereLevel);
            epoch.set(row, BY_TILT_EAST, path.ionosphereTilt * path.east);
            epoch.set(row, BY_TILT_NORTH, path.ionosphereTilt * path.north);
            expectNoise(channel, epoch, row);
        }
        return row;
    }

    private void expectNoise(Channel channel, LinearEpoch epoch, int row) {
        double weakness = NoiseModel.weakness(channel.cn0, path.up);
        epoch.set(row, NOISE_CELL, NoiseModel.cell(channel.signal, channel.cn0));
        if (weights == null) {
            epoch.set(row, CODE_VARIANCE, NoiseModel.code(channel, path.sharedVariance, path.up, weakness));
            epoch.set(row, REFLECTION_SIGMA, Math.sqrt(weakness * channel.amplification));
        } else {
            double sigma = weights.sigma(channel.satellite, Math.asin(path.up), channel.cn0);
            if (!(sigma > 0)) {
                throw new IllegalArgumentException(
                        "the weight model gave " + channel.satellite + " a sigma of " + sigma);
            }
            epoch.set(row, CODE_VARIANCE, Math.min(sigma * sigma, Float.MAX_VALUE));
            epoch.set(row, REFLECTION_SIGMA, 0);
        }
        epoch.set(row, RangeColumn.TRUST, path.trust);
        epoch.set(row, RangeColumn.STATED_SIGMA, path.statedSigma);
        epoch.set(row, RATE_VARIANCE, NoiseModel.doppler(weakness));
        epoch.set(row, PHASE_VARIANCE, NoiseModel.phaseChange(channel, weakness, epoch.interval()));
    }

    /** A range that is too long places its satellite too early for all signals, which the satellite's speed undoes. */
    private void removeMilliseconds(LinearEpoch epoch) {
        for (int row = 0; row < epoch.usable(); row++) {
            Channel channel = channelOfRow[row];
            SatelliteState state = channel.orbit.state;
            double receding = -(epoch.get(row, GRADIENT_X) * state.velocityX
                    + epoch.get(row, GRADIENT_Y) * state.velocityY
                    + epoch.get(row, GRADIENT_Z) * state.velocityZ);
            int excess = ambiguities.of(channel.signal);
            double early = excess + Math.rint(channel.placingExcess / Physics.LIGHT_MILLISECOND);
            double misplaced = receding * early * 1e-3;
            codes[row] -= excess * Physics.LIGHT_MILLISECOND + misplaced;
            misclosures[channel.index()] -= misplaced;
        }
    }

    /** Takes the hundreds of kilometres that all rows share out of them, before they become floats. */
    private void removeClock(LinearEpoch epoch) {
        median.clear();
        for (int row = 0; row < epoch.usable(); row++) {
            median.add(codes[row]);
        }
        double clock = median.size() > 0 ? median.rough() : epoch.get(LinearEpoch.Common.CLOCK);
        epoch.set(LinearEpoch.Common.CLOCK, clock);
        median.clear();
        for (int row = 0; row < epoch.usable(); row++) {
            Channel channel = channelOfRow[row];
            epoch.set(row, SMOOTHED_CODE, codes[row] - clock);
            epoch.set(row, RAW_CODE, codes[row] - clock + channel.code - channel.smoothedCode);
            median.add(phaseChange(channel, epoch.origin));
        }
        double common = median.rough();
        for (int row = 0; row < epoch.usable(); row++) {
            epoch.set(row, PHASE_CHANGE, phaseChange(channelOfRow[row], epoch.origin) - common);
        }
    }

    private double phaseChange(Channel channel, double[] origin) {
        double change =
                channel.continuous ? misclosures[channel.index()] - previousMisclosures[channel.index()] : Double.NaN;
        SatelliteOrbit orbit = channel.orbit;
        if (orbit.replaced) {
            change += orbit.state.distance(origin) + orbit.state.rotationAndClock(origin);
            change -= orbit.replacedState.distance(origin) + orbit.replacedState.rotationAndClock(origin);
        }
        return change;
    }
}
