package org.ggto.calibration;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ggto.fix.SatelliteBiases;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.FolderWalk;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.input.cggtts.CggttsReader;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.SignalChoice;
import org.ggto.measurement.Signals;
import org.ggto.observation.Receiver;

/** Receivers' biases, each for one system and one set of signals. Immutable. */
public final class Calibration {
    /** One bias with the equipment that it belongs to. */
    record Entry(Equipment equipment, ReceiverBias bias, Provenance provenance) {
        boolean fits(SignalChoice choice) {
            return bias.reference() == choice.reference()
                    && bias.signals().equalsIgnoreCase(choice.codes().get(bias.system()))
                    && bias.referenceSignals().equalsIgnoreCase(choice.codes().get(bias.reference()));
        }

        /** What no two entries of a calibration may share. */
        String key() {
            return String.join(
                            "\n",
                            equipment.type(),
                            equipment.serial(),
                            equipment.antenna(),
                            equipment.marker(),
                            bias.system() + bias.signals(),
                            bias.reference() + bias.referenceSignals())
                    .toUpperCase(Locale.ROOT);
        }
    }

    /**
     * A bias with its provenance.
     *
     * @param bias the bias
     * @param provenance when and against what it was measured
     */
    @Internal
    public record Measured(ReceiverBias bias, Provenance provenance) {
        /** The bias as it holds in a run, which may have removed other biases between satellites. */
        public ReceiverBias carriedTo(SatelliteBiases run, Diagnostics diagnostics) {
            return provenance.convention().carry(bias, provenance.measuredAt(), run, diagnostics);
        }
    }

    private final String name;
    private final List<Entry> entries;

    Calibration(String name, List<Entry> entries) {
        this.name = name;
        this.entries = List.copyOf(entries);
    }

    /** Reads a calibration file, or a folder as {@link #read(List)} does. An unusable one is an {@link InputException}. */
    public static Calibration read(Path file) {
        return read(List.of(file));
    }

    /**
     * Reads calibration files, a laboratory's CGGTTS files of two or more systems, or folders of these. The delays in
     * CGGTTS headers make an absolute calibration. Of two biases for the same signals, the later one holds.
     */
    public static Calibration read(List<Path> paths) {
        List<InputFile> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(InputFile.table(path)));
        }
        return readEach(files).values().stream()
                .reduce(Calibration::updatedWith)
                .orElseThrow(() -> new IllegalArgumentException("at least one path is needed"));
    }

    /** A calibration for each calibration file, and one for all CGGTTS files together, by the name that messages use. */
    @Internal
    public static Map<String, Calibration> readEach(List<InputFile> files) {
        Map<String, Calibration> calibrations = new LinkedHashMap<>();
        List<InputFile> cggtts = new ArrayList<>();
        for (InputFile file : files) {
            if (CggttsReader.recognises(file)) {
                cggtts.add(file);
            } else {
                calibrations.put(file.name(), read(file));
            }
        }
        if (!cggtts.isEmpty()) {
            String name = cggtts.get(0).name() + (cggtts.size() > 1 ? " and the other CGGTTS files" : "");
            calibrations.put(name, new Calibration(name, LaboratoryDelays.read(cggtts, name)));
        }
        return calibrations;
    }

    private static List<InputFile> filesIn(Path folder) {
        try {
            List<InputFile> files = FolderWalk.list(folder).stream()
                    .filter(entry -> Files.isRegularFile(entry)
                            && !String.valueOf(entry.getFileName()).startsWith("."))
                    .map(InputFile::of)
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(folder.toString(), "the folder holds no calibration file");
            }
            return files;
        } catch (IOException e) {
            throw InputException.of(folder.toString(), e);
        }
    }

    /** Reads one calibration file from any store. */
    @Internal
    public static Calibration read(InputFile file) {
        return new Calibration(file.name(), CalibrationFile.read(file));
    }

    /** The biases of one receiver, such as a laboratory measured them. */
    public static Calibration of(Receiver receiver, List<ReceiverBias> biases) {
        return of(
                receiver,
                biases.stream()
                        .map(bias -> new Measured(bias, Provenance.ofOldText(bias.measuredAgainst())))
                        .toList(),
                "calibration");
    }

    /** Biases with their provenance. Messages call the calibration by {@code name}. */
    @Internal
    public static Calibration of(Receiver receiver, List<Measured> biases, String name) {
        Equipment equipment = Equipment.of(receiver);
        return new Calibration(
                name,
                biases.stream()
                        .map(each -> new Entry(equipment, each.bias(), each.provenance()))
                        .toList());
    }

    /** Every bias, in the file's order. */
    public List<ReceiverBias> biases() {
        return entries.stream().map(Entry::bias).toList();
    }

    /** Whether any bias is this receiver's. A solver refuses a calibration that has none. */
    public boolean covers(Receiver receiver) {
        return !entriesOf(receiver).isEmpty();
    }

    private List<Entry> entriesOf(Receiver receiver) {
        return entries.stream()
                .filter(entry -> entry.equipment().mismatch(receiver).isEmpty())
                .toList();
    }

    /** These biases with those of a newer calibration, which replace any of the same receiver, system and signals. */
    public Calibration updatedWith(Calibration newer) {
        Map<String, Entry> merged = new LinkedHashMap<>();
        Stream.concat(entries.stream(), newer.entries.stream()).forEach(entry -> merged.put(entry.key(), entry));
        return new Calibration(name, new ArrayList<>(merged.values()));
    }

    /** Writes the calibration file, and closes the stream. */
    public void write(OutputStream out) {
        CalibrationFile.write(entries, out);
    }

    /** The sets of signals that this receiver has biases for: one for each choice of the reference's signals. */
    @Internal
    public List<PreferredSignals> signalsFor(Receiver receiver) {
        Map<String, PreferredSignals> sets = new LinkedHashMap<>();
        for (Entry entry : entriesOf(receiver)) {
            ReceiverBias bias = entry.bias();
            String reference = bias.referenceSignals().toUpperCase(Locale.ROOT);
            Signals arrangement = (bias.signals() + reference).contains("+") ? Signals.DUAL : Signals.AUTO;
            Map<Constellation, List<String>> codes = sets.computeIfAbsent(
                            bias.reference() + reference + arrangement,
                            key -> new PreferredSignals(
                                    PreferredSignals.Origin.CALIBRATION,
                                    arrangement,
                                    new EnumMap<>(Constellation.class)))
                    .codes();
            codes.put(bias.reference(), List.of(reference));
            codes.computeIfAbsent(bias.system(), system -> new ArrayList<>())
                    .add(bias.signals().toUpperCase(Locale.ROOT));
        }
        return List.copyOf(sets.values());
    }

    /** The biases that apply to a solution. Refuses another receiver's, and those of other signals. */
    @Internal
    public Map<Constellation, Measured> biasesFor(Receiver receiver, SignalChoice choice, Diagnostics diagnostics) {
        List<Entry> own = entriesOf(receiver);
        if (own.isEmpty()) {
            String reason = entries.isEmpty()
                    ? "it is empty"
                    : entries.get(0).equipment().mismatch(receiver).orElseThrow();
            throw new InputException(name, "the calibration is not of this receiver: " + reason);
        }
        Map<Constellation, Measured> biases = new EnumMap<>(Constellation.class);
        List<String> lacking = new ArrayList<>();
        for (Constellation system : Constellation.ALL) {
            if (system == choice.reference() || !choice.codes().containsKey(system)) {
                continue;
            }
            Entry entry = select(own, system, choice).orElse(null);
            if (entry == null) {
                lacking.add(system.displayName());
            } else {
                biases.put(system, new Measured(entry.bias(), entry.provenance()));
                entry.equipment().doubt(receiver).ifPresent(doubt -> diagnostics.warn(name + ": " + doubt));
            }
        }
        if (!lacking.isEmpty()) {
            String cause = "the calibration has no bias for " + String.join(", ", lacking) + " against "
                    + choice.reference().displayName();
            if (biases.isEmpty()) {
                throw new InputException(name, cause);
            }
            diagnostics.warn(name + ": " + cause + "; those results still include the receiver's");
        }
        return biases;
    }

    private Optional<Entry> select(List<Entry> own, Constellation system, SignalChoice choice) {
        List<Entry> ofSystem =
                own.stream().filter(entry -> entry.bias().system() == system).toList();
        List<Entry> fitting =
                ofSystem.stream().filter(entry -> entry.fits(choice)).toList();
        if (fitting.size() > 1) {
            throw new InputException(name, "several rows give this receiver's " + system.displayName() + " bias");
        }
        if (fitting.isEmpty() && !ofSystem.isEmpty()) {
            ReceiverBias other = ofSystem.get(0).bias();
            throw new InputException(
                    name,
                    Message.of(
                            "the calibration is for other signals: " + system.displayName() + " " + other.signals()
                                    + " against " + other.reference().displayName() + " " + other.referenceSignals()
                                    + ", and this solution uses "
                                    + choice.codes().get(system) + " against "
                                    + choice.reference().displayName() + " "
                                    + choice.codes().get(choice.reference())
                                    + "; the receiver must track the calibrated signals, and ",
                            Setting.SIGNALS,
                            ", ",
                            Setting.CODES,
                            " and ",
                            Setting.SYSTEMS,
                            " must allow them"));
        }
        return fitting.stream().findFirst();
    }
}
