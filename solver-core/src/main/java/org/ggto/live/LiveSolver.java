package org.ggto.live;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ggto.Solver;
import org.ggto.SolverSettings;
import org.ggto.estimation.OffsetStrategy;
import org.ggto.fix.EpochResult;
import org.ggto.fix.Fix;
import org.ggto.fix.NoFix;
import org.ggto.gnss.Band;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.Signal;
import org.ggto.input.Diagnostics;
import org.ggto.input.Message;
import org.ggto.input.message.StreamedMessages;
import org.ggto.measurement.Codes;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.PreferredSignals;
import org.ggto.measurement.Signals;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SignalPreferences;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.navigation.Navigation;
import org.ggto.observation.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Solves epochs as they are pushed, and gives each result back at once. Its memory does not grow with them. One
 * instance serves one receiver and one thread.
 *
 * <p>It has the settings of a {@link Solver}, but the filter stands in for the smoother, which needs the future, and
 * every epoch is solved whatever span was set. Aiding and a base station are refused. It takes up signals and systems as they come.
 *
 * <pre>{@code
 * LiveSolver live = new LiveSolver(Solver.builder().build());
 * live.add(Broadcasts.open(files).navigation());
 * EpochResult result = live.push(time, observations);
 * }</pre>
 */
public final class LiveSolver {
    private final SolverSettings settings;
    private final Notes notes = new Notes();
    private final Diagnostics diagnostics = new Diagnostics(false);
    private final HeardBroadcast broadcast;
    private final @Nullable OrbitSource supplied;
    private final SignalCensus census;
    private final Pairing pairing = new Pairing(this::hasUnknownDelay);
    private final Waiting waiting;
    private final Set<Constellation> withOrbits = EnumSet.noneOf(Constellation.class);
    private Receiver receiver = new Receiver("", "", "", "", "", Optional.empty());
    private @Nullable LiveRun run;
    private long lastTag = Long.MIN_VALUE;

    /** With the broadcast orbits, which {@link #add} brings. */
    public LiveSolver(Solver solver) {
        this(solver, Optional.empty());
    }

    /**
     * With the caller's orbits and clocks. Without navigation data the ranges are taken to have no group delays. With
     * them, a clock must refer to the signals that the IGS's clocks do, and the broadcast delays are applied.
     */
    public LiveSolver(Solver solver, OrbitSource orbits) {
        this(solver, Optional.of(orbits));
    }

    private LiveSolver(Solver solver, Optional<OrbitSource> orbits) {
        settings = solver.typedSettings();
        for (String ofFiles : List.of("aiding", "base")) {
            if (solver.settings().containsKey(ofFiles)) {
                throw new IllegalArgumentException(
                        "a live solver cannot use the setting '" + ofFiles + "', which needs a whole recording");
            }
        }
        if (!settings.measurement().codes().isEmpty()) {
            // A signal that has no model is refused now, and not when the first ephemeris comes.
            SignalPlan.declared(settings.measurement().codes(), Signals.AUTO, "");
        }

        broadcast = new HeardBroadcast(settings.measurement(), notes);
        supplied = orbits.orElse(null);
        census = new SignalCensus(settings.measurement());
        waiting = new Waiting(notes, this::hasOrbit);
    }

    /** Adds ephemerides, ionosphere coefficients and broadcast offsets, at any time. */
    public void add(Navigation navigation) {
        broadcast.add(navigation);
    }

    /**
     * Solves the next epoch.
     *
     * @param tag the receiver's clock at the measurement, as a reading of GPS time
     * @throws IllegalArgumentException unless the tag is later than the last one
     */
    public EpochResult push(GpsTime tag, List<Observation> observations) {
        if (tag.nanoseconds() <= lastTag) {
            throw new IllegalArgumentException(
                    "the epoch of " + tag + " is not later than that of " + new GpsTime(lastTag));
        }
        lastTag = tag.nanoseconds();
        notes.moveTo(tag);
        List<Observation> wanted = survey(observations);
        waiting.forNamedSignals(wanted, settings.measurement().codes());
        Constellation reference =
                withOrbits.isEmpty() ? Constellation.GPS : withOrbits.iterator().next();
        boolean pairsPay = pairing.pays(wanted, reference);
        LiveRun current = withOrbits.isEmpty() ? null : runFor(reference, arrangement(pairsPay));
        EpochResult result;
        if (current == null) {
            result = new NoFix(tag, 0, wanted.isEmpty() ? NoFix.Reason.TOO_FEW_SATELLITES : NoFix.Reason.NO_EPHEMERIS);
        } else {
            current.offsets.use(broadcast.offsets());
            current.takeUp(withOrbits, receiver);
            wanted = withoutUnheldSystems(wanted, current, tag);
            result = current.step(tag, wanted);
        }
        if (result instanceof Fix && current != null) {
            waiting.afterFix(tag, wanted, current.plan.choice());
            if (supplied == null && settings.estimation().offsets() != OffsetStrategy.BROADCAST) {
                waiting.forOffsets(tag, current.offsets, withOrbits, "there is none to compare with");
            }
            if (current.needsIonosphere() && broadcast.lacksIonosphere()) {
                waiting.forIonosphere();
            }
        } else if (result instanceof NoFix failed) {
            waiting.afterFailure(failed, wanted);
        }
        return result;
    }

    /**
     * The system whose time the clock and the offsets of the last fix refer to. It is the first, in the order of
     * {@link Constellation}, that has had a usable satellite, so it changes if GPS comes late. Empty until there is one.
     */
    public Optional<Constellation> reference() {
        return run == null ? Optional.empty() : Optional.of(run.plan.choice().reference());
    }

    /** What the solver has said since the last call: what it waits for, has taken up, leaves out or doubts. */
    public List<String> takeMessages() {
        return Message.texts(notes().take());
    }

    /** The messages, with the settings that they point at. */
    @Internal
    public Notes notes() {
        Diagnostics drained = diagnostics.drain();
        if (drained != null) {
            drained.messages().forEach(notes::warn);
        }
        return notes;
    }

    /** Where a stream's navigation messages go. */
    @Internal
    public StreamedMessages.Listener broadcastListener() {
        return broadcast;
    }

    /** Empty until there is a reference. */
    @Internal
    public Optional<LiveOffsets> offsets() {
        return run == null ? Optional.empty() : Optional.of(run.offsets);
    }

    /** Names the receiver. Only a calibration needs that, before the first epoch, since it holds for one receiver. */
    public void identify(Receiver equipment) {
        receiver = equipment;
    }

    /** Warns of what all the epochs so far have shown. The next epoch then starts a new track, and may be of any time. */
    @Internal
    public void endTrack() {
        if (run != null) {
            run.finish();
        }
        run = null;
        lastTag = Long.MIN_VALUE;
    }

    /** Counts the observations that the settings allow, and returns them. */
    private List<Observation> survey(List<Observation> observations) {
        MeasurementSettings measurement = settings.measurement();
        List<Observation> wanted = new ArrayList<>(observations.size());
        for (Observation each : observations) {
            Constellation system = each.satellite().system();
            if (!measurement.systems().contains(system)
                    || measurement.excluded().contains(each.satellite())) {
                continue;
            }
            if (!census.add(system, each.signal())) {
                notes.warn(Message.of(
                        system.displayName(), " ", each.signal(), " is left out: ggto has no model of that signal"));
                continue;
            }
            if (!withOrbits.contains(system) && hasOrbit(each.satellite())) {
                withOrbits.add(system);
            }
            wanted.add(lacksFrequency(each.satellite()) ? codeAlone(each) : each);
        }
        return wanted;
    }

    private boolean hasOrbit(Satellite satellite) {
        return supplied != null
                ? SuppliedStates.near(supplied, satellite, lastTag).isPresent()
                : broadcast.ephemerides().select(satellite, lastTag) != null;
    }

    private boolean hasUnknownDelay(Observation observation) {
        Ephemeris used = broadcast.ephemerides().select(observation.satellite(), lastTag);
        Band band = SignalPreferences.bandOf(observation.satellite().system(), observation.signal());
        // Until its ephemeris has come, only L5's delay is in doubt, since it comes in a message of its own.
        return (used == null || band == null)
                ? band == Band.L5
                : Double.isNaN(broadcast
                        .ephemerides()
                        .groupDelay(used, new Signal(band, observation.signal().charAt(2)), lastTag));
    }

    private boolean lacksFrequency(Satellite satellite) {
        return supplied != null
                && satellite.system() == Constellation.GLONASS
                && broadcast.ephemerides().select(satellite, lastTag) == null;
    }

    private Observation codeAlone(Observation full) {
        if (full.phase().isPresent() || full.doppler().isPresent()) {
            notes.warn(Message.of(
                    "a GLONASS satellite's phase and Doppler are left out until navigation data tell its frequency"));
        }
        Observation code = Observation.of(full.satellite(), full.signal(), full.pseudorange());
        return full.cn0().isPresent() ? code.withCn0(full.cn0().getAsDouble()) : code;
    }

    /** A system whose offset is to be held to the broadcast value has to wait for one. */
    private List<Observation> withoutUnheldSystems(List<Observation> wanted, LiveRun current, GpsTime tag) {
        if (settings.estimation().offsets() != OffsetStrategy.BROADCAST) {
            return wanted;
        }
        waiting.forOffsets(tag, current.offsets, withOrbits, "that system is left out");
        return wanted.stream()
                .filter(each -> current.offsets.isKnown(each.satellite().system(), tag))
                .toList();
    }

    /** The estimator that is running, or a new one if that has no room for what is now known. */
    private LiveRun runFor(Constellation reference, Signals arrangement) {
        LiveRun last = run;
        Map<Constellation, List<String>> types =
                census.choose(reference, arrangement, last == null ? Map.of() : last.types);
        Set<Constellation> reversed = last == null ? Set.of() : last.reversedDopplers();
        if (last != null
                && arrangement == last.plan.choice().signals()
                && types.equals(last.types)
                && reversed.equals(last.plan.reversedDopplers())) {
            return last;
        }
        LiveRun next = new LiveRun(settings, types, arrangement, reversed, broadcast, supplied, diagnostics);
        for (Constellation system : reversed) {
            diagnostics.warn(system.displayName() + " Doppler has the wrong sign for RINEX; it is reversed");
        }
        if (last != null) {
            waiting.afterRestart(new GpsTime(lastTag), last.plan.choice(), next.plan.choice());
            last.finish();
        }
        run = next;
        return next;
    }

    /** As asked, or as the named codes imply, or as the calibration was made; failing those, whichever serves. */
    private Signals arrangement(boolean pairsPay) {
        Signals asked = Codes.arrangement(
                settings.measurement().codes(), settings.measurement().signals());
        if (asked != Signals.AUTO) {
            return asked;
        }
        List<PreferredSignals> calibrated = settings.calibration().isPresent()
                ? settings.calibration().get().signalsFor(receiver)
                : List.of();
        boolean either = calibrated.isEmpty()
                || calibrated.stream().anyMatch(each -> (each.arrangement() == Signals.DUAL) == pairsPay);
        return either == pairsPay ? Signals.DUAL : Signals.ALL;
    }
}
