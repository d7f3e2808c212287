package org.ggto.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ggto.fix.ReceiverNoise;
import org.ggto.fix.Residual;
import org.ggto.fix.SignalNoise;
import org.ggto.gnss.Constellation;

/** What the solver learned of the receiver's noise. */
final class NoisePlots {
    private final ReceiverNoise noise;

    /** By system and signal, the classes in order of strength within a kind of measurement. */
    private final Map<String, List<SignalNoise>> signals = new TreeMap<>();

    NoisePlots(ReceiverNoise noise) {
        this.noise = noise;
        for (SignalNoise learned : noise.signals()) {
            String key = learned.system().ordinal() + learned.signal();
            signals.putIfAbsent(key, new ArrayList<>());
            Objects.requireNonNull(signals.get(key)).add(learned);
        }
    }

    void addTo(Page page) {
        page.subsection("The receiver's noise");
        if (signals.isEmpty()) {
            page.paragraph("Nothing was learned of the noise from this recording, so the default model weighted it.");
            return;
        }
        page.paragraph("The solver learns the noise from the recording, and weights each measurement by it." + delay()
                + persistence());
        page.table(table());
        page.note(
                "Each figure is the standard deviation at the signal's commonest strength, and in brackets its ratio to"
                        + " the default model's. A phase change is that of the carrier from one epoch to the next.");
        List<Plot> plots = new ArrayList<>();
        for (Plot plot : List.of(
                plot(Residual.Kind.PSEUDORANGE, "pseudoranges", "m"),
                plot(Residual.Kind.DOPPLER, "Dopplers", "m/s"),
                plot(Residual.Kind.PHASE_CHANGE, "phase changes", "m"))) {
            if (!plot.series.isEmpty()) {
                plots.add(plot);
            }
        }
        page.plots(plots.toArray(new Plot[0]));
    }

    private String delay() {
        return noise.weakSignalDelay().isEmpty()
                ? ""
                : " Weak signals (25 to 30 dB-Hz) typically arrive "
                        + Words.number(noise.weakSignalDelay().getAsDouble(), 1) + " m late, as reflections do.";
    }

    private String persistence() {
        return Math.max(noise.dopplerPersistence(), noise.phasePersistence()) < 1.05
                ? ""
                : " Errors last from epoch to epoch: it takes " + Words.number(noise.dopplerPersistence(), 1)
                        + " Dopplers, or " + Words.number(noise.phasePersistence(), 1)
                        + " phase changes, to be worth one independent measurement.";
    }

    private PageTable table() {
        PageTable table =
                new PageTable("Learned noise", "Signal", "Pseudorange (m)", "Doppler (m/s)", "Phase change (m)");
        for (List<SignalNoise> classes : signals.values()) {
            Constellation system = classes.get(0).system();
            table.row(
                    system,
                    system.displayName(),
                    classes.get(0).signal(),
                    commonest(classes, Residual.Kind.PSEUDORANGE, 2),
                    commonest(classes, Residual.Kind.DOPPLER, 3),
                    commonest(classes, Residual.Kind.PHASE_CHANGE, 3));
        }
        return table;
    }

    private static String commonest(List<SignalNoise> classes, Residual.Kind kind, int decimals) {
        String text = Words.ABSENT;
        long most = 0;
        for (SignalNoise learned : classes) {
            if (learned.kind() == kind && learned.measurements() > most) {
                most = learned.measurements();
                text = Words.number(learned.sigma(), decimals) + " (×" + Words.number(learned.factor(), 2) + ")";
            }
        }
        return text;
    }

    private Plot plot(Residual.Kind kind, String name, String unit) {
        Plot plot = new Plot(
                "Noise of the " + name,
                Plot.Kind.LINES,
                Axis.of("C/N₀", "dB-Hz", 1),
                Axis.of("Standard deviation", unit, 5).scaled(Axis.Scale.LOG));
        int[] shades = new int[Constellation.ALL.size()];
        for (List<SignalNoise> classes : signals.values()) {
            Points curve = new Points();
            for (SignalNoise learned : classes) {
                if (learned.kind() == kind && learned.cn0().isPresent()) {
                    curve.add(learned.cn0().getAsDouble(), learned.sigma());
                }
            }
            Constellation system = classes.get(0).system();
            int shade = shades[system.ordinal()]++;
            Pen pen = Pen.of(system).shaded(shade).dashed(shade).with(Pen.Mark.KNOTS, 1.4);
            plot.add(system.displayName() + " " + classes.get(0).signal(), pen, curve);
        }
        return plot.caption("As learned from this recording, against the signal's strength.");
    }
}
