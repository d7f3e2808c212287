package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.ggto.aiding.AidingResult;
import org.ggto.cli.terminal.Terminal;

/** What became of the aiding, in the words of both the terminal and the page. */
public final class AidingText {
    private AidingText() {}

    public static List<String> lines(AidingResult aiding) {
        if (aiding.columns().isEmpty()) {
            return List.of("not used; a warning says why");
        }
        List<String> lines = new ArrayList<>();
        lines.add(String.join(", ", aiding.columns()) + " at " + aiding.aidedFixes() + " fixes"
                + (aiding.deadReckonedFixes() == 0
                        ? ""
                        : ", " + aiding.deadReckonedFixes() + " of them by dead reckoning, with no satellite"));
        aiding.speedScale()
                .ifPresent(scale -> lines.add("the speed reads " + Terminal.number(scale.value(), 4) + " +/- "
                        + Terminal.number(scale.sigma(), 4) + " times the true one"));
        aiding.yawRateBias()
                .ifPresent(
                        bias -> lines.add("the yaw rate's bias is " + Terminal.signed(Math.toDegrees(bias.value()), 3)
                                + " +/- " + Terminal.number(Math.toDegrees(bias.sigma()), 3) + " deg/s"));
        return lines;
    }
}
