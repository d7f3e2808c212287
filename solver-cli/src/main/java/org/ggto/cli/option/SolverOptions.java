package org.ggto.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.Solver;
import org.ggto.calibration.Calibration;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.Motion;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.estimation.StandardLoss;
import org.ggto.gnss.Ecef;
import org.ggto.measurement.IonosphereModel;
import org.ggto.measurement.Signals;
import org.ggto.sky.SkyMask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that make a {@link Solver}, for every command that solves. */
public final class SolverOptions {
    @Option(
            names = "--estimator",
            paramLabel = "KIND",
            completionCandidates = Choices.Estimators.class,
            description =
                    "ls (each epoch alone), ekf (Kalman filter) or smoother (the whole track); by default ${DEFAULT-VALUE}.")
    private String estimator = "smoother";

    @Option(
            names = "--offset",
            paramLabel = "HOW",
            completionCandidates = Choices.Strategies.class,
            description = "The offsets between system times: seeded (estimated, starting from the broadcast value;"
                    + " default), estimate (without it), broadcast (fixed to it) or zero.")
    private String offset = "seeded";

    @Option(
            names = "--offset-source",
            paramLabel = "NAME[,NAME]",
            description = "The broadcast source to use in place of the preferred one; 'ggto broadcast' lists them.")
    private @Nullable String offsetSource;

    @Option(
            names = "--systems",
            paramLabel = "LETTERS",
            description = "G GPS, E Galileo, C BeiDou, R GLONASS, J QZSS (default: all).")
    private String systems = "GECRJ";

    @Option(
            names = "--signals",
            paramLabel = "KIND",
            completionCandidates = Choices.Frequencies.class,
            description = "single (one frequency), dual (the ionosphere-free pair), all (each frequency as a range of"
                    + " its own) or auto (default).")
    private String signals = "auto";

    @Option(
            names = "--codes",
            paramLabel = "SYSTEM=TYPES",
            description = "The signals by their RINEX names, as in G=C1C+C2W,E=C1X+C7X.")
    private @Nullable String codes;

    @Option(names = "--exclude", paramLabel = "SATELLITES", description = "Satellites to leave out, as in G04,E14.")
    private @Nullable String excluded;

    @Option(names = "--cn0-mask", paramLabel = "DBHZ", description = "Weakest signal to use, in dB-Hz (default: any).")
    private double cn0Mask;

    @Option(
            names = "--ionosphere",
            paramLabel = "MODEL",
            completionCandidates = Choices.Ionospheres.class,
            description = "For one frequency: klobuchar, nequick or auto (default).")
    private String ionosphere = "auto";

    @Option(names = "--no-smoothing", description = "Do not smooth pseudoranges with the carrier.")
    private boolean noSmoothing;

    @Option(names = "--elevation-mask", paramLabel = "DEG", description = "Lowest elevation to use (default: 10).")
    private double elevationMask = 10;

    @Mixin
    private final SkyOptions sky = new SkyOptions();

    @Mixin
    private final SpanOptions span = new SpanOptions();

    @Option(
            names = "--motion",
            paramLabel = "KIND",
            completionCandidates = Choices.Motions.class,
            description = "static, pedestrian, vehicle (default), drone or aircraft.")
    private String motion = "vehicle";

    @Option(
            names = "--position",
            paramLabel = "X,Y,Z",
            description = "Hold the antenna at this Earth-centred position, in metres.")
    private @Nullable Ecef position;

    @Option(
            names = "--position-geodetic",
            paramLabel = "LAT,LON,HEIGHT",
            description = "The same, in degrees north and east, and metres above the WGS 84 ellipsoid.")
    private @Nullable String geodeticPosition;

    @Option(
            names = "--loss",
            paramLabel = "KIND",
            completionCandidates = Choices.Losses.class,
            description = "auto (adapts to the data; default), squared, huber, cauchy or one-sided.")
    private String loss = "auto";

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "Remove the receiver's biases in this file from the estimates. For a laboratory's"
                    + " CGGTTS files, repeat it for each system or name their folder.")
    private List<Path> calibration = new ArrayList<>();

    @Option(
            names = "--limit-ns",
            paramLabel = "NS",
            description = "Count the time in which the estimate is this close to the broadcast (default: 5).")
    private double limit = 5;

    @Option(names = "--strict", description = "Make a damaged record or a cut-off file an error, not a warning.")
    private boolean strict;

    /** The solver that the flags describe. It reads the files that they name. */
    public Solver solver() {
        Solver.Builder builder = Solver.builder()
                .estimator(Choices.pick("--estimator", estimator, Estimator.values()))
                .offsets(Choices.pick("--offset", offset, OffsetStrategy.values()))
                .signals(Choices.pick("--signals", signals, Signals.values()))
                .ionosphere(Choices.pick("--ionosphere", ionosphere, IonosphereModel.values()))
                .motion(Choices.pick("--motion", motion, Motion.values()))
                .loss(Choices.pick("--loss", loss, StandardLoss.values()))
                .smoothing(!noSmoothing);
        String flag = "--systems";
        try {
            builder.systems(Values.systems(systems));
            flag = "--elevation-mask";
            builder.elevationMaskDegrees(elevationMask);
            flag = "--cn0-mask";
            builder.cn0Mask(cn0Mask);
            flag = "--codes";
            if (codes != null) {
                builder.codes(Values.codes(codes)).build();
            }
            flag = "--exclude";
            if (excluded != null) {
                builder.exclude(Values.satellites(excluded));
            }
            flag = "--limit-ns";
            builder.limit(limit / 1e9);
            flag = "--position";
            if (position != null) {
                builder.position(position);
            }
            flag = "--position-geodetic";
            if (geodeticPosition != null && position != null) {
                throw new UsageException("give --position or " + flag + ", not both");
            } else if (geodeticPosition != null) {
                builder.positionGeodetic(Quantities.place(flag, geodeticPosition));
            }
            flag = "--from and --to";
            return withSpanAndFiles(builder).build();
        } catch (IllegalArgumentException | TypeConversionException e) {
            throw new UsageException(flag + ": " + e.getMessage());
        }
    }

    public Optional<SkyMask> skyMask() {
        return sky.mask();
    }

    public SpanOptions span() {
        return span;
    }

    public boolean strict() {
        return strict;
    }

    public List<Path> calibrationFiles() {
        return List.copyOf(calibration);
    }

    /** The files that the flags name, which no output may replace. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(sky.inputs());
        files.addAll(calibration);
        return files;
    }

    private Solver.Builder withSpanAndFiles(Solver.Builder builder) {
        span.from().ifPresent(builder::from);
        span.to().ifPresent(builder::to);
        Optional<SkyMask> mask = sky.mask();
        if (mask.isPresent()) {
            builder.skyMask(mask.get());
        }
        if (offsetSource != null) {
            builder.offsetSource(offsetSource);
        }
        if (!calibration.isEmpty()) {
            builder.calibration(Calibration.read(calibration));
        }
        return builder;
    }
}
