package org.ggto.cli.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.ggto.Solution;
import org.ggto.base.BaseResult;
import org.ggto.base.ReceiverDifference;
import org.ggto.cli.terminal.Table;
import org.ggto.cli.terminal.Terminal;
import org.ggto.gnss.Ecef;

/** What a base station did, in the same words for the terminal and the page. */
public final class BaseText {
    private static final String[] HEADER = {"System", "Signal", "Base's", "Difference", "+/-", "Scatter of minutes"};

    private BaseText() {}

    /** Prints nothing for a solution without a base. */
    public static void print(PrintWriter out, Solution solution) {
        if (solution.base().isEmpty()) {
            return;
        }
        BaseResult base = solution.base().get();
        out.println(Terminal.printable("Base:    " + effect(base, solution)));
        out.println("         " + position(base));
        if (!base.differences().isEmpty()) {
            out.println();
            out.println(heading(solution) + ":");
            Table table = new Table(HEADER);
            rows(base).forEach(table::row);
            table.print(out);
        }
    }

    static void addTo(Page page, Solution solution) {
        if (solution.base().isEmpty()) {
            return;
        }
        BaseResult base = solution.base().get();
        page.section("Base station");
        page.paragraph("The base is " + effect(base, solution) + ". It is taken to be " + position(base) + ".");
        if (!base.differences().isEmpty()) {
            page.paragraph(heading(solution) + ":");
            PageTable table = new PageTable(HEADER);
            rows(base).forEach(table::row);
            page.table(table);
        }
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

    private static String heading(Solution solution) {
        return "This receiver's bias minus the base's in ns, against "
                + solution.signals().reference().displayName() + " "
                + solution.signals().codes().get(solution.signals().reference());
    }

    private static List<String[]> rows(BaseResult base) {
        List<String[]> rows = new ArrayList<>();
        for (ReceiverDifference each : base.differences()) {
            rows.add(new String[] {
                each.system().displayName(),
                each.signals(),
                each.baseSignals(),
                Terminal.signedNanoseconds(each.difference()),
                Terminal.number(each.sigma() * 1e9, 2),
                Terminal.number(each.scatter().orElse(Double.NaN) * 1e9, 2)
            });
        }
        return rows;
    }
}
