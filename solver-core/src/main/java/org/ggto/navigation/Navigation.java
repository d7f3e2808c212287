package org.ggto.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ggto.gnss.Internal;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.message.EphemerisCollector;
import org.ggto.input.message.MessageLogs;
import org.ggto.model.atmosphere.IonosphereCoefficients;
import org.ggto.model.atmosphere.IonosphereModels;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.offset.BroadcastOffsets;

/** What the satellites broadcast, from any number of files. Immutable, so that threads can share it. */
public final class Navigation {
    private final List<String> files;
    private final List<NavigationSummary> summaries;
    private final Ephemerides ephemerides;
    private final IonosphereModels ionosphere;
    private final BroadcastOffsets offsets;
    private final List<String> warnings;

    /** As read, before they were checked against each other. A merge checks them anew. */
    private final Map<String, List<Ephemeris>> ephemeridesByFile;

    private final List<String> readingWarnings;

    private Navigation(Parts parts) {
        files = List.copyOf(parts.files);
        summaries = List.copyOf(parts.summaries.values());
        ephemeridesByFile = parts.ephemerides;
        Contradictions checked = new Contradictions(ephemeridesByFile);
        ephemerides = checked.ephemerides;
        ionosphere = new IonosphereModels(parts.ionosphere);
        offsets = BroadcastOffsets.merge(parts.offsets);
        readingWarnings = List.copyOf(parts.warnings);
        parts.warnings.addAll(checked.warnings);
        warnings = List.copyOf(parts.warnings);
    }

    private Navigation(Navigation other, BroadcastOffsets offsets) {
        this.offsets = offsets;
        files = other.files;
        summaries = other.summaries;
        ephemeridesByFile = other.ephemeridesByFile;
        ephemerides = other.ephemerides;
        ionosphere = other.ionosphere;
        readingWarnings = other.readingWarnings;
        warnings = other.warnings;
    }

    /** The same data, with more broadcast offsets. */
    @Internal
    public Navigation withOffsets(List<BroadcastOffsets> more) {
        List<BroadcastOffsets> all = new ArrayList<>(more);
        all.add(offsets);
        return new Navigation(this, BroadcastOffsets.merge(all));
    }

    /** Reads RINEX navigation files, in any order, and logs of raw messages. */
    @Internal
    public static Navigation read(List<InputFile> rinex, List<InputFile> messageLogs, boolean strict) {
        Diagnostics diagnostics = new Diagnostics(strict);
        Parts parts = new Parts();
        for (InputFile input : rinex) {
            NavigationFile file = new NavigationFile(input, diagnostics, false);
            parts.files.add(input.name());
            parts.summaries.put(input.name(), file.summary());
            parts.addEphemerides(input.name(), file.content.ephemerides.screened(diagnostics));
            parts.ionosphere.addAll(file.content.ionosphere);
            parts.offsets.addAll(file.content.offsets);
        }
        if (!messageLogs.isEmpty()) {
            parts.addLogs(messageLogs, diagnostics);
        }
        parts.warnings.addAll(diagnostics.warnings());
        return new Navigation(parts);
    }

    /** Takes orbits and coefficients that another program has read, and checks them as a file's are. */
    @Internal
    public static Navigation of(
            String name,
            List<Ephemeris> ephemerides,
            List<IonosphereCoefficients> ionosphere,
            Diagnostics diagnostics) {

        Parts parts = new Parts();
        parts.addEphemerides(name, new FileEphemerides(name, ephemerides).screened(diagnostics));
        parts.ionosphere.addAll(ionosphere);
        parts.warnings.addAll(diagnostics.warnings());
        return new Navigation(parts);
    }

    /** The offsets that {@link #read} would find, without the time and memory that the orbits take. */
    @Internal
    public static BroadcastOffsets readOffsets(
            List<InputFile> rinex, List<InputFile> messageLogs, Diagnostics diagnostics) {
        List<BroadcastOffsets> found = new ArrayList<>();
        for (InputFile input : rinex) {
            found.addAll(new NavigationFile(input, diagnostics, true).content.offsets);
        }
        if (!messageLogs.isEmpty()) {
            found.add(MessageLogs.read(messageLogs, diagnostics));
        }
        return BroadcastOffsets.merge(found);
    }

    /** When a RINEX file's records are dated, from their first lines alone; empty if it has none. */
    @Internal
    public static Optional<EpochSpan> span(InputFile rinex) {
        return new NavigationFile(rinex, new Diagnostics(false), true).summary().span();
    }

    /** What reading all their files together would give, without reading them again. */
    @Internal
    public static Navigation merge(List<Navigation> navigations) {
        if (navigations.size() == 1) {
            return navigations.get(0);
        }
        Parts parts = new Parts();
        for (Navigation navigation : navigations) {
            parts.files.addAll(navigation.files);
            for (NavigationSummary summary : navigation.summaries) {
                parts.summaries.put(summary.file(), summary);
            }
            for (Map.Entry<String, List<Ephemeris>> file : navigation.ephemeridesByFile.entrySet()) {
                parts.addEphemerides(file.getKey(), file.getValue());
            }
            parts.ionosphere.addAll(navigation.ionosphere.all());
            parts.offsets.add(navigation.offsets);
            parts.warnings.addAll(navigation.readingWarnings);
        }
        return new Navigation(parts);
    }

    /** The names of the files read, sorted. */
    public List<String> files() {
        return files;
    }

    /** The version, systems and time span of each RINEX file, and of each log that gave ephemerides, sorted by name. */
    @Internal
    public List<NavigationSummary> summaries() {
        return summaries;
    }

    /** The orbits and clocks. */
    @Internal
    public Ephemerides ephemerides() {
        return ephemerides;
    }

    /** The ionosphere models for which there are coefficients. */
    @Internal
    public IonosphereModels ionosphere() {
        return ionosphere;
    }

    /** The broadcast time offsets. */
    public BroadcastOffsets offsets() {
        return offsets;
    }

    /** What was skipped or doubted while reading. */
    public List<String> warnings() {
        return warnings;
    }

    /** What has been gathered so far. */
    private static final class Parts {
        final Set<String> files = new TreeSet<>();
        final Map<String, NavigationSummary> summaries = new TreeMap<>();
        final Map<String, List<Ephemeris>> ephemerides = new TreeMap<>();
        final List<IonosphereCoefficients> ionosphere = new ArrayList<>();
        final List<BroadcastOffsets> offsets = new ArrayList<>();
        final Set<String> warnings = new TreeSet<>();

        /** Two files may have one name. */
        void addEphemerides(String file, List<Ephemeris> found) {
            List<Ephemeris> all = new ArrayList<>(ephemerides.getOrDefault(file, List.of()));
            all.addAll(found);
            ephemerides.put(file, all);
        }

        void addLogs(List<InputFile> logs, Diagnostics diagnostics) {
            EphemerisCollector collector = new EphemerisCollector();
            offsets.add(MessageLogs.read(logs, diagnostics, collector));
            ionosphere.addAll(collector.ionosphere());
            for (InputFile log : logs) {
                files.add(log.name());
                List<Ephemeris> decoded = collector.ephemerides(log.name());
                FileEphemerides ofLog = new FileEphemerides(log.name(), decoded);
                long[] epochs = decoded.stream()
                        .mapToLong(each -> each.reference().nanoseconds())
                        .toArray();
                addEphemerides(log.name(), ofLog.screened(diagnostics));
                if (!decoded.isEmpty()) {
                    Optional<EpochSpan> span = EpochSpan.of(epochs, epochs.length);
                    summaries.put(log.name(), new NavigationSummary(log.name(), 0, ofLog.counts(), 0, span));
                }
            }
        }
    }
}
