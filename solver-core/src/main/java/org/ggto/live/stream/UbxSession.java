package org.ggto.live.stream;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ggto.Solver;
import org.ggto.fix.EpochResult;
import org.ggto.fix.NoFix;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.gnss.TimeUnits;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.Message;
import org.ggto.input.message.StreamedMessages;
import org.ggto.input.ubx.MeasurementFrame;
import org.ggto.input.ubx.RawxDecoder;
import org.ggto.input.ubx.UbxEquipment;
import org.ggto.input.ubx.UbxFrames;
import org.ggto.live.LiveSolver;
import org.ggto.live.Observation;
import org.ggto.navigation.Navigation;
import org.ggto.observation.Epoch;
import org.ggto.observation.SignalValues;
import org.jspecify.annotations.Nullable;

/** Pushes the epochs of a u-blox stream into a {@link LiveSolver}, and answers each with a row before it reads on. */
public final class UbxSession {
    /** Seconds by which a tag may miss the ends of the span to solve, since it reads the receiver's clock. */
    private static final double TAG_TOLERANCE = 0.01;

    /** Seconds. Every satellite sends a message more often than this. */
    private static final double LONGEST_MESSAGE = 12;

    /** Seconds. Across a longer gap, or a jump of the week, nothing that was estimated still holds. */
    private static final double LONGEST_GAP = 6 * TimeUnits.SECONDS_PER_HOUR;

    private final String name;
    private final boolean strict;
    private final Optional<GpsTime> from;
    private final Optional<GpsTime> to;
    private final LiveSolver solver;
    private final UbxFrames frames;
    private final RawxDecoder measurements;
    private final StreamedMessages messages;
    private final LiveRows rows;
    private final Consumer<Message> listener;
    private final List<Observation> observations = new ArrayList<>();
    private final StreamTally tally = new StreamTally();
    private UbxEquipment equipment = new UbxEquipment();
    private @Nullable GpsTime first;
    private @Nullable GpsTime last;
    private double interval = Double.POSITIVE_INFINITY;

    /**
     * Writes the header.
     *
     * @param strict whether a damaged frame is an error
     * @param listener hears what the user should know, as it happens
     */
    public UbxSession(
            Solver settings,
            String name,
            InputStream in,
            OutputStream out,
            boolean strict,
            Consumer<Message> listener) {
        this.name = name;
        this.strict = strict;
        this.listener = listener;
        from = settings.typedSettings().measurement().from();
        to = settings.typedSettings().measurement().to();
        solver = new LiveSolver(settings);
        frames = new UbxFrames(in);
        measurements = new RawxDecoder(name, frames, strict);
        messages = new StreamedMessages(name, frames, new Diagnostics(strict), solver.broadcastListener());
        rows = new LiveRows(out);
    }

    /** Adds navigation data to those of the stream. */
    public void add(Navigation navigation) {
        solver.add(navigation);
        report();
    }

    /** Reads on until an epoch has its row; false at the end of the stream, or of the span to solve. */
    public boolean next() throws IOException {
        while (true) {
            UbxFrames.Found found = frames.next();
            if (found == UbxFrames.Found.END || found == UbxFrames.Found.CUT) {
                return false;
            } else if (found == UbxFrames.Found.DAMAGED_FRAME) {
                damaged();
            } else if (isNewEpoch()) {
                GpsTime tag = new GpsTime(measurements.tag());
                if (to.isPresent() && tag.secondsSince(to.get()) > TAG_TOLERANCE) {
                    return false;
                } else if (from.isEmpty() || from.get().secondsSince(tag) <= TAG_TOLERANCE) {
                    answer(tag);
                    return true;
                }
                tally.reach(StreamTally.Stage.EPOCH);
            }
        }
    }

    /** What has come, and what has not. */
    public StreamTally tally() {
        return tally;
    }

    /** Tells what the whole stream has shown. */
    public void finish() {
        solver.endTrack();
        List<String> warnings = new ArrayList<>(measurements.notes());
        warnings.addAll(tally.losses());
        warnings.forEach(warning -> solver.notes().warn(Message.of(name, ": ", warning)));
        report();
    }

    /** Takes in the sound frame at hand. */
    private boolean isNewEpoch() {
        tally.reach(StreamTally.Stage.FRAME);
        messages.frame();
        if (MeasurementFrame.of(frames) == null) {
            identify();
            return false;
        }
        tally.reach(StreamTally.Stage.RAWX);
        if (!measurements.isEpoch(true)) {
            return false;
        }
        boolean repeated = last != null && measurements.tag() == last.nanoseconds();
        tally.repeated += repeated ? 1 : 0;
        return !repeated;
    }

    /** Another receiver has other biases, which the estimates of the first must not pass on. */
    private void identify() {
        if (!UbxEquipment.isNamedBy(frames)) {
            return;
        }
        UbxEquipment named = new UbxEquipment();
        named.learnFrom(frames);
        if (!named.receiver().mayBe(equipment.receiver())) {
            restart("another receiver has taken over, " + named.receiver().label());
            equipment = named;
        }
        equipment.learnFrom(frames);
        solver.identify(equipment.receiver());
    }

    private void answer(GpsTime tag) {
        double step = last == null ? Double.POSITIVE_INFINITY : tag.secondsSince(last);
        if (last != null && (step < 0 || step > LONGEST_GAP)) {
            restart("the time has gone from " + last.toSecond() + " to " + tag.toSecond());
        } else if (step > 5 * interval && step > 2) {
            solver.notes()
                    .remind(
                            "gap",
                            () -> Message.of(
                                    "going on at ", tag.toSecond(), " after a gap of ", Math.round(step), " s"));
            tally.gaps++;
        }
        interval = step > 0 ? Math.min(step, 2 * interval) : interval;
        first = first == null ? tag : first;
        last = tag;
        observations.clear();
        measurements.read(this::observe);
        EpochResult result = solver.push(tag, observations);
        rows.write(result, solver);
        tally.count(result);
        messages.tidy(tag);
        if (result instanceof NoFix failed
                && failed.reason() == NoFix.Reason.NO_EPHEMERIS
                && !messages.anyMessage()
                && tag.secondsSince(first) > LONGEST_MESSAGE) {
            solver.notes()
                    .warn(Message.of(
                            name, ": the receiver sends no navigation messages; ", StreamTally.EPHEMERIS_REMEDY));
        }
        messages.disagreementOfClocks()
                .ifPresent(clocks -> solver.notes()
                        .remind("date", () -> Message.of("waiting for the receiver to find the date: ", clocks)));
        report();
    }

    private void observe(Satellite satellite, String code, SignalValues values) {
        if (!Double.isFinite(values.range) || values.range == 0) {
            return;
        }
        Observation observed =
                Observation.of(satellite, "C" + code, values.range).withCn0(values.cn0);
        if (Double.isFinite(values.phase)) {
            boolean slipped = values.lostLock || measurements.wasClockReset();
            observed = observed.withPhase(
                    values.phase,
                    (slipped ? Epoch.LOST_LOCK : 0) | (values.halfCycleUnknown ? Epoch.HALF_CYCLE_UNKNOWN : 0));
        }
        observations.add(Double.isFinite(values.doppler) ? observed.withDoppler(values.doppler) : observed);
    }

    private void restart(String cause) {
        solver.endTrack();
        solver.notes().tell(Message.of("warning: ", name, ": ", cause, ", so the estimates start anew"));
    }

    private void damaged() {
        String what = "the UBX frame at byte " + frames.position() + " is damaged";
        if (strict) {
            throw new InputException(name, what);
        }
        tally.damaged++;
        solver.notes()
                .remind(
                        "damage",
                        () -> Message.of("warning: ", name, ": ", what, "; going on with the next sound one"));
        report();
    }

    private void report() {
        solver.notes().take().forEach(listener);
    }
}
