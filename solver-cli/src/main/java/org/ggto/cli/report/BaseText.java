package org.ggto.cli.report;

import org.ggto.Solution;
import org.ggto.base.BaseResult;
import org.ggto.base.ReceiverDifference;
import org.ggto.cli.terminal.Terminal;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;

/** What a base station did. */
final class BaseText {
    private BaseText() {}

    static String describe(BaseResult base, Solution solution) {
        return effect(base, solution) + "\n" + position(base);
    }

    private static String effect(BaseResult base, Solution solution) {
        return base.station().receiver().label() + ", up to "
                + (base.baseline() < 1e3
                        ? Terminal.number(base.baseline(), 0) + " m"
                        : Terminal.number(base.baseline() / 1e3, 1) + " km")
                + " away; it corrects " + base.correctedFixes() + " of " + solution.fixCount() + " fixes";
    }

    private static String position(BaseResult base) {
        Ecef at = base.position();
        return "at " + Terminal.number(at.x(), 3) + "," + Terminal.number(at.y(), 3) + "," + Terminal.number(at.z(), 3)
                + (base.isPositionFromHeader() ? " by its header and antenna height, " : " as given, ")
                + Terminal.number(at.minus(base.ownPosition()).norm(), 1) + " m from its own solution";
    }

    static PageTable differences(BaseResult base, Solution solution) {
        Constellation reference = solution.signals().reference();
        PageTable table = new PageTable("System", "Signal", "Base's", "Difference", "±", "Scatter of minutes")
                .caption("This receiver's bias minus the base's in ns, against " + reference.displayName() + " "
                        + solution.signals().codes().get(reference));
        for (ReceiverDifference each : base.differences()) {
            table.row(
                    each.system().displayName(),
                    each.signals(),
                    each.baseSignals(),
                    Words.offset(each.difference()),
                    Words.spread(each.sigma()),
                    Words.spread(each.scatter().orElse(Double.NaN)));
        }
        return table;
    }
}
