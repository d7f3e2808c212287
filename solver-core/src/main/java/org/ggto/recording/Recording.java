package org.ggto.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.Futures;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.table.LabelTable;
import org.ggto.input.table.RangeTable;
import org.ggto.navigation.Navigation;
import org.ggto.observation.ObservationSource;
import org.ggto.observation.Observations;
import org.ggto.observation.Receiver;
import org.ggto.observation.ReceiverLog;

/** One receiver's observations with the navigation data that cover them. It can be solved any number of times. */
public final class Recording {
    private final JoinedObservations observations;
    private final FutureTask<Navigation> navigation;
    private final Diagnostics opening;
    private final Inventory inventory;
    private final Observations held;
    private final Optional<RangeTable> table;
    private final Optional<LabelTable> labels;
    private final List<Path> labelFiles;

    private Recording(
            JoinedObservations observations,
            FutureTask<Navigation> navigation,
            Diagnostics opening,
            Inventory inventory,
            Optional<RangeTable> table,
            boolean alone) {
        this.observations = observations;
        this.navigation = navigation;
        this.opening = opening;
        this.inventory = inventory;
        this.table = table;
        held = table.isPresent() ? table.get() : new HeldObservations(observations, alone);
        labels = Optional.empty();
        labelFiles = List.of();
    }

    private Recording(Recording other, Path labelFile) {
        observations = other.observations;
        navigation = other.navigation;
        opening = other.opening;
        inventory = other.inventory;
        table = other.table;
        held = other.held;
        labels = Optional.of(LabelTable.read(InputFile.table(labelFile)));
        labelFiles = List.of(labelFile);
    }

    /**
     * Opens files and folders, in any order. A damaged record costs that record and a warning. The navigation files
     * are parsed in the background, so a fault in them is thrown by {@link #navigation()}, or by solving.
     *
     * @param paths RINEX observation files, u-blox logs or Android logs of one receiver, navigation files, message logs,
     *     and folders or archives of them. A table of ranges, or Google's {@code device_gnss.csv}, needs nothing else
     * @return the recording
     * @throws InputException if a named file cannot be used, or observations or navigation data are missing
     */
    public static Recording open(List<Path> paths) {
        return open(paths, false, Optional.empty());
    }

    /**
     * As {@link #open}, but any damage is an {@link InputException}.
     *
     * @param paths as for {@link #open}
     * @return the recording
     */
    public static Recording openStrictly(List<Path> paths) {
        return open(paths, true, Optional.empty());
    }

    /**
     * Pairs observation files with navigation data that were read already, and adds those that the files hold
     * themselves. It starts no thread.
     */
    @Internal
    public static Recording of(List<InputFile> observationFiles, Navigation shared, boolean strict) {
        if (observationFiles.isEmpty()) {
            throw new IllegalArgumentException("a recording needs an observation file");
        }
        List<FoundFile> files = new ArrayList<>();
        List<InputFile> logs = new ArrayList<>();
        for (InputFile file : observationFiles) {
            FoundFile found = FoundFile.classify(file, true);
            if (found.observations().isEmpty()) {
                throw found.problem().orElse(new InputException(file.name(), "holds no observations"));
            }
            files.add(found);
            if (found.holds(FileKind.MESSAGE_LOG) && !shared.files().contains(file.name())) {
                logs.add(file);
            }
        }
        Diagnostics opening = new Diagnostics(strict);
        JoinedObservations observations = new JoinedObservations(ofOneFormat(files, opening));
        Navigation navigation =
                logs.isEmpty() ? shared : Navigation.merge(List.of(shared, Navigation.read(List.of(), logs, strict)));
        Coverage.require(navigation, observations);
        FutureTask<Navigation> known = new FutureTask<>(() -> navigation);
        known.run();
        return new Recording(observations, known, opening, Inventory.of(List.of(), opening), Optional.empty(), false);
    }

    /** As {@link #open(List)}, for a rover whose folders may hold its base's files too. */
    @Internal
    public static Recording open(List<Path> paths, boolean strict, Optional<Inventory> base) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("a recording needs at least one path");
        }
        Diagnostics opening = new Diagnostics(strict);
        Inventory inventory = Inventory.ofUsable(paths, opening);
        base.ifPresent(inventory::shareWith);
        List<String> skipped = List.copyOf(opening.warnings());
        Optional<RangeTable> given = RangeTables.among(inventory, opening);
        JoinedObservations observations = given.isPresent()
                ? new JoinedObservations(List.of(given.get()))
                : observationsOf(inventory, paths, opening);
        List<InputFile> navigationFiles = inventory.files(FileKind.NAVIGATION);
        List<InputFile> logs = inventory.files(FileKind.MESSAGE_LOG);
        boolean unaccompanied = navigationFiles.isEmpty() && logs.isEmpty();
        Optional<RangeTable> table = given.isEmpty() && unaccompanied ? RangeTables.ofLogs(inventory, opening) : given;
        if (unaccompanied && table.isEmpty()) {
            throw missing(
                    "navigation",
                    paths,
                    skipped,
                    "; " + NavigationAdvice.covering(observations.start(), observations.statedEnd()));
        }
        FutureTask<Navigation> reading = new FutureTask<>(() -> {
            Navigation navigation = Navigation.read(navigationFiles, logs, strict);
            if (table.isEmpty()) {
                Coverage.require(navigation, observations);
            }
            Coverage.noteIdleFiles(navigation, observations, opening);
            return navigation;
        });
        Thread thread = new Thread(reading, "ggto-navigation");
        thread.setDaemon(true);
        thread.start();
        Recording recording = new Recording(observations, reading, opening, inventory, table, true);
        if (navigationFiles.isEmpty()) {
            // Only reading the logs shows whether navigation data are missing, which opening must report.
            recording.navigation();
        }
        return recording;
    }

    /** The observations alone, of a receiver that is solved with another's navigation data. */
    @Internal
    public static Observations observationsOf(List<Path> paths, Inventory inventory, Diagnostics diagnostics) {
        return new HeldObservations(observationsOf(inventory, paths, diagnostics), true).holdingNothing();
    }

    private static JoinedObservations observationsOf(Inventory inventory, List<Path> paths, Diagnostics diagnostics) {
        if (inventory.files(FileKind.OBSERVATION).isEmpty()) {
            for (FoundFile found : inventory.all()) {
                if (found.whyNoObservations().isPresent()) {
                    throw found.whyNoObservations().get();
                }
            }
            throw missing("observation", paths, diagnostics.warnings(), "; a u-blox or Android log would do as well");
        }
        List<ObservationSource> chosen = ofOneFormat(inventory.holding(FileKind.OBSERVATION), diagnostics);
        JoinedObservations observations = new JoinedObservations(chosen);
        observations.requireOnePlace(diagnostics);
        for (FoundFile found : inventory.holding(FileKind.OBSERVATION)) {
            ObservationSource log = found.observations().orElseThrow();
            // Without navigation files, another receiver's log may be there for its messages.
            boolean needed = found.holds(FileKind.MESSAGE_LOG)
                    && inventory.files(FileKind.NAVIGATION).isEmpty();
            if (!chosen.contains(log) && !needed) {
                chosen.forEach(used -> Places.requireSameAntenna(log, used));
            }
        }
        return observations;
    }

    /**
     * The observations of RINEX files if there are any, else of phones' logs, else of u-blox logs. A log beside RINEX
     * is what that was converted from, or is given for its navigation messages; in neither case may the two be joined.
     */
    private static List<ObservationSource> ofOneFormat(List<FoundFile> files, Diagnostics diagnostics) {

        int best = Integer.MAX_VALUE;
        for (FoundFile found : files) {
            best = Math.min(best, rank(found));
        }
        List<ObservationSource> chosen = new ArrayList<>();
        for (FoundFile found : files) {
            if (rank(found) == best) {
                chosen.add(found.observations().orElseThrow());
                for (String note : found.observations().orElseThrow().notes()) {
                    diagnostics.warn(note);
                }
            } else {
                String used = found.holds(FileKind.MESSAGE_LOG) ? ", only its navigation messages," : "";
                diagnostics.warn(
                        found.file().name(),
                        "its measurements are not used" + used
                                + " because observations of another format are given too; leave those out to solve this log, or give them as its base station");
            }
        }
        return chosen;
    }

    private static int rank(FoundFile found) {
        return found.holds(FileKind.MESSAGE_LOG)
                ? 2
                : found.observations().orElseThrow() instanceof ReceiverLog ? 1 : 0;
    }

    private static InputException missing(String kind, List<Path> paths, List<String> skipped, String advice) {
        return new InputException(
                Coverage.names(paths.stream().map(Path::toString).toList()),
                "no RINEX " + kind + " file is among the inputs"
                        + (skipped.isEmpty() ? "" : " (" + skipped.get(0) + ")") + advice);
    }

    /**
     * This recording with labels on its ranges, in place of any earlier ones. {@code docs/canyon.md} gives the table.
     *
     * @param file a table of {@code gps_week}, {@code gps_seconds}, {@code satellite}, and {@code nlos} or {@code sigma_m}
     * @return a recording whose solutions weigh the ranges by the labels, and count them
     * @throws InputException if the table cannot be used
     */
    public Recording withLabels(Path file) {
        return new Recording(this, file);
    }

    @Internal
    public Optional<LabelTable> labels() {
        return labels;
    }

    /** The table that gives the satellites' states and the corrections, if the navigation data do not. */
    @Internal
    public Optional<RangeTable> table() {
        return table;
    }

    /** {@return the equipment} */
    public Receiver receiver() {
        return observations.receiver();
    }

    /** {@return the names of the observation files, in time order} */
    public List<String> observationFiles() {
        return table.isPresent() ? table.get().rows().files() : observations.names();
    }

    /** The files on disk that were opened, those found in folders too. No output may replace one. */
    @Internal
    public List<Path> localFiles() {
        List<Path> files = new ArrayList<>(inventory.localFiles());
        files.addAll(labelFiles);
        return files;
    }

    /** The files of one kind among those that were opened, such as {@link FileKind#SP3}. */
    @Internal
    public List<InputFile> files(FileKind kind) {
        return inventory.files(kind);
    }

    /** A reading replays an earlier one where it can. Where the recording was opened from paths, it decodes ahead. */
    @Internal
    public Observations observations() {
        return held;
    }

    /**
     * Waits until the navigation files are parsed.
     *
     * @return what the satellites broadcast
     * @throws InputException if the files cannot be used, or are of another day
     */
    public Navigation navigation() {
        return Futures.await(navigation);
    }

    /**
     * A collector for one run, as strict as this recording, that holds the warnings from opening it and from its
     * navigation data. It waits for those only when asked for its warnings.
     */
    @Internal
    public Diagnostics newDiagnostics() {
        Diagnostics diagnostics = new Diagnostics(opening.strict());
        diagnostics.include(() -> {
            List<String> warnings = new ArrayList<>(navigation().warnings());
            warnings.addAll(0, opening.warnings());
            return warnings;
        });
        return diagnostics;
    }
}
