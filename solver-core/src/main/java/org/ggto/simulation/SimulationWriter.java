package org.ggto.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.JulianFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.output.OutputException;
import org.ggto.output.OutputFolder;
import org.ggto.output.TextWriter;

/** Names a simulation's files, and writes them a day at a time. */
final class SimulationWriter {
    /** The names that it gives, for a later run to know them by. */
    static final String NAMES =
            "(\\w+_\\d{7}_M[ON]\\.rnx|SIMULATED_\\d{7}_ORB\\.SP3|[A-Z]Z\\w{6}\\.\\d{3})(\\.gz)?|odometry\\.csv";

    private final Scenario scenario;
    private final Path folder;
    private final Runnable epochDone;
    private final List<Path> observations = new ArrayList<>();
    private final List<Path> navigation = new ArrayList<>();
    private final List<Path> references = new ArrayList<>();

    SimulationWriter(Scenario scenario, Path folder, Runnable epochDone) {
        this.scenario = scenario;
        this.folder = folder;
        this.epochDone = epochDone;
    }

    SimulatedFiles write() {
        SimulatedFolder.requireOwn(folder, names());
        try (OutputFolder output = OutputFolder.open(folder, List.of(), SimulatedFolder.earlierFiles(folder))) {
            SimulatedReceiver receiver = new SimulatedReceiver(scenario);
            try (TruthWriter truth = new TruthWriter(output, scenario)) {
                for (long first = 0; first < scenario.epochs(); first = scenario.endOfDay(first)) {
                    writeObservations(output, receiver, truth, first);
                    GpsTime from = scenario.tag(first);
                    GpsTime last = scenario.tag(scenario.endOfDay(first) - 1);
                    if (scenario.navigation) {
                        write(
                                output,
                                navigationName(day(first)),
                                navigation,
                                out -> new NavigationWriter(out, scenario).write(from, last));
                    }
                    if (scenario.references) {
                        writeReferences(output, from);
                    }
                }
            }
            if (scenario.odometry) {
                OdometryWriter.write(output, scenario);
            }
            output.commit();
        }
        return new SimulatedFiles(
                List.copyOf(observations),
                List.copyOf(navigation),
                folder.resolve(TruthWriter.POSITIONS),
                folder.resolve(TruthWriter.OFFSETS),
                List.copyOf(references),
                scenario.odometry ? Optional.of(folder.resolve(OdometryWriter.NAME)) : Optional.empty());
    }

    private void writeObservations(OutputFolder output, SimulatedReceiver receiver, TruthWriter truth, long first) {
        write(output, observationName(day(first)), observations, out -> {
            ObservationWriter rinex = new ObservationWriter(out, scenario);
            rinex.header(scenario.tag(first));
            long end = scenario.endOfDay(first);
            for (long epoch = first; epoch < end; epoch++) {
                SimulatedReceiver.Reading reading = receiver.measure(scenario.tag(epoch));
                rinex.epoch(scenario.tag(epoch), reading.channels());
                truth.epoch(scenario.tag(epoch), reading);
                epochDone.run();
            }
        });
    }

    private void writeReferences(OutputFolder output, GpsTime from) {
        LocalDate day = from.day();
        GpsTime end =
                Collections.min(List.of(GpsTime.ofDay(day.plusDays(1)), scenario.start.plusSeconds(scenario.duration)));
        write(output, productName(day), references, out -> new ProductWriter(out, scenario).write(from, end));
        List<LocalDateTime> tracks = LaboratoryWriter.schedule(scenario, day);
        if (!tracks.isEmpty()) {
            for (Constellation system : scenario.systems) {
                write(
                        output,
                        laboratoryName(system, day),
                        references,
                        out -> new LaboratoryWriter(out, scenario, system).write(tracks));
            }
        }
    }

    private void write(OutputFolder output, String name, List<Path> written, Consumer<TextWriter> content) {
        try {
            OutputStream stream = output.create(name);
            try (TextWriter out = new TextWriter(scenario.gzip ? new GZIPOutputStream(stream, 1 << 15) : stream)) {
                content.accept(out);
            }
        } catch (IOException e) {
            throw new OutputException(name, e);
        }
        written.add(folder.resolve(name));
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        for (long first = 0; first < scenario.epochs(); first = scenario.endOfDay(first)) {
            LocalDate day = day(first);
            names.add(observationName(day));
            names.add(navigationName(day));
            if (scenario.references) {
                names.add(productName(day));
                scenario.systems.forEach(system -> names.add(laboratoryName(system, day)));
            }
        }
        if (scenario.odometry) {
            names.add(OdometryWriter.NAME);
        }
        return names;
    }

    private LocalDate day(long epoch) {
        return scenario.tag(epoch).day();
    }

    private String observationName(LocalDate day) {
        return dated(plainMarker(), day, "MO.rnx");
    }

    private String navigationName(LocalDate day) {
        return dated("SIMULATED", day, "MN.rnx");
    }

    private String productName(LocalDate day) {
        return dated("SIMULATED", day, "ORB.SP3");
    }

    /** As the BIPM names them: the system, Z for two frequencies, four characters of the receiver, and the MJD. */
    private String laboratoryName(Constellation system, LocalDate day) {
        long mjd = day.getLong(JulianFields.MODIFIED_JULIAN_DAY);
        return packed(String.format(
                Locale.ROOT, "%cZ%.4s%02d.%03d", system.letter(), plainMarker() + "___", mjd / 1000, mjd % 1000));
    }

    private String plainMarker() {
        return scenario.marker.replaceAll("[^A-Za-z0-9]", "_");
    }

    private String dated(String stem, LocalDate day, String ending) {
        return packed(String.format(Locale.ROOT, "%s_%04d%03d_%s", stem, day.getYear(), day.getDayOfYear(), ending));
    }

    private String packed(String name) {
        return scenario.gzip ? name + ".gz" : name;
    }
}
