package org.ggto.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ggto.input.InputFile;
import org.ggto.navigation.Navigation;
import org.ggto.output.LocalFiles;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.Simulation;
import org.orekit.data.DataSource;
import org.orekit.files.rinex.navigation.RinexNavigation;
import org.orekit.files.rinex.navigation.RinexNavigationParser;
import org.orekit.time.DateComponents;
import org.orekit.time.GNSSDate;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;

/** A simulated day's navigation file of four systems, held in memory, for ggto and for Orekit to read. */
final class NavigationSample implements InputFile {
    static final TimeScales SCALES = TimeScales.of(
            List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)), (conventions, scales) -> List.of());

    private final byte[] content;

    NavigationSample() {
        try {
            content = simulate();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        GNSSDate.setRolloverReference(new DateComponents(2024, 1, 1));
    }

    private static byte[] simulate() throws IOException {
        Path folder = Files.createTempDirectory("ggto-bench");
        try {
            SimulatedFiles files =
                    Simulation.builder().duration(86_400).interval(3600).build().write(folder);
            return Files.readAllBytes(files.navigation().get(0));
        } finally {
            LocalFiles.removeAll(folder);
        }
    }

    @Override
    public String name() {
        return "simulated.rnx";
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(content);
    }

    Navigation read() {
        return Navigation.read(List.of(this), List.of(), true);
    }

    RinexNavigation readWithOrekit() {
        DataSource.StreamOpener opener = this::open;
        try {
            return new RinexNavigationParser(SCALES).parse(new DataSource(name(), opener));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
