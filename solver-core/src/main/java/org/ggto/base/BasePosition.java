package org.ggto.base;

import java.util.Locale;
import java.util.Optional;
import org.ggto.fix.Fix;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.gnss.LocalFrame;
import org.ggto.input.Diagnostics;
import org.ggto.input.Message;
import org.ggto.input.Setting;

/** The position that the base is said to have, and its check against the base's own solution. */
final class BasePosition {
    /** Metres that a good receiver's own solution is rarely off by, along the ground and in height. */
    private static final double HORIZONTAL = 2.5;

    private static final double VERTICAL = 5;

    /** Metres beyond which no datum explains it, and the corrections would no longer be linear in it. */
    private static final double ANOTHER_PLACE = 1000;

    private BasePosition() {}

    /** The one that was given, or else the header's marker moved to the antenna. */
    static Optional<Ecef> stated(BaseStation base) {
        return base.position.or(() -> base.receiver().approximatePosition().map(marker -> {
            Ecef offset = LocalFrame.at(marker).toEarthFixed(base.observations.antennaOffset());
            return new Ecef(marker.x() + offset.x(), marker.y() + offset.y(), marker.z() + offset.z());
        }));
    }

    /** Refuses a base without a position or with another place's, and warns of one that is metres off. */
    static Ecef checked(BaseStation base, Fix own, Diagnostics diagnostics) {
        Ecef found = own.position();
        String solution = String.format(Locale.ROOT, "%.2f,%.2f,%.2f", found.x(), found.y(), found.z());
        Ecef stated = stated(base)
                .orElseThrow(() -> base.refusal(
                        "the base's files state no position; give that of its antenna as ",
                        Setting.BASE_POSITION,
                        ". Its own solution, good to a metre or two, is " + solution));
        Enu error = stated.relativeTo(found);
        Message cause = Message.of(
                base.position.isPresent() ? Setting.BASE_POSITION : "the position in the base's header",
                String.format(
                        Locale.ROOT,
                        " is %.1f m from the base's own solution, %s (%+.1f m east, %+.1f north, %+.1f up)",
                        stated.minus(found).norm(),
                        solution,
                        error.east(),
                        error.north(),
                        error.up()));
        Message remedy = base.position.isPresent()
                ? Message.of("check its figures and its datum")
                : Message.of("give the surveyed position as ", Setting.BASE_POSITION);
        if (stated.minus(found).norm() > ANOTHER_PLACE) {
            throw base.refusal(cause, "; ", remedy);
        } else if (error.horizontal() > HORIZONTAL || Math.abs(error.up()) > VERTICAL) {
            diagnostics.warn(Message.of(cause, ". Every fix moves with it, so if it is wrong, ", remedy));
        }
        return stated;
    }
}
