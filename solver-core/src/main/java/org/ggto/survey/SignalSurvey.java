package org.ggto.survey;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.measurement.Codes;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.signal.SignalPreferences;
import org.ggto.measurement.signal.SignalTypes;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.navigation.Navigation;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.recording.Recording;

/**
 * What a receiver tracks in the whole of a recording, whatever span is to be solved.
 *
 * <p>The opening epochs are read with every type. The rest is read without the phases, Dopplers and strengths that
 * the opening shows to be second best, which halves the decoding of a geodetic receiver's file.
 */
public final class SignalSurvey {
    private static final int OPENING_EPOCHS = 30;

    final Recording recording;
    final MeasurementSettings settings;

    /** Those asked for, observed or not. */
    final List<TrackedTypes> systems = new ArrayList<>();

    private final TrackedTypes[] tracked = new TrackedTypes[Constellation.ALL.size()];

    private final SignalLabels[] labels = new SignalLabels[tracked.length];
    private long last;
    private int epochs;
    private int epochsInSpan;

    /** Reads the recording. */
    public SignalSurvey(Recording recording, MeasurementSettings settings) {
        this.recording = recording;
        this.settings = settings;
        Object outline;
        do {
            outline = recording.observations().outline();
            survey(recording.observations().types());
        } while (!outline.equals(recording.observations().outline()));
        boolean mislabelled = false;
        for (TrackedTypes types : systems) {
            mislabelled |= types.declared.correct(types, last);
        }
        if (mislabelled) {
            survey();
        }
        // Last, since the navigation files may still be being read.
        for (TrackedTypes types : systems) {
            types.keepUsable(ephemerides(), recording.table().isPresent(), settings.excluded());
        }
    }

    private void survey(Map<Constellation, List<String>> declared) {
        for (Constellation system : Constellation.ALL) {
            labels[system.ordinal()] = new SignalLabels(declared.getOrDefault(system, List.of()));
        }
        survey();
    }

    private void survey() {
        systems.clear();
        epochs = 0;
        epochsInSpan = 0;
        Map<Constellation, List<String>> columns = new EnumMap<>(Constellation.class);
        for (Constellation system : Constellation.ALL) {
            String named = settings.codes().get(system);
            TrackedTypes types =
                    new TrackedTypes(system, labels[system.ordinal()], named == null ? List.of() : Codes.split(named));
            tracked[system.ordinal()] = types;

            if (settings.systems().contains(system)) {
                systems.add(types);
                columns.put(system, types.types);
            }
        }
        if (read(columns, OPENING_EPOCHS)) {
            boolean pairs = SignalRule.showsPairs(systems, settings);
            for (TrackedTypes types : systems) {
                columns.put(types.system, worthReading(types, pairs));
            }
            read(columns, Integer.MAX_VALUE);
        }
    }

    /** The time tag of the first epoch. */
    public GpsTime start() {
        return recording.observations().start();
    }

    /** The time tag of the last epoch. */
    public GpsTime end() {
        return epochs == 0 ? start() : new GpsTime(last);
    }

    /** How many epochs lie in the span to be solved, give or take one at each end. */
    public int epochsInSpan() {
        return epochsInSpan;
    }

    /** None for a table, which has its own states whatever navigation data come with it. */
    Ephemerides ephemerides() {
        return (recording.table().isPresent() ? Navigation.read(List.of(), List.of(), false) : recording.navigation())
                .ephemerides();
    }

    int epochs() {
        return epochs;
    }

    private static List<String> worthReading(TrackedTypes types, boolean pairs) {
        SignalPicker picker = new SignalPicker(types);
        List<String> best = new ArrayList<>();
        for (Band band : SignalPreferences.bands(types.system)) {
            SignalTypes signal = picker.best(band, false);
            if (signal != null) {
                best.add(signal.phase());
                if (!pairs || SignalPreferences.isUpper(band)) {
                    best.addAll(List.of(signal.doppler(), signal.strength()));
                }
            }
        }
        List<String> columns = new ArrayList<>();
        for (String type : types.types) {
            if (type.charAt(0) == 'C' || best.contains(type) || types.count(type) == 0) {
                columns.add(type);
            }
        }
        return columns;
    }

    /** Counts the epochs that are not counted yet, up to a total; true if the recording may have more. */
    private boolean read(Map<Constellation, List<String>> columns, int total) {
        int width = 1;
        Map<Constellation, List<String>> labelled = new EnumMap<>(Constellation.class);
        for (TrackedTypes types : systems) {
            List<String> wanted = Objects.requireNonNull(columns.get(types.system));
            types.expect(wanted);
            labelled.put(types.system, SystemSignals.labelled(wanted, types.labels));
            width = Math.max(width, wanted.size());
        }
        // The pass that solves reports damage, and fails where this one does unless its span ends sooner.
        try (EpochReader reader = recording.observations().read(labelled, new Diagnostics(false))) {
            Epoch epoch = new Epoch(width);
            while (epochs < total && reader.next(epoch)) {
                if (epochs == 0 || epoch.time() > last) {
                    add(epoch);
                }
            }
        } catch (InputException unreadable) {
            if (settings.to().isEmpty() || last <= settings.to().get().nanoseconds()) {
                throw unreadable;
            }
            return false;
        }
        return epochs == total;
    }

    private void add(Epoch epoch) {
        for (int row = 0; row < epoch.size(); row++) {
            tracked[epoch.satellite(row).system().ordinal()].add(epoch, row);
        }
        for (TrackedTypes types : tracked) {
            types.endEpoch();
        }
        last = epoch.time();
        epochs++;
        boolean early =
                settings.from().isPresent() && last < settings.from().get().nanoseconds();
        boolean late = settings.to().isPresent() && last > settings.to().get().nanoseconds();
        epochsInSpan += early || late ? 0 : 1;
    }
}
