package org.ggto.cli.simulate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ggto.cli.option.OutputOption;
import org.ggto.cli.option.Quantities;
import org.ggto.cli.option.SkyOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.cli.option.Values;
import org.ggto.cli.report.PageTable;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.cli.terminal.Progress;
import org.ggto.cli.terminal.Terminal;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.simulation.OffsetCurve;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.SimulatedMessages;
import org.ggto.simulation.SimulatedTrack;
import org.ggto.simulation.Simulation;
import org.ggto.simulation.SimulationBuilder;
import org.ggto.sky.Street;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Write RINEX files of made-up constellations, with the truth beside them.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "A SPAN is seconds, or 20m, 2h, 3d. A WHEN is a GPS time, or a SPAN after the start.",
            "TERMS are in nanoseconds, separated by commas: E=5 a constant, E=3@WHEN a step, E=2~SPAN a wave of",
            "that amplitude and period, E=1/d a drift a day. A solver finds the offset plus the bias.",
            "",
            "Example, a day whose broadcast GGTO goes 3 ns wrong at noon:",
            "  ggto simulate --duration 1d --receiver-bias-ns E=12 --broadcast-error-ns E=3@12h -o sim"
        })
public final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_FILES_LISTED = 5;

    @Spec
    private CommandSpec spec;

    @Mixin
    private final OutputOption output = new OutputOption();

    @Option(names = "--start", paramLabel = "TIME", description = "GPS time of the first epoch (default: 2024-04-09).")
    private String start = "2024-04-09";

    @Option(names = "--duration", paramLabel = "SPAN", description = "Length of the run (default: 1h).")
    private String duration = "1h";

    @Option(names = "--interval", paramLabel = "SPAN", description = "Time between epochs (default: 30s).")
    private @Nullable String interval;

    @Option(names = "--rate", paramLabel = "HZ", description = "Epochs a second, in place of --interval.")
    private @Nullable Double rate;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the receiver's noise (default: 1).")
    private long seed = 1;

    @Option(names = "--systems", paramLabel = "LETTERS", description = "Any of G, E, C, R and J (default: GECR).")
    private String systems = "GECR";

    @Option(
            names = "--offset-ns",
            split = ",",
            paramLabel = "TERMS",
            description = "True system time minus GPS time (default: E=3,C=-10,R=-18,J=1).")
    private List<String> offsets = new ArrayList<>();

    @Option(
            names = "--broadcast-error-ns",
            split = ",",
            paramLabel = "TERMS",
            description = "Broadcast minus true offset.")
    private List<String> broadcastErrors = new ArrayList<>();

    @Option(
            names = "--receiver-bias-ns",
            split = ",",
            paramLabel = "TERMS",
            description = "What the receiver adds to the offset.")
    private List<String> biases = new ArrayList<>();

    @Option(names = "--no-broadcast", paramLabel = "LETTERS", description = "Systems whose offset is not broadcast.")
    private @Nullable String silent;

    @Option(names = "--place", paramLabel = "LAT,LON,HEIGHT", description = "Degrees and metres (default: 35,135,100).")
    private String place = "35,135,100";

    @Option(names = "--track", paramLabel = "TRACK", description = "static (default), drive or flight.")
    private SimulatedTrack track = SimulatedTrack.STATIC;

    @Mixin
    private final SkyOptions sky = new SkyOptions();

    @Option(names = "--marker", paramLabel = "NAME", description = "Marker name (default: SIM1).")
    private String marker = "SIM1";

    @Option(names = "--receiver-type", paramLabel = "TEXT", description = "Receiver type in the header.")
    private @Nullable String receiverType;

    @Option(names = "--frequencies", paramLabel = "N", description = "1 or 2 (default).")
    private int frequencies = 2;

    @Option(
            names = "--codes",
            split = ",",
            paramLabel = "CODES",
            description = "Signals to track in place of the usual ones, such as G=C1C+C5Q,E=C1C+C5Q.")
    private List<String> codes = new ArrayList<>();

    @Option(
            names = "--messages",
            paramLabel = "KIND",
            description = "legacy, modern (CNAV and B-CNAV) or all (default: what the signals need).")
    private @Nullable SimulatedMessages messages;

    @Option(
            names = "--references",
            description = "Also write precise products (SP3) and a timing laboratory's files (CGGTTS).")
    private boolean references;

    @Option(names = "--odometry", description = "Also write a car's speed and yaw rate, for solve --aiding.")
    private boolean odometry;

    @Option(names = "--no-carrier", description = "Record code and C/N0 only, without phase and Doppler.")
    private boolean noCarrier;

    @Option(names = "--noise", paramLabel = "METRES", description = "White code noise at 45 dB-Hz (default: 0.3).")
    private double noise = 0.3;

    @Option(
            names = "--multipath",
            paramLabel = "METRES",
            description = "Correlated code error at 45 dB-Hz (default: 0).")
    private double multipath;

    @Option(names = "--multipath-time", paramLabel = "SPAN", description = "Its correlation time (default: 60s).")
    private String multipathTime = "60s";

    @Option(
            names = "--ephemeris-error",
            paramLabel = "METRES",
            description = "RMS range error of the ephemerides (default: 0).")
    private double ephemerisError;

    @Option(
            names = "--ionosphere",
            paramLabel = "FACTOR",
            description = "True ionosphere over the broadcast model (default: 1); 0 for none.")
    private double ionosphere = 1;

    @Option(names = "--no-troposphere", description = "Leave the troposphere out.")
    private boolean noTroposphere;

    @Option(names = "--clock-jumps", description = "Set the receiver clock back by 1 ms every 1,000 s.")
    private boolean clockJumps;

    @Option(
            names = "--cycle-slips",
            paramLabel = "N",
            description = "Phase slips per satellite and hour, half of them unflagged.")
    private double slips;

    @Option(
            names = "--gap",
            paramLabel = "WHEN,SPAN[,LETTERS]",
            description = "Lose all systems, or those named. Repeatable.")
    private List<String> gaps = new ArrayList<>();

    @Option(names = "--rinex", paramLabel = "N", description = "3 or 4 (default: 3, or 4 where the files need it).")
    private @Nullable Integer rinex;

    @Option(names = "--gzip", description = "Compress all but the CSV files.")
    private boolean gzip;

    @SuppressWarnings("NullAway.Init") // picocli injects the spec
    public SimulateCommand() {}

    @Override
    public Integer call() {
        Simulation simulation;
        try {
            simulation = choose().build();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        PrintWriter out = spec.commandLine().getOut();
        SimulatedFiles files;
        try (Progress progress = Progress.start(out, "Simulating")) {
            progress.stage("Simulating", simulation.epochs());
            files = simulation.write(output.folder(), progress::advance);
        }
        out.println(
                "Simulated " + simulation.epochs() + " epochs from " + simulation.start() + " GPS time. At the start:");
        Set<Constellation> simulated = Values.systems(systems);
        // Without GPS, a solver measures from the first system that there is.
        Constellation reference = simulated.iterator().next();
        double origin = 1e9
                * (simulation.offset(reference, simulation.start())
                        + simulation.receiverBias(reference, simulation.start()));
        String found =
                "A solver should find" + (reference == Constellation.GPS ? "" : " from " + reference.displayName());
        PageTable table = new PageTable("System", "True offset (ns)", "Receiver bias (ns)", found + " (ns)");
        for (Constellation system : simulated) {
            double offset = simulation.offset(system, simulation.start()) * 1e9;
            double bias = simulation.receiverBias(system, simulation.start()) * 1e9;
            table.row(
                    system.displayName(),
                    Terminal.signed(offset, 3),
                    Terminal.signed(bias, 3),
                    Terminal.signed(offset + bias - origin, 3));
        }
        table.print(out);
        Stream.of(files.observations(), files.navigation(), files.references(), List.of(files.truth(), files.offsets()))
                .forEach(kind -> list(kind, out));
        list(files.odometry().stream().toList(), out);
        return ExitCode.OK;
    }

    private SimulationBuilder choose() {
        GpsTime first = Quantities.named("--start", () -> GpsTime.parse(start));

        SimulationBuilder builder = Simulation.builder()
                .start(first)
                .duration(Quantities.seconds("--duration", duration))
                .interval(secondsBetweenEpochs())
                .seed(seed)
                .systems(Quantities.systems("--systems", systems))
                .place(Quantities.place("--place", place))
                .track(track)
                .marker(marker)
                .frequencies(frequencies)
                .carrier(!noCarrier)
                .noise(noise)
                .multipath(multipath, Quantities.seconds("--multipath-time", multipathTime))
                .ephemerisError(ephemerisError)
                .ionosphere(ionosphere)
                .troposphere(!noTroposphere)
                .clockJumps(clockJumps)
                .cycleSlips(slips)
                .references(references)
                .odometry(odometry)
                .gzip(gzip);
        codes.forEach(term -> track(term, builder));
        Optional.ofNullable(messages).ifPresent(builder::messages);
        curves("--offset-ns", offsets, first, Simulation::defaultOffset).forEach(builder::offset);
        curves("--broadcast-error-ns", broadcastErrors, first, system -> 0).forEach(builder::broadcastError);
        curves("--receiver-bias-ns", biases, first, system -> 0).forEach(builder::receiverBias);
        if (silent != null) {
            Quantities.systems("--no-broadcast", silent).forEach(builder::withoutBroadcast);
        }
        Optional.ofNullable(receiverType).ifPresent(builder::receiverType);
        Optional.ofNullable(rinex).ifPresent(builder::rinex);
        sky.mask().ifPresent(mask -> {
            if (mask instanceof Street street) {
                builder.street(street);
            } else {
                builder.skyMask(mask);
            }
        });
        for (String gap : gaps) {
            String[] parts = gap.split(",", 3);
            if (parts.length < 2) {
                throw new UsageException("--gap: '" + gap + "' is not WHEN,SPAN such as 20m,90s");
            }
            builder.gap(
                    Quantities.instant("--gap", parts[0], first),
                    Quantities.seconds("--gap", parts[1]),
                    Quantities.systems("--gap", parts.length == 3 ? parts[2] : "GECRJ")
                            .toArray(Constellation[]::new));
        }
        return builder;
    }

    private Map<Constellation, OffsetCurve> curves(
            String flag, List<String> terms, GpsTime first, ToDoubleFunction<Constellation> defaultLevel) {
        Map<Constellation, OffsetCurve> curves = CurveTerms.read(flag, terms, first, defaultLevel);
        curves.keySet().forEach(system -> requireSimulated(flag, system));
        return curves;
    }

    private void track(String term, SimulationBuilder builder) {
        if (term.length() < 3 || term.charAt(1) != '=') {
            throw new UsageException("--codes: '" + term + "' is not a system and its signals, such as G=C1C+C5Q");
        }
        Constellation system = Quantities.system("--codes", term.substring(0, 1));
        requireSimulated("--codes", system);
        Quantities.named(
                "--codes",
                () -> builder.signals(
                        system, term.substring(2).toUpperCase(Locale.ROOT).split("\\+", -1)));
    }

    private void requireSimulated(String flag, Constellation system) {
        if (!Values.systems(systems).contains(system)) {
            throw new UsageException(flag + ": " + system.displayName() + " is not among --systems " + systems);
        }
    }

    /** A long run's files would fill the screen, so many of one kind share a line. */
    private static void list(List<Path> files, PrintWriter out) {
        if (files.size() <= MOST_FILES_LISTED) {
            files.forEach(file -> out.println("Wrote " + Terminal.printable(file.toString())));
        } else {
            out.println("Wrote " + Terminal.printable(files.get(0).toString()) + " and " + (files.size() - 1)
                    + " more, up to "
                    + Terminal.printable(
                            String.valueOf(files.get(files.size() - 1).getFileName())));
        }
    }

    private double secondsBetweenEpochs() {
        if (rate != null && interval != null) {
            throw new UsageException("give --rate or --interval, not both");
        }
        return rate != null ? 1 / rate : Quantities.seconds("--interval", interval == null ? "30" : interval);
    }
}
