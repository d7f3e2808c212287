package org.ggto.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputFile;
import org.ggto.input.rinex.ObservationFile;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.output.LocalFiles;
import org.ggto.simulation.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.orekit.data.DataSource;
import org.orekit.data.GzipFilter;
import org.orekit.files.rinex.HatanakaCompressFilter;
import org.orekit.files.rinex.observation.RinexObservation;
import org.orekit.files.rinex.observation.RinexObservationParser;
import org.orekit.gnss.PredefinedObservationType;

/** Reads a simulated hour of observations from memory, with ggto's readers and with Orekit's parser. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ReaderBenchmark {
    /** The usual suffix of each form, by which Orekit chooses its filters. */
    @Param({"rnx", "crx", "crx.gz"})
    public String form = "rnx";

    private byte[] bytes = {};

    /** Simulates the file, and checks that both readers find the same number of records in it. */
    @Setup
    public void simulate() throws IOException {
        Path folder = Files.createTempDirectory("ggto-bench");
        String text;
        try {
            text = Files.readString(Simulation.builder()
                    .interval(5)
                    .navigation(false)
                    .build()
                    .write(folder)
                    .observations()
                    .get(0));
        } finally {
            LocalFiles.removeAll(folder);
        }
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (OutputStream out = form.endsWith("gz") ? new GZIPOutputStream(stored) : stored) {
            out.write((form.startsWith("crx") ? CompactRinex.of(text) : text).getBytes(StandardCharsets.US_ASCII));
        }
        bytes = stored.toByteArray();
        if (ggto() != orekit().getObservationDataSets().size()) {
            throw new IllegalStateException("the readers disagree on " + file().name());
        }
    }

    /** Every type of every system, as Orekit reads. */
    @Benchmark
    public int ggto() {
        ObservationFile observations = ObservationFile.open(file());
        Epoch epoch = new Epoch(observations.types().values().stream()
                .mapToInt(List::size)
                .max()
                .orElseThrow());
        int records = 0;
        try (EpochReader reader = observations.read(observations.types(), new Diagnostics(true))) {
            while (reader.next(epoch)) {
                records += epoch.size();
            }
        }
        return records;
    }

    @Benchmark
    public RinexObservation orekit() {
        DataSource source = new HatanakaCompressFilter()
                .filter(new GzipFilter().filter(new DataSource(file().name(), file()::open)));
        return new RinexObservationParser(
                        PredefinedObservationType::valueOf, (system, all) -> all.getGPS(), NavigationSample.SCALES)
                .parse(source);
    }

    private InputFile file() {
        return InputFile.of("SIM100XXX_R_20241000000_01H_05S_MO." + form, () -> new ByteArrayInputStream(bytes));
    }
}
