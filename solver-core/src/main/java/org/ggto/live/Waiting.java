package org.ggto.live;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.ggto.fix.NoFix;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.input.Message;
import org.ggto.input.Setting;
import org.ggto.measurement.Codes;
import org.ggto.measurement.SignalChoice;

/** Tells what a live solver is waiting for, and what it has taken up. */
final class Waiting {
    private final Notes notes;
    private final Predicate<Satellite> hasOrbit;
    private final Set<Constellation> announced = EnumSet.noneOf(Constellation.class);

    Waiting(Notes notes, Predicate<Satellite> hasOrbit) {
        this.notes = notes;
        this.hasOrbit = hasOrbit;
    }

    void afterFailure(NoFix failed, List<Observation> observations) {
        notes.remind(failed.reason().name(), () -> {
            List<Satellite> tracked =
                    observations.stream().map(Observation::satellite).distinct().toList();
            String count = "of " + tracked.size() + " satellites tracked, "
                    + tracked.stream().filter(hasOrbit).count() + " have an ephemeris for "
                    + failed.time().toSecond();
            return switch (failed.reason()) {
                case NO_EPHEMERIS -> Message.of("waiting for ephemerides: ", count);
                case TOO_FEW_SATELLITES ->
                    Message.of("waiting for more satellites: ", count, " and ", failed.satellites(), " are usable");
                case WEAK_GEOMETRY -> Message.of("waiting for satellites in more directions: ", count);
                case INCONSISTENT_RANGES -> Message.of("waiting for ranges that agree on a position: ", count);
            };
        });
    }

    void afterFix(GpsTime time, List<Observation> observations, SignalChoice choice) {
        // A system's ephemerides may expire as well as come late.
        Set<Constellation> tracked = EnumSet.noneOf(Constellation.class);
        Set<Constellation> served = EnumSet.noneOf(Constellation.class);
        for (Observation each : observations) {
            tracked.add(each.satellite().system());
            if (!served.contains(each.satellite().system()) && hasOrbit.test(each.satellite())) {
                served.add(each.satellite().system());
            }
        }
        if (!announced.containsAll(served)) {
            List<String> names = served.stream()
                    .filter(system -> !announced.contains(system))
                    .map(system -> system.displayName() + " " + choice.codes().get(system))
                    .toList();
            notes.tell(Message.of(
                    announced.isEmpty()
                            ? "first fix at " + time.toSecond() + ", with "
                            : "at " + time.toSecond() + ", taking up ",
                    String.join(", ", names)));
            announced.addAll(served);
        }
        tracked.removeAll(served);
        for (Constellation system : tracked) {
            notes.remind(
                    "orbits of " + system,
                    () -> Message.of(
                            "waiting for ephemerides of ",
                            system.displayName(),
                            "; until then that system is left out"));
        }
    }

    void forOffsets(GpsTime time, LiveOffsets offsets, Set<Constellation> systems, String meanwhile) {
        for (Constellation system : systems) {
            if (!offsets.isKnown(system, time)) {
                notes.remind(
                        "offset of " + system,
                        () -> Message.of("waiting for ", offsets.lacking(system, time), "; until then ", meanwhile));
            }
        }
    }

    void forNamedSignals(List<Observation> observations, Map<Constellation, String> named) {
        named.forEach((system, codes) -> {
            List<String> tracked = observations.stream()
                    .filter(each -> each.satellite().system() == system)
                    .map(Observation::signal)
                    .distinct()
                    .toList();
            if (!tracked.isEmpty() && !tracked.containsAll(Codes.split(codes))) {
                notes.remind(
                        "signals of " + system,
                        () -> Message.of(
                                "waiting for ",
                                system.displayName(),
                                " ",
                                codes,
                                ", as ",
                                Setting.CODES,
                                " asks; the receiver tracks ",
                                String.join(", ", tracked)));
            }
        });
    }

    void forIonosphere() {
        notes.remind(
                "ionosphere",
                () -> Message.of(
                        "waiting for the coefficients of the ionosphere; until then the delay comes from a built-in"
                                + " climate, so heights may be off by a few metres, and offsets by several nanoseconds"));
    }

    /** Before the first fix, a new start costs nothing and changes nothing that the user has seen. */
    void afterRestart(GpsTime time, SignalChoice before, SignalChoice now) {
        if (announced.isEmpty()) {
            return;
        }
        List<String> changes = new ArrayList<>();
        if (now.reference() != before.reference()) {
            changes.add(
                    "the clock and the offsets now refer to " + now.reference().displayName() + ", not to "
                            + before.reference().displayName());
        }
        for (Constellation system : announced) {
            if (!Objects.equals(now.codes().get(system), before.codes().get(system))) {
                changes.add(system.displayName() + " is now solved on "
                        + now.codes().get(system) + ", whose bias differs from that of "
                        + before.codes().get(system));
            }
        }
        notes.tell(Message.of(
                "at ",
                time.toSecond(),
                ", the estimates start anew: ",
                changes.isEmpty() ? "the signals in use have changed" : String.join("; ", changes),
                now.signals() == before.signals()
                        ? ""
                        : Message.of("; ", Setting.SIGNALS, " can hold one arrangement throughout")));
    }
}
