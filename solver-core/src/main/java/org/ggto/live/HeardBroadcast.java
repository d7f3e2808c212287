package org.ggto.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.input.Message;
import org.ggto.input.message.StreamedMessages;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.model.atmosphere.Ionosphere;
import org.ggto.model.atmosphere.IonosphereCoefficients;
import org.ggto.model.atmosphere.IonosphereModels;
import org.ggto.model.orbit.BeidouSky;
import org.ggto.model.orbit.BroadcastStates;
import org.ggto.model.orbit.Ephemerides;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.Orbit;
import org.ggto.model.orbit.OrbitLimits;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.navigation.Navigation;
import org.ggto.offset.BroadcastOffsets;
import org.jspecify.annotations.Nullable;

/** What the satellites are known to have broadcast so far, from files and from a stream. */
final class HeardBroadcast implements StreamedMessages.Listener {
    /** A day or two bring fewer sets than this from all systems together. */
    private static final int MOST_COEFFICIENTS = 64;

    private final MeasurementSettings settings;
    private final Notes notes;
    private final List<IonosphereCoefficients> given = new ArrayList<>();
    private final Deque<IonosphereCoefficients> heard = new ArrayDeque<>();
    private final Ionosphere climate = IonosphereModels.climate();
    private Ephemerides ephemerides = new Ephemerides(List.of());
    private BroadcastOffsets givenOffsets = BroadcastOffsets.NONE;
    private BroadcastOffsets heardOffsets = BroadcastOffsets.NONE;
    private BroadcastOffsets offsets = BroadcastOffsets.NONE;
    private Ionosphere ionosphere = climate;

    HeardBroadcast(MeasurementSettings settings, Notes notes) {
        this.settings = settings;
        this.notes = notes;
    }

    void add(Navigation navigation) {
        List<Ephemeris> all = ephemerides.all();
        all.addAll(navigation.ephemerides().all());
        ephemerides = new Ephemerides(all);
        given.addAll(navigation.ionosphere().all());
        chooseIonosphere();
        givenOffsets = BroadcastOffsets.merge(List.of(givenOffsets, navigation.offsets()));
        offsets(heardOffsets);
        navigation.warnings().forEach(warning -> notes.warn(Message.of(warning)));
    }

    @Override
    public void ephemeris(Ephemeris ephemeris) {
        String objection = OrbitLimits.objection(ephemeris);
        if (objection == null) {
            ephemerides = ephemerides.with(ephemeris);
        } else {
            notes.warn(Message.of(
                    "an ephemeris of ", ephemeris.satellite(), " is impossible, and is left out: ", objection));
        }
    }

    @Override
    public void ionosphere(IonosphereCoefficients coefficients) {
        if (heard.size() == MOST_COEFFICIENTS) {
            heard.removeFirst();
        }
        heard.addLast(coefficients);
        chooseIonosphere();
    }

    @Override
    public void offsets(BroadcastOffsets latest) {
        heardOffsets = latest;
        offsets = givenOffsets.all().isEmpty() ? latest : BroadcastOffsets.merge(List.of(givenOffsets, latest));
    }

    Ephemerides ephemerides() {
        return ephemerides;
    }

    BroadcastOffsets offsets() {
        return offsets;
    }

    String ionosphereName() {
        return ionosphere.name();
    }

    boolean lacksIonosphere() {
        return ionosphere == climate;
    }

    private void chooseIonosphere() {
        List<IonosphereCoefficients> all = new ArrayList<>(given);
        all.addAll(heard);
        ionosphere = settings.broadcastIonosphere(new IonosphereModels(all)).orElse(climate);
    }

    /** Always the best model at hand. */
    Ionosphere currentIonosphere() {
        return new Ionosphere() {
            @Override
            public String name() {
                return ionosphere.name();
            }

            @Override
            public void moveTo(long time, double latitude, double longitude, double height) {
                ionosphere.moveTo(time, latitude, longitude, height);
            }

            @Override
            public double delay(double azimuth, double elevation) {
                return ionosphere.delay(azimuth, elevation);
            }
        };
    }

    /** Always by the ephemerides at hand, so any epoch may bring a change. */
    SatelliteStates currentStates(BeidouSky beidou) {
        return new SatelliteStates() {
            private Ephemerides used = ephemerides;
            private BroadcastStates states = new BroadcastStates(used, beidou);

            @Override
            public @Nullable Orbit orbit(Satellite satellite, long time, Signal first, @Nullable Signal second) {
                if (used != ephemerides) {
                    used = ephemerides;
                    states = new BroadcastStates(used, beidou);
                }
                return states.orbit(satellite, time, first, second);
            }

            @Override
            public long nextChange(Satellite satellite, long time) {
                return time + 1;
            }
        };
    }
}
