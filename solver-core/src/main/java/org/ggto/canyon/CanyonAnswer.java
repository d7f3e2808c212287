package org.ggto.canyon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ggto.comparison.OffsetComparison;
import org.ggto.fix.EpochResult;
import org.ggto.gnss.Physics;
import org.ggto.output.TextWriter;
import org.ggto.statistics.Run;

/** Says in words what the broadcast value adds for each kind of receiver, and why. */
record CanyonAnswer(List<CanyonTrial> trials, double limit) {
    /** Seconds. In less time, too few different satellites pass over the street. */
    private static final double SHORT_RECORDING = 6 * 3600;

    List<String> sentences(CanyonBaseline baseline) {
        List<String> entries = new ArrayList<>();
        String memory = "If the receiver has been under open sky, keeping the offsets that it last saw (remembered) "
                + verdict(CanyonStrategy.REMEMBERED, CanyonStrategy.ESTIMATE) + ".";
        if (of(CanyonStrategy.BROADCAST).isEmpty()) {
            entries.add(
                    "The files hold no usable broadcast offset for the whole recording, so what it is worth cannot be told; the"
                            + " warnings say why. What follows is compared with solving for the offsets at each fix.");
            entries.add("If the receiver does not know its own bias, taking the offsets for zero "
                    + verdict(CanyonStrategy.ZERO, CanyonStrategy.ESTIMATE) + ".");
            entries.add(memory);
            return List.copyOf(entries);
        }
        entries.add(
                "In short, compared with solving for the offsets: if the receiver does not know its own bias, the broadcast value as a first guess "
                        + effect(CanyonStrategy.SEEDED, CanyonStrategy.ESTIMATE) + ", and taken as exact it "
                        + effect(CanyonStrategy.BROADCAST, CanyonStrategy.ESTIMATE)
                        + ". If the receiver has learned its bias, the value "
                        + effect(CanyonStrategy.LEARNED, CanyonStrategy.ESTIMATE)
                        + ". Compared with simply remembering the offsets, it "
                        + effect(CanyonStrategy.LEARNED, CanyonStrategy.REMEMBERED) + "."
                        + (seconds(baseline) < SHORT_RECORDING
                                ? " The recording is only " + span(seconds(baseline))
                                        + " long, so a difference of a few per cent may be chance."
                                : ""));
        entries.add("If the receiver does not know its own bias, the broadcast value as a first guess (seeded) "
                + verdict(CanyonStrategy.SEEDED, CanyonStrategy.ESTIMATE) + ". Taken as exact (broadcast), the value "
                + verdict(CanyonStrategy.BROADCAST, CanyonStrategy.ESTIMATE)
                + ". Compared instead with taking the offsets for zero, the exact value "
                + verdict(CanyonStrategy.BROADCAST, CanyonStrategy.ZERO) + ".");
        entries.add(
                "If the receiver has measured its bias under open sky, the broadcast value plus that bias (learned) "
                        + verdict(CanyonStrategy.LEARNED, CanyonStrategy.ESTIMATE)
                        + ". Such a receiver could also keep the offsets that it last saw (remembered). Compared with that, the broadcast value "
                        + verdict(CanyonStrategy.LEARNED, CanyonStrategy.REMEMBERED)
                        + ". What is learned here is about " + span(seconds(baseline) / 2)
                        + " old; a memory that is days old could be worse.");
        if (!of(CanyonStrategy.CALIBRATED).isEmpty()) {
            entries.add("If the receiver is calibrated, then compared with the plain first guess, the calibration "
                    + verdict(CanyonStrategy.CALIBRATED, CanyonStrategy.SEEDED) + ".");
        }
        String misses = baseline.offsets().stream()
                .flatMap(offset -> miss(offset, baseline).stream())
                .collect(Collectors.joining(". "));
        if (!misses.isEmpty()) {
            entries.add(
                    "The reason is that an offset taken as exact leaves its error in every range of its system, 0.3 m for each ns. "
                            + misses + ".");
        }
        return List.copyOf(entries);
    }

    private static double seconds(CanyonBaseline baseline) {
        List<EpochResult> epochs = baseline.openSky.epochs();
        return epochs.get(epochs.size() - 1).time().secondsSince(epochs.get(0).time());
    }

    private static String span(double seconds) {
        double minutes = seconds / 60;
        return minutes < 90
                ? TextWriter.format(Math.max(1, minutes), 0) + " min"
                : TextWriter.format(minutes / 60, 0) + " h";
    }

    private String effect(CanyonStrategy strategy, CanyonStrategy other) {
        int helps = masksWith(strategy, other, CanyonEffect.HELPS).size();
        int hurts = masksWith(strategy, other, CanyonEffect.HURTS).size();
        String masks = " of " + of(strategy).size() + " masks";
        if (helps == 0) {
            return hurts == 0 ? "adds nothing" : "hurts behind " + hurts + masks;
        }
        return "helps behind " + helps + masks + (hurts == 0 ? "" : " and hurts behind " + hurts);
    }

    private List<Integer> masksWith(CanyonStrategy strategy, CanyonStrategy other, CanyonEffect effect) {
        List<CanyonTrial> own = of(strategy);
        List<CanyonTrial> others = of(other);
        return IntStream.range(0, own.size())
                .filter(at -> own.get(at).against(others.get(at), limit) == effect)
                .boxed()
                .toList();
    }

    private String verdict(CanyonStrategy strategy, CanyonStrategy other) {
        String helps = where(strategy, other, CanyonEffect.HELPS);
        String hurts = where(strategy, other, CanyonEffect.HURTS);
        if (helps.isEmpty()) {
            return hurts.isEmpty()
                    ? "makes no difference that matters behind any mask"
                    : "never helps, and hurts " + hurts;
        }
        return "helps " + helps + (hurts.isEmpty() ? ", and never hurts" : ", and hurts " + hurts);
    }

    /** The masks with an effect, neighbours as one range, and the figures where it is largest. */
    private String where(CanyonStrategy strategy, CanyonStrategy other, CanyonEffect effect) {
        List<CanyonTrial> own = of(strategy);
        List<CanyonTrial> others = of(other);
        List<Integer> found = masksWith(strategy, other, effect);
        if (found.isEmpty()) {
            return "";
        }
        List<String> ranges = new ArrayList<>();
        for (Run run : Run.split(found.size(), at -> found.get(at) > found.get(at - 1) + 1)) {
            String first = name(own, found.get(run.from()));
            String last = name(own, found.get(run.to() - 1));
            ranges.add(run.size() == 1 ? "behind the mask " + first : "behind the masks from " + first + " to " + last);
        }
        int sign = effect == CanyonEffect.HELPS ? 1 : -1;
        ToDoubleFunction<Integer> gain =
                at -> sign * (own.get(at).shareWithin(limit) - others.get(at).shareWithin(limit));
        int most = Collections.max(found, Comparator.comparingDouble(gain));
        String figures = gain.applyAsDouble(most) < CanyonEffect.SHARE_THAT_MATTERS
                ? "it gives as many good fixes, with " + (sign > 0 ? "smaller" : "larger") + " errors"
                : (found.size() > 1 ? "behind " + name(own, most) + ", " : "") + percent(own.get(most))
                        + " of the epochs have a fix within " + CanyonMask.metres(limit) + " m instead of "
                        + percent(others.get(most));
        return String.join(" and ", ranges) + " (" + figures + ")";
    }

    private static Optional<String> miss(OffsetComparison offset, CanyonBaseline baseline) {
        OptionalDouble learned = baseline.learned.miss(offset.system());
        OptionalDouble remembered = baseline.remembered.miss(offset.system());
        String known = learned.isPresent() && remembered.isPresent()
                ? "; the learned value misses by " + metres(learned.getAsDouble()) + " and the remembered one by "
                        + metres(remembered.getAsDouble())
                : "";
        return offset.estimate()
                .flatMap(estimate -> offset.broadcast()
                        .map(broadcast -> "For the " + offset.system().displayName()
                                + " offset that this receiver sees under open sky, the broadcast value misses by "
                                + metres(estimate.mean() - broadcast.mean()) + " and zero by "
                                + metres(estimate.mean()) + known));
    }

    private static String metres(double seconds) {
        return TextWriter.format(Math.abs(seconds) * Physics.SPEED_OF_LIGHT, 1) + " m";
    }

    private String percent(CanyonTrial trial) {
        return TextWriter.format(100 * trial.shareWithin(limit), 0) + " %";
    }

    private static String name(List<CanyonTrial> trials, int at) {
        return "'" + trials.get(at).mask.name() + "'";
    }

    private List<CanyonTrial> of(CanyonStrategy strategy) {
        return trials.stream().filter(trial -> trial.strategy == strategy).toList();
    }
}
