package org.ggto.cli.batch;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ggto.batch.storage.Storage;
import org.ggto.calibration.Calibration;
import org.ggto.input.InputException;
import org.ggto.observation.Receiver;

/** A batch's calibration files. Which one serves a station is told by the receiver named in it, not by its own name. */
final class CalibrationSet {
    private final Map<String, Calibration> files = new TreeMap<>();
    private final Set<String> used = new HashSet<>();

    /** A file that is no calibration is refused: passed over, it would silently turn the level into a convention. */
    CalibrationSet(Storage storage, Optional<String> folder, List<Path> named) {
        if (!named.isEmpty()) {
            files.put(named.get(0).toString(), Calibration.read(named));
        }
        if (folder.isPresent()) {
            try {
                collect(storage, folder.get());
            } catch (IOException e) {
                throw InputException.of(folder.get(), e);
            }
        }
    }

    /** Several files may name one receiver, each for other systems or signals. */
    Optional<Calibration> of(Receiver receiver) {
        List<String> names = covering(receiver);
        List<Calibration> own = names.stream()
                .map(name -> Objects.requireNonNull(files.get(name)))
                .toList();
        Optional<Calibration> merged = own.stream().reduce(Calibration::updatedWith);
        if (merged.isPresent()
                && merged.get().biases().size()
                        < own.stream().mapToInt(file -> file.biases().size()).sum()) {
            throw new InputException(String.join(", ", names), "give the same bias more than once; keep one of them");
        }
        return merged;
    }

    /** Notes a receiver that was solved. Not for several threads. */
    void met(Receiver receiver) {
        used.addAll(covering(receiver));
    }

    /** A warning for each file that served no station-day. */
    List<String> unused() {
        return files.keySet().stream()
                .filter(name -> !used.contains(name))
                .map(name -> name + ": this calibration matches no receiver that was solved")
                .toList();
    }

    String describe() {
        return files.isEmpty() ? "none" : files.size() + (files.size() == 1 ? " file" : " files") + ", by receiver";
    }

    private List<String> covering(Receiver receiver) {
        return files.entrySet().stream()
                .filter(file -> file.getValue().covers(receiver))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void collect(Storage storage, String folder) throws IOException {
        Storage.Entry found = storage.find(folder).orElseThrow(() -> new NoSuchFileException(folder));
        String hidden = storage.resolve(found.location(), ".");
        List<Storage.Entry> entries = (found.folder() ? storage.list(found.location()) : List.of(found))
                .stream()
                        .filter(entry -> !entry.folder() && !entry.location().startsWith(hidden))
                        .sorted(Comparator.comparing(Storage.Entry::location))
                        .toList();
        if (entries.isEmpty()) {
            throw new InputException(folder, "the folder holds no calibration file");
        }
        files.putAll(Calibration.readEach(
                entries.stream().map(entry -> storage.input(entry.location())).toList()));
    }
}
