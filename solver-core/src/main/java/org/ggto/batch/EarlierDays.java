package org.ggto.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ggto.batch.receipt.DaySignals;
import org.ggto.batch.receipt.Provenance;
import org.ggto.batch.receipt.Receipt;
import org.ggto.batch.receipt.ReceiptFile;
import org.ggto.batch.receipt.SignalSet;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.batch.storage.Storage;
import org.ggto.input.Setting;

/**
 * The station-days in the output folder that this run has not solved, as when an archive is solved a month at a time.
 * This run cannot change their signals, so its own days follow them.
 */
final class EarlierDays {
    private static final int RECEIPTS_READ = 10;

    /** A few days left from a trial do not bind an archive that has this many times as many. */
    private static final int OUTNUMBERED = 10;

    private static final List<Setting> CHOOSING =
            List.of(Setting.SYSTEMS, Setting.SIGNALS, Setting.CODES, Setting.CALIBRATION);
    private static final Pattern RECEIPT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.json");

    private final BatchFolder output;

    /** For each station's folder, the days of this run, as days since 1970. */
    private final Map<String, BitSet> inRun = new HashMap<>();

    /** For each receiver, its station's folder and how its last day was solved. */
    private final Map<String, Map.Entry<String, Provenance>> receivers = new HashMap<>();

    EarlierDays(BatchFolder output) {
        this.output = output;
    }

    /** Notes a station-day of this run. */
    void exclude(Outcome outcome, Receipt receipt) {
        String folder = outcome.folder().substring(0, outcome.folder().lastIndexOf('/'));
        inRun.computeIfAbsent(folder, key -> new BitSet()).set(dayNumber(outcome.date()));
        receivers.put(
                SignalVote.receiver(receipt),
                Map.entry(folder, receipt.run().orElseThrow().provenance()));
    }

    /** The signals that the latest of a receiver's other days were solved with, under the same settings. */
    Optional<SignalSet> choiceOf(String receiver) {
        Map.Entry<String, Provenance> known = Objects.requireNonNull(receivers.get(receiver));
        BitSet days = Objects.requireNonNull(inRun.get(known.getKey()));
        List<String> others = receiptsBeside(known.getKey(), days);
        if (others.size() * OUTNUMBERED < days.cardinality()) {
            return Optional.empty();
        }
        Map<DaySignals, Double> solved = new LinkedHashMap<>();
        for (String location : others.subList(0, Math.min(RECEIPTS_READ, others.size()))) {
            ReceiptFile.read(output.storage(), location)
                    .filter(receipt -> SignalVote.receiver(receipt).equals(receiver))
                    .flatMap(Receipt::run)
                    .filter(run -> choosesAlike(run.provenance(), known.getValue()))
                    .ifPresent(run -> solved.merge(run.signals().asAsked(), run.seconds(), Double::sum));
        }
        return solved.isEmpty() ? Optional.empty() : Optional.of(SignalVote.choice(solved));
    }

    /** The latest first. */
    private List<String> receiptsBeside(String folder, BitSet days) {
        List<String> others = new ArrayList<>();
        try {
            for (Storage.Entry entry : output.storage().list(output.resolve(folder))) {
                Matcher name = RECEIPT.matcher(entry.name());
                if (name.matches() && !days.get(dayNumber(name.group(1)))) {
                    others.add(entry.location());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        others.sort(Comparator.reverseOrder());
        return others;
    }

    private static boolean choosesAlike(Provenance one, Provenance other) {
        return one.version().equals(other.version())
                && CHOOSING.stream()
                        .allMatch(setting -> Objects.equals(
                                one.settings().get(setting.key()),
                                other.settings().get(setting.key())));
    }

    private static int dayNumber(String date) {
        try {
            return (int) Math.max(0, LocalDate.parse(date).toEpochDay());
        } catch (DateTimeParseException notOurs) {
            return 0;
        }
    }
}
