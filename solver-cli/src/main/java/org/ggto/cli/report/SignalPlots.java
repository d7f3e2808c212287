package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ggto.fix.PseudorangeListener;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Satellite;
import org.ggto.sky.SkyMask;

/** The sky plot and the pseudorange residuals, gathered in bounded memory. */
final class SignalPlots implements PseudorangeListener {
    private static final int MOST_USED = 1500;
    private static final int MOST_DOUBTED = 1500;

    /** A system's further signals get this fraction of those samples, which bounds the page's size. */
    private static final int FURTHER_DIVISOR = 3;

    /** Beyond this many metres the bulk of the residuals would vanish on a linear axis. */
    private static final double LINEAR_REACH = 30;

    private static final double OFTEN = 0.25;

    /** The pseudoranges of one signal of one system. */
    private static final class Ranges {
        final Scatter used;
        final Scatter doubted;
        final long[] verdicts = new long[Verdict.values().length];
        double squares;

        Ranges(int divisor) {
            used = new Scatter(MOST_USED / divisor);
            doubted = new Scatter(MOST_DOUBTED / divisor);
        }
    }

    /** One system's signals, by their RINEX types. They share the sky. */
    private static final class Signals {
        final Map<String, Ranges> ranges = new TreeMap<>();
        final SkyCells sky = new SkyCells();
        final SkyCells unusedSky = new SkyCells();
        final List<String> names;

        Signals(Constellation system) {
            names = names(system);
        }
    }

    private final Map<Constellation, Signals> systems = new EnumMap<>(Constellation.class);
    private double reach;
    private boolean anyDoubted;

    @Override
    public void accept(
            Satellite satellite,
            String signal,
            Verdict verdict,
            double azimuth,
            double elevation,
            double cn0,
            double residual) {
        Signals signals = systems.get(satellite.system());
        if (signals == null) {
            signals = new Signals(satellite.system());
            systems.put(satellite.system(), signals);
        }
        Ranges ranges = signals.ranges.get(signal);
        if (ranges == null) {
            ranges = new Ranges(signals.ranges.isEmpty() ? 1 : FURTHER_DIVISOR);
            signals.ranges.put(signal, ranges);
        }
        ranges.verdicts[verdict.ordinal()]++;
        if (Double.isNaN(elevation)) {
            return;
        }
        if (Double.isNaN(residual) || (verdict.rejected() && verdict != Verdict.OUTLIER)) {
            signals.unusedSky.add(satellite, azimuth, elevation, false);
            return;
        }
        boolean used = verdict == Verdict.USED;
        signals.sky.add(satellite, azimuth, elevation, !used);
        (used ? ranges.used : ranges.doubted).add(satellite.number(), Math.toDegrees(elevation), cn0, residual);
        ranges.squares += used ? residual * residual : 0;
        anyDoubted |= !used;
        reach = Math.abs(residual) > reach ? Math.abs(residual) : reach;
    }

    /** The elevation mask is in degrees. */
    void addTo(Page page, double elevationMask, Optional<SkyMask> skyMask) {
        page.section("Signals");
        page.plots(
                sky(elevationMask, skyMask),
                residuals("elevation", Axis.of("Elevation", "°", 1).spanning(0, 90), true),
                residuals("C/N₀", Axis.of("C/N₀", "dB-Hz", 1), false));
        PageTable table = new PageTable(
                "Pseudoranges",
                "Signal",
                "Used",
                "RMS of those (m)",
                "Down-weighted",
                "Outliers",
                "Masked",
                "Otherwise unused",
                "Commonest cause");
        for (Map.Entry<Constellation, Signals> system : systems.entrySet()) {
            for (Map.Entry<String, Ranges> signal : system.getValue().ranges.entrySet()) {
                Ranges ranges = signal.getValue();
                long[] counts = new long[5];
                long most = 0;
                String cause = "";
                for (Verdict verdict : Verdict.values()) {
                    long count = ranges.verdicts[verdict.ordinal()];
                    counts[column(verdict)] += count;
                    if (column(verdict) == 4 && count > most) {
                        most = count;
                        cause = Words.lowerCase(verdict);
                    }
                }
                table.row(
                        system.getKey(),
                        system.getKey().displayName(),
                        signal.getKey(),
                        Words.count(counts[0]),
                        Words.number(Math.sqrt(ranges.squares / ranges.used.count()), 2),
                        Words.count(counts[1]),
                        Words.count(counts[2]),
                        Words.count(counts[3]),
                        Words.count(counts[4]),
                        cause);
            }
        }
        page.table(table);
    }

    private static int column(Verdict verdict) {
        if (verdict == Verdict.BELOW_ELEVATION_MASK || verdict == Verdict.BEHIND_SKY_MASK) {
            return 3;
        }
        return verdict == Verdict.USED ? 0 : verdict == Verdict.DOWN_WEIGHTED ? 1 : verdict == Verdict.OUTLIER ? 2 : 4;
    }

    private Plot sky(double elevationMask, Optional<SkyMask> skyMask) {
        Plot plot = new Plot("Sky plot", Plot.Kind.SKY, Axis.of("Azimuth", "°", 1), Axis.of("Elevation", "°", 1));

        Points skyline = new Points();
        for (int azimuth = 0; azimuth <= 360; azimuth++) {
            double hidden = skyMask.isPresent() ? skyMask.get().elevationAt(Math.toRadians(azimuth % 360)) : 0;
            skyline.add(azimuth, Math.max(elevationMask, Math.toDegrees(hidden)));
        }
        plot.add("Mask", Pen.of(Pen.GREY).with(Pen.Mark.AREA, 1), skyline);
        for (Map.Entry<Constellation, Signals> entry : systems.entrySet()) {
            Pen pen = Pen.of(Pen.GREY).with(Pen.Mark.DOTS, 1);
            plot.addNamed("Not used", pen, entry.getValue().unusedSky.points(), entry.getValue().names);
        }
        for (Map.Entry<Constellation, Signals> entry : systems.entrySet()) {
            Constellation system = entry.getKey();
            Pen pen = Pen.of(system).with(Pen.Mark.DOTS, 1.6);
            plot.addNamed(system.displayName(), pen, entry.getValue().sky.points(), entry.getValue().names);
        }
        for (Map.Entry<Constellation, Signals> entry : systems.entrySet()) {

            SkyCells cells = entry.getValue().sky;
            List<String> names = entry.getValue().names;
            Pen pen = Pen.of(Pen.BLACK);
            plot.addNamed("Down-weighted at times", pen.with(Pen.Mark.DOTS, 0.8), cells.doubted(0, OFTEN), names)
                    .addNamed("Down-weighted often", pen.with(Pen.Mark.CROSSES, 2.8), cells.doubted(OFTEN, 1), names);
        }
        if (!anyDoubted) {
            return plot.caption("Rings are elevations. No pseudorange was down-weighted.");
        }
        return plot.caption(
                "Rings are elevations. A down-weighted pseudorange kept less than half its weight, or was rejected as an outlier;"
                        + " often means more than a quarter of those from that direction.");
    }

    private Plot residuals(String against, Axis x, boolean byElevation) {
        Axis y = Axis.of("Residual", "m", 3).scaled(reach > LINEAR_REACH ? Axis.Scale.COMPRESSED : Axis.Scale.LINEAR);
        Plot plot = new Plot("Pseudorange residuals against " + against, Plot.Kind.POINTS, x, y).heighten();
        long shown = 0;
        long all = 0;
        for (boolean doubted : new boolean[] {false, true}) {
            for (Map.Entry<Constellation, Signals> entry : systems.entrySet()) {
                Constellation system = entry.getKey();
                int shade = 0;
                for (Map.Entry<String, Ranges> signal : entry.getValue().ranges.entrySet()) {
                    Scatter scatter = doubted ? signal.getValue().doubted : signal.getValue().used;
                    Points points = new Points();
                    for (Scatter.Dot dot : scatter.kept()) {
                        double across = byElevation ? dot.elevation() : dot.cn0();
                        if (!Double.isNaN(across)) {
                            points.add(across, dot.residual(), Double.NaN, dot.satellite());
                        }
                    }
                    shown += points.size();
                    all += scatter.count();
                    Pen pen = doubted
                            ? Pen.of("#4d4d4d").with(Pen.Mark.CROSSES, 1.8)
                            : Pen.of(system).shaded(shade).with(Pen.Mark.DOTS, 1.2);
                    shade += scatter.count() > 0 ? 1 : 0;
                    String label =
                            system.displayName() + (entry.getValue().ranges.size() > 1 ? " " + signal.getKey() : "");
                    plot.addNamed(doubted ? "Down-weighted" : label, pen, points, entry.getValue().names);
                }
            }
        }
        return plot.caption("Measured minus modelled."
                        + (shown == all
                                ? ""
                                : " Shown are " + Words.count(shown) + " of " + Words.count(all)
                                        + ": the extremes, and a sample of each kind."))
                .whyEmpty(all == 0 ? "No pseudorange has a residual." : "The observations hold no signal strengths.");
    }

    /** Indexed by satellite number. */
    private static List<String> names(Constellation system) {
        List<String> names = new ArrayList<>(List.of(""));
        for (int number = 1; number <= Satellite.MAX_NUMBER; number++) {
            names.add(Satellite.of(system, number).toString());
        }
        return names;
    }
}
