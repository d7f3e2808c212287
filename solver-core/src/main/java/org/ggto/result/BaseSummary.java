package org.ggto.result;

import java.util.Optional;
import org.ggto.base.BaseResult;
import org.ggto.base.ReceiverDifference;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Enu;
import org.ggto.observation.Receiver;
import org.ggto.output.JsonWriter;

/** The key {@code base} of {@code summary.json}. */
final class BaseSummary {
    private BaseSummary() {}

    static void write(Optional<BaseResult> result, JsonWriter json) {
        if (!json.objectIf("base", result)) {
            return;
        }
        BaseResult base = result.orElseThrow();
        Receiver receiver = base.station().receiver();
        json.texts("observations", base.station().observationFiles());
        json.text("marker", receiver.marker());
        json.text("type", receiver.type());
        json.text("serial", receiver.serial());
        Ecef position = base.position();
        json.number("x_m", position.x(), 4);
        json.number("y_m", position.y(), 4);
        json.number("z_m", position.z(), 4);
        json.text("position_source", base.isPositionFromHeader() ? "header" : "given");
        Enu own = base.ownPosition().relativeTo(position);
        json.number("own_east_m", own.east(), 3);
        json.number("own_north_m", own.north(), 3);
        json.number("own_up_m", own.up(), 3);
        json.number("baseline_m", base.baseline(), 1);
        json.integer("corrected_fixes", base.correctedFixes());
        json.texts("uncorrected_signals", base.uncorrectedSignals());
        json.array("differences");
        for (ReceiverDifference each : base.differences()) {
            json.object();
            json.system("system", each.system());
            json.text("signals", each.signals());
            json.text("base_signals", each.baseSignals());
            json.nanoseconds("difference_ns", each.difference());
            json.nanoseconds("sigma_ns", each.sigma());
            json.nanoseconds("scatter_ns", each.scatter().orElse(Double.NaN));
            json.integer("epochs", each.epochs());
            json.end();
        }
        json.end();
        json.end();
    }
}
