package org.ggto.measurement.tracking;

import java.util.ArrayList;
import java.util.List;
import org.ggto.fix.Verdict;
import org.ggto.gnss.LocalFrame;
import org.ggto.gnss.Satellite;
import org.ggto.input.Diagnostics;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.signal.SignalPlan;
import org.ggto.measurement.signal.SystemSignals;
import org.ggto.model.orbit.SatelliteState;
import org.ggto.model.orbit.SatelliteStates;
import org.ggto.observation.Epoch;
import org.ggto.sky.SkyMask;
import org.jspecify.annotations.Nullable;

/** Follows a receiver's signals from one epoch to the next. Allocates nothing once every signal has been seen. */
public final class Tracker {
    private final ChannelReader channelReader;
    private final ClockJumpDetector clock = new ClockJumpDetector();
    private final CycleSlipDetector slips = new CycleSlipDetector();
    private final HatchFilter smoother;
    private final @Nullable SkyMask skyMask;
    private final LocalFrame frame = new LocalFrame();

    private final TrackedEpoch epoch = new TrackedEpoch();
    private final List<RangeSignal> signals;

    /** By satellite, a channel for each signal of its system. */
    private final Channel[] @Nullable [] channels = new Channel[Satellite.COUNT][];

    private final int[] lastListed = new int[Satellite.COUNT];
    private final List<Channel> usable = new ArrayList<>();

    private int count;

    public Tracker(
            SignalPlan plan,
            List<RangeSignal> signals,
            MeasurementSettings settings,
            SatelliteStates states,
            Diagnostics diagnostics) {
        this.signals = signals;
        channelReader = new ChannelReader(plan, settings, states, diagnostics);
        smoother = new HatchFilter(settings.smoothing());
        skyMask = settings.skyMask().orElse(null);
    }

    /** Takes in an epoch with the plan's columns. The antenna's rough place, if known, shows what a sky mask hides. */
    public TrackedEpoch track(Epoch observed, double @Nullable [] place) {
        count++;
        epoch.channels.clear();
        usable.clear();
        for (int row = 0; row < observed.size(); row++) {
            read(observed, row);
        }
        double tagInterval = count == 1 ? 1 : (observed.time() - epoch.tag) / 1e9;
        clock.update(usable, tagInterval);
        epoch.tag = observed.time();
        epoch.interval = Math.max(1e-3, clock.interval(tagInterval));
        epoch.clockJump = clock.jump();
        epoch.clockSlack = clock.slack();
        if (skyMask != null && place != null) {
            breakHiddenLocks(skyMask, place);
        }
        slips.update(usable, epoch.interval, clock.codeStep());
        smoother.update(usable, epoch.interval, clock.codeStep());
        return epoch;
    }

    private void read(Epoch observed, int row) {
        Satellite satellite = observed.satellite(row);
        if (lastListed[satellite.index()] == count) {
            return;
        }
        lastListed[satellite.index()] = count;
        Channel[] ofSatellite = channelsOf(satellite);
        Channel first = ofSatellite[0];
        for (Channel channel : ofSatellite) {
            // Many satellites do not send a further signal, and that is nothing to report.
            if (channel != first
                    && (Double.isNaN(observed.value(row, channel.signal.column + SystemSignals.CODE))
                            || (channel.signal.standsInFor(first.signal) && first.verdict == Verdict.USED))) {
                continue;
            }
            channel.advance(channel.lastSeen == count - 1);
            channel.verdict = channelReader.read(observed, row, first.signal, channel);
            epoch.channels.add(channel);
            if (channel.verdict == Verdict.USED) {
                channel.lastSeen = count;
                usable.add(channel);
            }
        }
    }

    private Channel[] channelsOf(Satellite satellite) {
        Channel[] known = channels[satellite.index()];
        if (known == null) {
            SatelliteOrbit orbit = new SatelliteOrbit();
            List<Channel> made = new ArrayList<>();
            for (RangeSignal signal : signals) {
                if (signal.system == satellite.system()) {
                    made.add(new Channel(satellite, signal, orbit));
                }
            }
            known = made.toArray(new Channel[0]);
            channels[satellite.index()] = known;
        }
        return known;
    }

    /** A real wall would break the lock, and with it the smoothing. */
    private void breakHiddenLocks(SkyMask mask, double[] place) {
        frame.moveTo(place[0], place[1], place[2]);
        for (int i = 0; i < usable.size(); i++) {
            SatelliteState state = usable.get(i).orbit.state;
            double x = state.x - place[0];
            double y = state.y - place[1];
            double z = state.z - place[2];
            double elevation = Angles.asin(Math.min(1, frame.up(x, y, z) / Math.sqrt(x * x + y * y + z * z)));
            if (elevation < mask.elevationAt(Angles.azimuth(frame.east(x, y), frame.north(x, y, z)))) {
                usable.get(i).phase = Double.NaN;
            }
        }
    }
}
