package org.ggto.reference;

import static org.ggto.gnss.TimeUnits.SECONDS_PER_HOUR;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ggto.Solution;
import org.ggto.fix.EpochResult;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.TimeSpan;
import org.ggto.grading.network.Contribution;
import org.ggto.grading.network.Network;
import org.ggto.grading.network.NetworkSeries;
import org.ggto.grading.network.NetworkView;
import org.ggto.grading.network.StationBias;
import org.ggto.grading.witness.CircularEvidence;
import org.ggto.grading.witness.CircularOffsets;
import org.ggto.grading.witness.DayEvidence;
import org.ggto.grading.witness.SystemChoice;
import org.ggto.grading.witness.WitnessDay;
import org.ggto.grading.witness.Witnesses;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.circular.CircularDay;
import org.ggto.navigation.EpochSpan;
import org.ggto.navigation.Navigation;
import org.ggto.offset.AirLog;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.FilePeriod;
import org.ggto.recording.Broadcasts;
import org.ggto.recording.FileKind;
import org.ggto.recording.Recording;
import org.ggto.statistics.Periods;

/** Reads the evidence a day at a time, and fits the network to it. */
final class ReferenceRun {
    /** The name of a solution's receiver in the network, which no laboratory can have. */
    private static final String OWN_RECEIVER = "";

    private final Diagnostics diagnostics;
    private final double limit;
    private final List<WitnessDay> witnesses = new ArrayList<>();
    private final Map<String, Double> vouched;
    private long steps;

    ReferenceRun(boolean strict, double limit, Map<String, Double> vouched) {
        if (!(limit > 0 && Double.isFinite(limit))) {
            throw new IllegalArgumentException("the limit must be a positive number of seconds");
        }
        diagnostics = new Diagnostics(strict);
        this.limit = limit;
        this.vouched = vouched;
    }

    TrueOffsets of(Broadcasts files, BiConsumer<Long, Long> progress) {
        List<InputFile> products = files.files(FileKind.SP3);
        List<InputFile> cggtts = files.files(FileKind.CGGTTS);
        List<InputFile> navigation = products.isEmpty() ? List.of() : files.files(FileKind.NAVIGATION);
        // Each file is a step when it is dated, and each product or CGGTTS file another when it is compared.
        long total = navigation.size() + 2L * (products.size() + cggtts.size());
        Runnable advance = () -> progress.accept(++steps, total);
        Map<InputFile, EpochSpan> spans = new LinkedHashMap<>();
        for (InputFile file : navigation) {
            Navigation.span(file).ifPresent(span -> spans.put(file, span));
            advance.run();
        }
        List<DayEvidence> days = DayEvidence.of(products, cggtts, diagnostics, advance).stream()
                .filter(day -> files.span().overlaps(day.day()))
                .toList();
        List<InputFile> held = List.of();
        Navigation orbits = Navigation.read(held, List.of(), false);
        long dated = steps;
        for (int at = 0; at < days.size(); at++) {
            DayEvidence day = days.get(at);
            List<InputFile> own = spans.entrySet().stream()
                    .filter(file -> !day.products().isEmpty() && DayEvidence.isOf(day.day(), file.getValue()))
                    .map(Map.Entry::getKey)
                    .toList();
            if (!own.equals(held)) {
                held = own;
                orbits = Navigation.read(own, List.of(), diagnostics.strict());
                orbits.warnings().forEach(diagnostics::warn);
            }
            witnesses.addAll(day.read(orbits.ephemerides(), files.offsets(), SystemChoice.ALL, diagnostics));
            progress.accept(dated + (total - dated) * (at + 1) / days.size(), total);
        }
        addCircular(
                files.files(FileKind.CIRCULAR_T),
                files.offsets().periods(files.span()),
                files.offsets(),
                SystemChoice.ALL,
                files.span());
        return fit(List.of(), files.offsets(), files.span());
    }

    TrueOffsets of(Recording recording, Solution solution) {
        List<EpochResult> epochs = solution.epochs();
        LocalDate first = dayOf(epochs.get(0).time());
        LocalDate last = dayOf(epochs.get(epochs.size() - 1).time());
        SystemChoice choice = new SystemChoice(
                Optional.of(solution.signals().reference()),
                solution.signals().codes().keySet());
        Navigation navigation = recording.navigation();
        Map<String, LocalDate> elsewhere = new TreeMap<>();
        Set<String> used = new HashSet<>();
        for (DayEvidence day : DayEvidence.of(
                recording.files(FileKind.SP3), recording.files(FileKind.CGGTTS), diagnostics, () -> {})) {
            Stream<String> names = Stream.concat(day.products().stream(), day.cggtts().stream())
                    .map(InputFile::name);
            if (day.day().isBefore(first) || day.day().isAfter(last)) {
                names.forEach(name -> elsewhere.putIfAbsent(name, day.day()));
            } else {
                names.forEach(used::add);
                witnesses.addAll(day.read(navigation.ephemerides(), navigation.offsets(), choice, diagnostics));
            }
        }
        elsewhere.keySet().removeAll(used);
        elsewhere.forEach((name, day) -> diagnostics.warn(
                name + ": it is of " + day + " and the recording of " + first + ", so the file is skipped"));
        TimeSpan days = TimeSpan.ofDays(first, last);
        BroadcastOffsets broadcast = navigation.offsets();
        addCircular(recording.files(FileKind.CIRCULAR_T), broadcast.periods(days), broadcast, choice, days);
        return fit(ReceiverContributions.of(OWN_RECEIVER, solution, broadcast), broadcast, days);
    }

    /** Takes the midnights that the navigation files reach. */
    private void addCircular(
            List<InputFile> issues,
            List<FilePeriod> covered,
            BroadcastOffsets broadcast,
            SystemChoice choice,
            TimeSpan span) {
        Set<LocalDate> days = new TreeSet<>();
        for (FilePeriod period : issues.isEmpty() ? List.<FilePeriod>of() : covered) {
            dayOf(period.from().plusSeconds(SECONDS_PER_HOUR * 12))
                    .datesUntil(dayOf(period.to().plusSeconds(SECONDS_PER_HOUR * 12 - 1))
                            .plusDays(1))
                    .forEach(days::add);
        }
        CircularEvidence circular =
                new CircularEvidence(CircularEvidence.rows(issues, diagnostics), days::contains, diagnostics);
        for (List<CircularDay> rows : circular.days()) {
            witnesses.addAll(circular.note(CircularOffsets.of(rows, broadcast, choice), span));
        }
        // The last midnight begins a day that the files do not cover.
        circular.warnOfLacks(
                days.stream().filter(day -> days.contains(day.plusDays(1))).toList());
    }

    private static LocalDate dayOf(GpsTime time) {
        return Periods.startOfHour(Periods.hourOf(time)).day();
    }

    private TrueOffsets fit(List<Contribution> receivers, BroadcastOffsets broadcast, TimeSpan span) {
        Witnesses all = new Witnesses(witnesses, vouched, span, diagnostics);
        try (Network network = new Network(Path.of(System.getProperty("java.io.tmpdir")))) {
            receivers.forEach(network::add);
            all.addTo(network);
            NetworkView view = network.estimate(limit);
            view.series().forEach(this::warnOfBiases);
            return new TrueOffsets(view, all.days(), AirLog.of(broadcast, span), diagnostics.warnings());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void warnOfBiases(NetworkSeries series) {
        String pair = series.system().displayName() + " - " + series.reference().displayName();
        for (StationBias bias : series.biases()) {
            String who = switch (bias.station()) {
                case OWN_RECEIVER -> "the receiver";
                case CircularOffsets.NAME -> CircularOffsets.NAME;
                default -> "laboratory " + bias.station();
            };
            if (bias.change() == StationBias.Change.JUMP) {
                diagnostics.warn(who + ": its " + pair + " steps away from the other witnesses at " + bias.from()
                        + ", so its bias is estimated anew from then on; check its equipment");
            }
            if (bias.calibrationDisagrees()) {
                diagnostics.warn(who + ": its calibration of " + pair + " and those of the other witnesses contradict"
                        + " each other; check their delays");
            }
        }
    }
}
