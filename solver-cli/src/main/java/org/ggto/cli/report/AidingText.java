package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.ggto.aiding.AidingResult;

/** What became of the aiding. */
final class AidingText {
    private AidingText() {}

    static List<String> lines(AidingResult aiding) {
        if (aiding.columns().isEmpty()) {
            return List.of("not used; a warning says why");
        }
        List<String> lines = new ArrayList<>();
        lines.add(String.join(", ", aiding.columns()) + " at " + aiding.aidedFixes() + " fixes"
                + (aiding.deadReckonedFixes() == 0
                        ? ""
                        : ", " + aiding.deadReckonedFixes() + " of them by dead reckoning, with no satellite"));
        aiding.speedScale()
                .ifPresent(scale -> lines.add("the speed reads " + Words.number(scale.value(), 4) + " ± "
                        + Words.number(scale.sigma(), 4) + " times the true one"));
        aiding.yawRateBias()
                .ifPresent(bias -> lines.add("the yaw rate's bias is " + Words.signed(Math.toDegrees(bias.value()), 3)
                        + " ± " + Words.number(Math.toDegrees(bias.sigma()), 3) + " deg/s"));
        return lines;
    }
}
