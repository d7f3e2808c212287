package org.ggto.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ggto.Solver;
import org.ggto.estimation.Estimator;
import org.ggto.gnss.Constellation;
import org.ggto.input.InputFile;
import org.ggto.input.Unpacker;
import org.ggto.live.stream.Replay;
import org.ggto.live.stream.UbxSession;
import org.ggto.output.LocalFiles;
import org.ggto.recording.Recording;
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

/**
 * The time from an epoch's last byte to its flushed row; JMH prints its percentiles. Each sample also holds whatever
 * frames came since the epoch before, so it errs on the long side. The compiler is the one that the launcher asks for.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class LiveBenchmark {
    private static final String SIMULATED = "simulated";

    /** Ten simulated minutes of four systems on two frequencies, or the path of a u-blox log. It is played in a loop. */
    @Param(SIMULATED)
    public String log = SIMULATED;

    private Optional<UbxSession> session = Optional.empty();

    @Setup
    public void open() throws IOException {
        if (!log.equals(SIMULATED)) {
            try (InputStream in = Unpacker.open(InputFile.of(Path.of(log)))) {
                start(in.readAllBytes());
            }
            return;
        }
        Path folder = Files.createTempDirectory("ggto-live");
        try {
            Simulation.builder()
                    .duration(600)
                    .interval(1)
                    .signals(Constellation.GPS, "C1C", "C2L")
                    .signals(Constellation.GALILEO, "C1C", "C7Q")
                    .signals(Constellation.BEIDOU, "C2I", "C7I")
                    .signals(Constellation.GLONASS, "C1C", "C2C")
                    .build()
                    .write(folder);
            Recording recording = Recording.open(List.of(folder));
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            Replay.epochs(recording, (tag, observations) -> stream.writeBytes(Replay.rawx(tag, observations)));
            start(stream.toByteArray());
            session.orElseThrow().add(recording.navigation());
        } finally {
            LocalFiles.removeAll(folder);
        }
    }

    @Benchmark
    public boolean row() throws IOException {
        return session.orElseThrow().next();
    }

    private void start(byte[] stream) {
        InputStream loop = new ByteArrayInputStream(stream) {
            @Override
            public synchronized int read(byte[] into, int from, int length) {
                pos = pos == count ? 0 : pos;
                return super.read(into, from, length);
            }
        };
        Solver filter = Solver.builder().estimator(Estimator.EKF).build();
        session = Optional.of(new UbxSession(filter, log, loop, OutputStream.nullOutputStream(), false, message -> {}));
    }
}
