package org.ggto.aiding;

import static org.ggto.input.aiding.Quantity.HEIGHT;
import static org.ggto.input.aiding.Quantity.SPEED;
import static org.ggto.input.aiding.Quantity.YAW_RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import org.ggto.comparison.Uncertain;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.factor.Aid;
import org.ggto.estimation.factor.Factor;
import org.ggto.estimation.state.EpochFact;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.fix.Fix;
import org.ggto.fix.PositionCovariance;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.LeapSeconds;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.input.aiding.Quantity;
import org.jspecify.annotations.Nullable;

/** An {@link Aiding} in one run of a solver: checked against the satellites first, and then used. */
@Internal
public final class AidedRun implements Aid {
    /** A gap gets epochs from so many seconds on. Across a shorter one the carrier may have kept its lock. */
    private static final double SHORTEST_GAP = 2.5;

    /** The power of a turn's acceleration over its squared rate: that of 10 m/s, kept up for 5 s. */
    private static final double TURN_POWER = 10 * 10 * 5;

    private final String name;
    private final boolean filters;
    private final Sensors sensors;
    private final Diagnostics diagnostics;
    private final WeightedMean speedFactor = new WeightedMean();
    private final WeightedMean bias = new WeightedMean();
    private final WeightedMean latency = new WeightedMean();
    private @Nullable OdometryFactor odometry;
    private @Nullable HeightFactor height;
    private double heightOffset;
    private double interval = 1;
    private int aided;
    private int deadReckoned;

    /** {@code unaided} solves the recording once more, with the settings and the aid that it is given. */
    public AidedRun(
            Aiding aiding,
            EstimatorSettings settings,
            BiConsumer<EstimatorSettings, Aid> unaided,
            Diagnostics diagnostics) {
        name = aiding.table.name();
        sensors = new Sensors(aiding.table);
        this.diagnostics = diagnostics;
        filters = settings.estimator() == Estimator.EKF;
        if (settings.estimator() == Estimator.LS) {
            leaveOutAll(
                    Setting.ESTIMATOR.is("ls"),
                    " solves each epoch alone; use ",
                    Setting.ESTIMATOR.is("ekf"),
                    " or the smoother");
            return;
        } else if (!settings.moves()) {
            leaveOutAll(
                    settings.position().isPresent() ? Setting.POSITION : Setting.MOTION.is("static"),
                    " holds the antenna still");
            return;
        }
        if (!aiding.table.unused().isEmpty()) {
            warn("these columns are not used: " + String.join(", ", aiding.table.unused()));
        }
        UnaidedTrack track = new UnaidedTrack(sensors);
        unaided.accept(
                new EstimatorSettings(
                        Estimator.SMOOTHER,
                        settings.offsets(),
                        settings.motion(),
                        settings.position(),
                        settings.loss()),
                track);
        if (track.first <= track.last) {
            interval = track.interval();
            SensorCheck check = new SensorCheck(sensors, track, this::warn);
            check.checkMotion();
            heightOffset = check.checkHeight();
            countUnmatched(track, aiding);
            new Contradictions(sensors, track, this::warn).cutOut();
        }
    }

    private void leaveOutAll(Object... cause) {
        diagnostics.warn(
                Message.of(InputException.printable(name), ": the table is left out, because ", Message.of(cause)));
        sensors.inUse.clear();
    }

    private void warn(String text) {
        diagnostics.warn(InputException.printable(name) + ": " + text);
    }

    private void countUnmatched(UnaidedTrack track, Aiding aiding) {
        for (Quantity quantity : List.copyOf(sensors.inUse.keySet())) {
            Series series = sensors.get(quantity);
            int matched = series.countUntil(track.last + 1) - series.countUntil(track.first - 1);
            if (matched == 0) {
                sensors.inUse.remove(quantity);
            }
        }
        int rows = aiding.table.rows().size();
        long outside = aiding.table.rows().stream()
                .mapToDouble(time -> time.secondsSince(sensors.origin))
                .filter(time -> time < track.first - 1 || time > track.last + 1)
                .count();

        if (outside > 0 && (!sensors.inUse.isEmpty() || outside == rows)) {
            warn(outside + " of " + rows + " rows match no epoch and are not used: the table runs from "
                    + aiding.table.first().toSecond() + " to "
                    + aiding.table.last().toSecond() + ", and the fixes from "
                    + sensors.origin.plusSeconds(track.first).toSecond() + " to "
                    + sensors.origin.plusSeconds(track.last).toSecond() + " GPS time");
        }
    }

    @Override
    public List<Factor> factors(StateLayout layout) {
        List<Factor> factors = new ArrayList<>();
        if (linksEpochs()) {
            odometry = new OdometryFactor(sensors, filters, layout);
            factors.add(odometry);
        }
        if (sensors.has(HEIGHT)) {
            height = new HeightFactor(sensors, heightOffset, layout);
            factors.add(height);
        }
        return factors;
    }

    @Override
    public boolean linksEpochs() {
        return sensors.has(SPEED) || sensors.has(YAW_RATE);
    }

    @Override
    public void bridge(long lastTag, long nextTag, LongConsumer emptyEpochs) {
        long step = Math.round(interval * 1e9);
        if ((nextTag - lastTag) / 1e9 < Math.max(SHORTEST_GAP, 1.5 * interval)) {
            return;
        }
        for (long tag = lastTag + step; tag < nextTag - step / 2; tag += step) {
            double time = new GpsTime(tag).secondsSince(sensors.origin);
            if (sensors.followMotion(time - interval, time)) {
                emptyEpochs.accept(tag);
            }
        }
    }

    /** The motion profile expects little acceleration, and would slow an unobserved car to make a measured turn gentle. */
    @Override
    public void expect(EpochState epoch) {
        double to = sensors.timeOf(epoch);
        double from = to - epoch.ranges.interval();
        if (epoch.is(EpochFact.FAILURE) && sensors.covers(YAW_RATE, from, to)) {
            double turning = TURN_POWER * sensors.get(YAW_RATE).meanSquare(from, to);
            epoch.set(EpochFact.HORIZONTAL_POWER, Math.max(epoch.get(EpochFact.HORIZONTAL_POWER), turning));
        }
    }

    @Override
    public boolean carries(EpochState epoch) {
        double time = sensors.timeOf(epoch);
        return sensors.followMotion(time - epoch.ranges.interval(), time);
    }

    @Override
    public Fix solved(EpochState epoch, Fix fix) {
        boolean carried = carries(epoch);
        aided += carried || (height != null && height.hasReadings(epoch)) ? 1 : 0;

        if (carried && odometry != null && odometry.wheels != null) {
            speedFactor.add(epoch, odometry.wheels.factor);
        }
        if (carried && odometry != null && odometry.gyroscope != null) {
            bias.add(epoch, odometry.gyroscope.bias);
        }
        if (carried && odometry != null && odometry.reckoning != null) {
            latency.add(epoch, odometry.reckoning.latency);
        }
        if (!carried || fix.satellites() > 0) {
            return fix;
        }
        deadReckoned++;
        double time = sensors.timeOf(epoch);
        boolean both = sensors.covers(SPEED, time, time) && sensors.covers(YAW_RATE, time, time);
        return fix.asDeadReckoned(both ? fix.covariance() : widenedToCircle(fix.covariance()));
    }

    /** With one sensor the path bends or stretches unseen, further than the linear model knows and in any direction. */
    private static PositionCovariance widenedToCircle(PositionCovariance covariance) {
        double level = 2 * (covariance.east() + covariance.north());
        return new PositionCovariance(level, level, covariance.up(), 0, 0, 0);
    }

    /** Ends the run, and warns of a shift in time that was too small for the check before it. */
    public AidingResult finish() {
        latency.within(SensorNoise.LATENCY)
                .filter(late -> Math.abs(late.value()) > SensorNoise.LATENCY + 2 * late.sigma())
                .ifPresent(late -> warn("its time base is a little off, which is allowed for only in part: its times "
                        + TimeShift.describe(-late.value(), LeapSeconds.at(sensors.origin))));
        return new AidingResult(
                name,
                sensors.inUse.keySet().stream().map(Quantity::column).toList(),
                aided,
                deadReckoned,
                speedFactor
                        .within(0.8 * SensorNoise.SCALE)
                        .map(factor ->
                                new Uncertain(1 / factor.value(), factor.sigma() / (factor.value() * factor.value()))),
                bias.within(0.8 * SensorNoise.BIAS));
    }

    /** Of an unknown over the epochs. Their errors are much the same, so the sigma is that of one of them. */
    private static final class WeightedMean {
        private double sum;
        private double weights;
        private double squaredWeights;

        void add(EpochState epoch, Unknown key) {
            double weight = 1 / epoch.variance(key);
            sum += weight * epoch.value(key, 0);
            weights += weight;
            squaredWeights += weight * weight;
        }

        /** Empty unless the data have brought the sigma under a limit. */
        Optional<Uncertain> within(double limit) {
            double sigma = Math.sqrt(weights / squaredWeights);
            return sigma < limit ? Optional.of(new Uncertain(sum / weights, sigma)) : Optional.empty();
        }
    }
}
