package org.ggto.canyon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.comparison.OffsetComparison;
import org.ggto.comparison.OffsetSeries;
import org.ggto.estimation.Estimator;
import org.ggto.estimation.Motion;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.fix.EpochResult;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.output.TextWriter;
import org.ggto.recording.Recording;
import org.ggto.table.TableSources;
import org.ggto.truth.PositionErrors;
import org.ggto.truth.Truth;

/** What the open sky settles before any mask: the signals, the systems, the strategies that can run, and the truth. */
final class CanyonBaseline {
    /** Metres of median error. An antenna that stands under an open sky stays far within it, even a phone's. */
    private static final double MOVING = 20;

    private static final double DOUBTFUL = 5;

    private final Solver asked;
    private final Solver common;
    final Solution openSky;

    /** By epoch. The open sky's times pick them, so that all trials have the same ones whatever their clocks say. */
    final List<Optional<Ecef>> truePositions;

    final String truthInWords;
    final String truthReading;
    private final Set<Constellation> systems = EnumSet.noneOf(Constellation.class);

    /** {@link CanyonStrategy#ESTIMATE} is always the first. */
    final List<CanyonStrategy> strategies = new ArrayList<>(List.of(CanyonStrategy.values()));

    private final Map<String, Message> warnings = new LinkedHashMap<>();
    final LearnedOffsets learned;
    final LearnedOffsets remembered;

    CanyonBaseline(Solver asked, Recording recording, Optional<Truth> given) {
        this.asked = asked;
        String name = recording.observationFiles().get(0);
        if (asked.typedSettings().estimation().position().isPresent()) {
            throw new IllegalArgumentException("a study of position errors cannot hold the position fixed");
        }
        Solver.Builder plain = asked.toBuilder()
                .skyMask(CanyonMask.OPEN.sky())
                .offsets(OffsetStrategy.ESTIMATE)
                .estimator(Estimator.LS);
        if (asked.typedSettings().calibration().isPresent()) {
            // A calibration chooses the signals of every strategy. One that does not fit is refused here, early.
            Solution calibrated = plain.build().solve(recording);
            calibrated.messages().forEach(this::warn);
            plain.signals(calibrated.signals().signals())
                    .preferring(
                            calibrated.signals().signals(), calibrated.signals().codes());
        }
        Solver open = plain.uncalibrated().build();
        openSky = open.solve(recording);
        openSky.messages().forEach(this::warn);
        if (openSky.comparisons().isEmpty()) {
            throw new InputException(
                    name,
                    "only " + openSky.signals().reference().displayName()
                            + " can be used, and a study of the offsets needs two systems");
        }
        chooseSystemsAndStrategies();
        common = asked.toBuilder()
                .systems(systems)
                .signals(openSky.signals().signals())
                .preferring(openSky.signals().signals(), openSky.signals().codes())
                .build();
        Truth undated = given.orElseGet(() -> Truth.fixed(open.toBuilder()
                .estimator(Estimator.SMOOTHER)
                .motion(Motion.STATIC)
                .build()
                .solve(recording)
                .fixes()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .position()));
        truthInWords = given.map(Truth::name).orElse("the recording's own static solution");
        PositionErrors errors = undated.score(openSky.epochs());
        Truth truth = errors.truth();
        truePositions = truth.positionsFor(openSky.epochs());
        truthReading = given.isPresent() ? truth.description() : "";
        checkTruth(errors, name, given.isPresent());
        learned = LearnedOffsets.withBroadcast(
                openSky,
                offsets(),
                system -> TableSources.offsets(
                        recording,
                        system,
                        openSky.signals().reference(),
                        asked.typedSettings().offsetSource()));
        remembered = LearnedOffsets.alone(openSky, offsets());
        if (!remembered.unseen().isEmpty()) {
            warn(Message.of(
                    "one half of the recording gives no offset of ",
                    String.join(", ", remembered.unseen()),
                    "; in the other half, 'learned' takes its broadcast value alone and 'remembered' takes zero"));
        }
    }

    /** All strategies must see the same satellites, so a system without a broadcast value is left out of all. */
    private void chooseSystemsAndStrategies() {
        systems.add(openSky.signals().reference());
        List<String> lacking = new ArrayList<>();
        List<String> faulty = new ArrayList<>();
        for (OffsetComparison comparison : openSky.comparisons()) {
            OffsetSeries series = comparison.series();
            if (comparison.hasFaultyBroadcast()) {
                faulty.add(comparison.system().displayName());
            } else if (series.size() > 0
                    && IntStream.range(0, series.size())
                            .allMatch(at -> series.broadcast(at).isPresent())) {
                systems.add(comparison.system());
            } else {
                lacking.add(comparison.system().displayName());
            }
        }
        if (systems.size() == 1) {
            systems.addAll(openSky.signals().codes().keySet());
            strategies.removeAll(List.of(
                    CanyonStrategy.SEEDED,
                    CanyonStrategy.BROADCAST,
                    CanyonStrategy.LEARNED,
                    CanyonStrategy.CALIBRATED));
            warn(Message.of("no " + (faulty.isEmpty() ? "" : "sound ")
                    + "broadcast offset covers the recording, so the strategies that need one are left out"
                    + (lacking.isEmpty() ? "" : "; add a navigation file or message log that has one")));
        } else if (!lacking.isEmpty()) {
            warn(Message.of(
                    "the study leaves out ",
                    String.join(", ", lacking),
                    ", because no broadcast offset covers the whole recording"));
        }
        if (!faulty.isEmpty()) {
            warn(Message.of(
                    "the broadcast offset of " + String.join(", ", faulty)
                            + " was grossly wrong for some of the recording,"
                            + " and no fix may use it, so its worth is not studied; 'ggto broadcast' shows when, and ",
                    Setting.FROM,
                    " and ",
                    Setting.TO,
                    " can leave that time out"));
        }
        if (asked.typedSettings().calibration().isEmpty()) {
            strategies.remove(CanyonStrategy.CALIBRATED);
        }
        if (!systems.contains(Constellation.GPS)) {
            strategies.remove(CanyonStrategy.GPS_ONLY);
        }
    }

    private void checkTruth(PositionErrors errors, String recording, boolean given) {
        double median = errors.horizontal().median();
        String distance =
                "half of the fixes without a mask are over " + TextWriter.format(median, 1) + " m from " + truthInWords;
        if (median > MOVING && !given) {
            throw new InputException(
                    recording, Message.of("the antenna seems to move: ", distance, "; give ", Setting.TRUTH));
        }
        if (given) {
            errors.warnings().forEach(warning -> warn(Message.of(warning)));
        }
        if (median > DOUBTFUL) {
            warn(Message.of(distance, "; the study is meant for a recording under an open sky, with its own truth"));
        }
    }

    private void warn(Message warning) {
        warnings.putIfAbsent(warning.text(), warning);
    }

    /** Solves the recording behind a mask with a strategy, and with single epochs or else the estimator asked for. */
    List<EpochResult> solve(Recording recording, CanyonMask mask, CanyonStrategy strategy, boolean singleEpochs) {
        Solver.Builder builder = solver(mask, strategy);
        Solver solver = (singleEpochs ? builder.estimator(Estimator.LS) : builder).build();
        return switch (strategy) {
            case LEARNED -> solver.epochs(recording, learned);
            case REMEMBERED -> solver.epochs(recording, remembered);
            default -> solver.epochs(recording);
        };
    }

    private Solver.Builder solver(CanyonMask mask, CanyonStrategy strategy) {
        Solver.Builder builder = common.toBuilder().skyMask(mask.sky());
        return switch (strategy) {
            case ESTIMATE -> builder.uncalibrated().offsets(OffsetStrategy.ESTIMATE);
            case SEEDED -> builder.uncalibrated().offsets(OffsetStrategy.SEEDED);
            case BROADCAST -> builder.uncalibrated().offsets(OffsetStrategy.BROADCAST);
            case ZERO, LEARNED, REMEMBERED -> builder.uncalibrated().offsets(OffsetStrategy.ZERO);
            case CALIBRATED -> builder.offsets(OffsetStrategy.SEEDED);
            case GPS_ONLY ->
                builder.uncalibrated().offsets(OffsetStrategy.ESTIMATE).systems(Set.of(Constellation.GPS));
        };
    }

    /** Whether the solver takes each epoch on its own, so that every epoch is a cold start. */
    boolean snapshots() {
        return asked.typedSettings().estimation().estimator() == Estimator.LS;
    }

    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(common.settings());
        settings.keySet().removeAll(List.of("offset", "sky-mask", "position", "limit-ns"));
        return Collections.unmodifiableMap(settings);
    }

    /** The open-sky offsets of the systems that take part. */
    List<OffsetComparison> offsets() {
        return openSky.comparisons().stream()
                .filter(each -> systems.contains(each.system()))
                .toList();
    }

    List<Message> warnings() {
        return List.copyOf(warnings.values());
    }
}
