package org.ggto.canyon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ggto.Solver;
import org.ggto.gnss.Internal;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.recording.Recording;
import org.ggto.sky.Street;
import org.ggto.truth.Truth;

/**
 * Solves an open-sky recording behind each mask with each strategy. A mask takes satellites away and adds no
 * reflections. Immutable; the runs share all processors.
 *
 * <pre>{@code
 * CanyonFindings findings = CanyonStudy.of(Solver.builder().estimator(Estimator.LS).build()).run(recording);
 * findings.answer().forEach(System.out::println);
 * }</pre>
 */
public final class CanyonStudy {
    /** The street whose width and direction the default sweep has. */
    @Internal
    public static final Street DEFAULT_STREET = new Street(20, 0, Math.PI / 4);

    private final Solver solver;
    private final List<CanyonMask> masks;
    private final Optional<Truth> truth;
    private final double limit;

    private CanyonStudy(Solver solver, List<CanyonMask> masks, Optional<Truth> truth, double limit) {
        this.solver = solver;
        this.masks = masks;
        this.truth = truth;
        this.limit = limit;
    }

    /**
     * A study with a solver's settings, but for its offset strategy and sky mask. Its calibration, if it has one, adds
     * the calibrated strategy and chooses the signals of all. The masks are a street 20 m wide that runs north-east.
     */
    public static CanyonStudy of(Solver solver) {
        return new CanyonStudy(
                solver, CanyonMask.streets(DEFAULT_STREET.width(), DEFAULT_STREET.azimuth()), Optional.empty(), 5);
    }

    /** With other masks, in any order. */
    public CanyonStudy withMasks(List<CanyonMask> masks) {
        if (masks.isEmpty() || masks.stream().map(CanyonMask::name).distinct().count() < masks.size()) {
            throw new IllegalArgumentException("a study needs one mask or more, each with a name of its own");
        }
        return new CanyonStudy(solver, List.copyOf(masks), truth, limit);
    }

    /** With a truth in place of the recording's own static solution. */
    public CanyonStudy withTruth(Truth truth) {
        return new CanyonStudy(solver, masks, Optional.of(truth), limit);
    }

    /** With another horizontal error, in metres, up to which a fix counts as good; by default 5. */
    public CanyonStudy withLimit(double metres) {
        if (!(metres > 0 && metres <= 1e6)) {
            throw new IllegalArgumentException("the limit must be above 0 and at most 1,000 km");
        }
        return new CanyonStudy(solver, masks, truth, metres);
    }

    /** Runs the study. A recording that cannot be studied is an {@link InputException} that says why. */
    public CanyonFindings run(Recording recording) {
        return run(recording, (done, all) -> {});
    }

    /** As {@link #run(Recording)}, and tells the listener, from any thread, how many of how many runs are done. */
    @Internal
    public CanyonFindings run(Recording recording, BiConsumer<Integer, Integer> progress) {
        CanyonBaseline baseline = new CanyonBaseline(solver, recording, truth);
        double elevationMask = solver.typedSettings().measurement().elevationMask();
        List<CanyonMask> ordered = masks.stream()
                .sorted(Comparator.comparingDouble(mask -> mask.hiddenSky(elevationMask)))
                .toList();
        List<CanyonStrategy> strategies = baseline.strategies;
        int runs = ordered.size() * strategies.size();
        AtomicInteger done = new AtomicInteger();
        progress.accept(0, runs);
        List<CanyonTrial> trials = IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> {
                    CanyonMask mask = ordered.get(run / strategies.size());
                    CanyonTrial trial =
                            new CanyonTrial(baseline, recording, mask, strategies.get(run % strategies.size()));
                    progress.accept(done.incrementAndGet(), runs);
                    return trial;
                })
                .toList();
        List<CanyonResult> results = new ArrayList<>();
        for (int run = 0; run < trials.size(); run++) {
            CanyonTrial estimated = trials.get(run - run % strategies.size());
            results.add(trials.get(run).result(estimated, limit, elevationMask));
        }
        return new CanyonFindings(
                baseline.openSky,
                baseline.settings(),
                baseline.truthInWords,
                limit,
                List.copyOf(results),
                new CanyonAnswer(trials, limit).sentences(baseline),
                Message.texts(baseline.warnings()),
                baseline.truthReading,
                baseline.warnings());
    }
}
