package org.ggto;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.ggto.aiding.Aiding;
import org.ggto.base.BaseStation;
import org.ggto.calibration.Calibration;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.Loss;
import org.ggto.estimation.Motion;
import org.ggto.estimation.OffsetSeeds;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.StandardLoss;
import org.ggto.extension.CustomFactor;
import org.ggto.extension.Extensions;
import org.ggto.extension.RangeWeigher;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Residual;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;
import org.ggto.input.InputException;
import org.ggto.measurement.Codes;
import org.ggto.measurement.IonosphereModel;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.ProgressListener;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.Signals;
import org.ggto.measurement.WeightModel;
import org.ggto.recording.Recording;
import org.ggto.sky.SkyMask;

/**
 * Solves recordings with one set of settings. Immutable, so threads can share it if they can share the loss, factors
 * and other callbacks that it was given.
 *
 * <pre>{@code
 * Recording recording = Recording.open(files);
 * Solution solution = Solver.builder().offsets(OffsetStrategy.SEEDED).build().solve(recording);
 * OffsetComparison galileo = solution.comparison(Constellation.GALILEO).orElseThrow();
 * }</pre>
 */
public final class Solver {
    private final SolverSettings settings;

    private Solver(SolverSettings settings) {
        this.settings = settings;
    }

    /** Starts from the defaults of {@code ggto solve}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from this solver's settings. */
    public Builder toBuilder() {
        return new Builder(settings);
    }

    /** Solves every epoch. A recording that gives no fix at all is an {@link InputException} that says why. */
    public Solution solve(Recording recording) {
        return new SolverRun(settings, recording).solve(Optional.empty());
    }

    /** As {@link #solve(Recording)}, and hands over what became of each measurement, in time order. */
    public Solution solve(Recording recording, Consumer<Residual> residuals) {
        return new SolverRun(settings, recording).solve(Optional.of(residuals));
    }

    /** The epochs alone, even if none has a fix, for studies that solve a recording many times. */
    @Internal
    public List<EpochResult> epochs(Recording recording) {
        SolverRun run = new SolverRun(settings, recording);
        run.estimate(Optional.empty());
        return run.epochs();
    }

    /** As {@link #epochs(Recording)}, with the offsets held to these values whatever the offset strategy. */
    @Internal
    public List<EpochResult> epochs(Recording recording, OffsetSeeds held) {
        EstimatorSettings holding =
                toBuilder().offsets(OffsetStrategy.BROADCAST).build().settings.estimation();
        SolverRun run = new SolverRun(settings, recording);
        run.estimate(holding, held, Optional.empty());
        return run.epochs();
    }

    /**
     * Every setting as text, named as its flag is, in a fixed order. A sky mask and a calibration appear as checksums
     * of their content, and a loss or weight model of the caller's as {@code custom}.
     */
    public Map<String, String> settings() {
        return settings.describe();
    }

    /** The settings as values; {@link #settings()} is for showing them. */
    @Internal
    public SolverSettings typedSettings() {
        return settings;
    }

    /** The settings of a solver. A value that makes no sense is an {@link IllegalArgumentException}. */
    public static final class Builder {
        private Estimator estimator = Estimator.SMOOTHER;
        private OffsetStrategy offsets = OffsetStrategy.SEEDED;
        private Motion motion = Motion.VEHICLE;
        private Optional<Ecef> position = Optional.empty();
        private Loss loss = StandardLoss.AUTO;
        private Extensions extensions = Extensions.NONE;
        private Set<Constellation> systems = EnumSet.allOf(Constellation.class);
        private Signals signals = Signals.AUTO;
        private Map<Constellation, String> codes = Map.of();
        private Set<Satellite> excluded = Set.of();
        private double cn0Mask;
        private IonosphereModel ionosphere = IonosphereModel.AUTO;
        private double elevationMask = Math.toRadians(10);
        private Optional<SkyMask> skyMask = Optional.empty();
        private Optional<GpsTime> from = Optional.empty();
        private Optional<GpsTime> to = Optional.empty();
        private boolean smoothing = true;
        private Optional<WeightModel> weights = Optional.empty();
        private Optional<String> offsetSource = Optional.empty();
        private Optional<Calibration> calibration = Optional.empty();
        private Optional<PreferredSignals> usualSignals = Optional.empty();
        private ProgressListener progress = ProgressListener.NONE;
        private Optional<BaseStation> base = Optional.empty();
        private double limit = 5e-9;
        private Optional<Aiding> aiding = Optional.empty();

        private Builder() {}

        private Builder(SolverSettings settings) {
            estimator = settings.estimation().estimator();
            offsets = settings.estimation().offsets();
            motion = settings.estimation().motion();
            position = settings.estimation().position();
            loss = settings.estimation().loss();
            extensions = settings.estimation().extensions();
            systems = settings.measurement().systems();
            signals = settings.measurement().signals();
            codes = settings.measurement().codes();
            excluded = settings.measurement().excluded();
            cn0Mask = settings.measurement().cn0Mask();
            ionosphere = settings.measurement().ionosphere();
            elevationMask = settings.measurement().elevationMask();
            skyMask = settings.measurement().skyMask();
            from = settings.measurement().from();
            to = settings.measurement().to();
            smoothing = settings.measurement().smoothing();
            weights = settings.measurement().weights();
            offsetSource = settings.offsetSource();
            calibration = settings.calibration();
            usualSignals = settings.usualSignals();
            progress = settings.measurement().progress();
            base = settings.base();
            limit = settings.limit();
            aiding = settings.aiding();
        }

        /** How epochs are solved; by default with the smoother. */
        public Builder estimator(Estimator estimator) {
            this.estimator = Objects.requireNonNull(estimator);
            return this;
        }

        /** How the offsets between system times are treated; by default they are seeded. */
        public Builder offsets(OffsetStrategy offsets) {
            this.offsets = Objects.requireNonNull(offsets);
            return this;
        }

        /** The broadcast source to use in place of the preferred one; several, for several systems, with commas. */
        public Builder offsetSource(String source) {
            offsetSource = Optional.of(source);
            return this;
        }

        /** How the antenna may move; by default as a vehicle. */
        public Builder motion(Motion motion) {
            this.motion = Objects.requireNonNull(motion);
            return this;
        }

        /** Holds the antenna at a known position. */
        public Builder position(Ecef position) {
            require(
                    position.norm() > 6.3e6 && position.norm() < 6.5e6,
                    "the position must be near the Earth's surface, as Earth-centred X,Y,Z in metres");
            this.position = Optional.of(position);
            return this;
        }

        /** As {@link #position}, from a latitude, a longitude and a height above the WGS 84 ellipsoid. */
        public Builder positionGeodetic(Geodetic place) {
            return position(place.requireNearSurface().toEcef());
        }

        /** A {@link StandardLoss} or the caller's own; by default one that adapts to the data. */
        public Builder loss(Loss loss) {
            this.loss = Objects.requireNonNull(loss);
            return this;
        }

        /** The expected errors of pseudoranges, in place of the built-in model. */
        public Builder weights(WeightModel weights) {
            this.weights = Optional.of(weights);
            return this;
        }

        /** Adds a factor of the caller's; there may be several. */
        public Builder factor(CustomFactor factor) {
            extensions = extensions.with(factor);
            return this;
        }

        /** Multiplies each pseudorange's weight by the caller's judgement of it. */
        public Builder weigher(RangeWeigher weigher) {
            extensions = extensions.with(weigher);
            return this;
        }

        /** The systems to use; by default all. */
        public Builder systems(Set<Constellation> systems) {
            require(!systems.isEmpty(), "at least one system is needed");
            this.systems = EnumSet.copyOf(systems);
            return this;
        }

        /** One frequency, two combined, or all; by default whichever serves the recording best. */
        public Builder signals(Signals signals) {
            this.signals = Objects.requireNonNull(signals);
            return this;
        }

        /**
         * Names the signals of some systems by their RINEX pseudorange types, as {@link SignalChoice#codes()} gives
         * them: {@code C1C} for one, or {@code C1C+C2W} for an ionosphere-free pair. Under {@link Signals#ALL}, each
         * type is a range of its own.
         */
        public Builder codes(Map<Constellation, String> codes) {
            this.codes = Codes.checked(codes);
            return this;
        }

        /**
         * The choice that this receiver had on other days, as its {@link SignalChoice} gave it. It is kept wherever the
         * recording allows and no other setting says otherwise; a departure gets a warning.
         */
        @Internal
        public Builder preferring(Signals arrangement, Map<Constellation, String> codes) {
            usualSignals = Optional.of(PreferredSignals.ofOtherDays(arrangement, codes));
            return this;
        }

        /** Satellites to leave out; by default none. */
        public Builder exclude(Set<Satellite> satellites) {
            excluded = Collections.unmodifiableSet(new TreeSet<>(satellites));
            return this;
        }

        /** Leaves out signals whose C/N0 is under this many dB-Hz; by default 0, which leaves out none. */
        public Builder cn0Mask(double dbHz) {
            require(dbHz >= 0 && dbHz <= 60, "the C/N0 mask must be from 0 to 60 dB-Hz");
            cn0Mask = dbHz;
            return this;
        }

        /** The ionosphere model for one frequency. */
        public Builder ionosphere(IonosphereModel ionosphere) {
            this.ionosphere = Objects.requireNonNull(ionosphere);
            return this;
        }

        /** Whether pseudoranges are smoothed with the carrier; by default they are. */
        public Builder smoothing(boolean smoothing) {
            this.smoothing = smoothing;
            return this;
        }

        /** The lowest elevation to use; by default 10°. */
        public Builder elevationMaskDegrees(double degrees) {
            require(degrees >= 0 && degrees < 90, "the elevation mask must be at least 0 and under 90 degrees");
            elevationMask = Math.toRadians(degrees);
            return this;
        }

        /** Leaves out the satellites behind a skyline. */
        public Builder skyMask(SkyMask skyMask) {
            this.skyMask = Optional.of(skyMask);
            return this;
        }

        /** The first time to solve. */
        public Builder from(GpsTime from) {
            this.from = Optional.of(from);
            return this;
        }

        /** The last time to solve. */
        public Builder to(GpsTime to) {
            this.to = Optional.of(to);
            return this;
        }

        /** Takes back {@link #from} and {@link #to}. */
        @Internal
        public Builder wholeRecording() {
            from = Optional.empty();
            to = Optional.empty();
            return this;
        }

        /** Removes the receiver's bias from the estimates, and narrows the seeds. */
        public Builder calibration(Calibration calibration) {
            this.calibration = Optional.of(calibration);
            return this;
        }

        /** A vehicle's own sensors, which the filter and the smoother use beside the satellites. */
        public Builder aiding(Aiding aiding) {
            this.aiding = Optional.of(aiding);
            return this;
        }

        /** Undoes {@link #calibration}. */
        public Builder uncalibrated() {
            calibration = Optional.empty();
            return this;
        }

        /** Corrects the measurements by those of a base station. */
        public Builder base(BaseStation base) {
            this.base = Optional.of(base);
            return this;
        }

        /** The limit, in seconds, for a grade's share of time within it; by default 5 ns. */
        public Builder limit(double seconds) {
            require(seconds > 0 && seconds < 1, "the limit must be above 0 and under a second");
            limit = seconds;
            return this;
        }

        /** Reports how far each run has come. */
        @Internal
        public Builder progress(ProgressListener progress) {
            this.progress = Objects.requireNonNull(progress);
            return this;
        }

        /** The solver. */
        public Solver build() {
            require(
                    from.isEmpty() || to.isEmpty() || from.get().compareTo(to.get()) <= 0,
                    "the time to solve from is after the time to solve to");
            Codes.requireFit(codes, signals);
            return new Solver(new SolverSettings(
                    new MeasurementSettings(
                            Collections.unmodifiableSet(systems),
                            signals,
                            codes,
                            excluded,
                            ionosphere,
                            elevationMask,
                            cn0Mask,
                            skyMask,
                            from,
                            to,
                            smoothing,
                            weights,
                            progress),
                    new EstimatorSettings(estimator, offsets, motion, position, loss, extensions),
                    offsetSource,
                    calibration,
                    usualSignals,
                    base,
                    limit,
                    aiding));
        }

        private static void require(boolean holds, String message) {
            if (!holds) {
                throw new IllegalArgumentException(message);
            }
        }
    }
}
