package org.ggto.live;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Geodetic;
import org.ggto.gnss.GpsTime;
import org.ggto.live.stream.Replay;
import org.ggto.recording.Recording;
import org.ggto.simulation.OffsetCurve;
import org.ggto.simulation.SimulatedFiles;
import org.ggto.simulation.Simulation;

/** Two simulated minutes of a static receiver with a u-blox's signals, and the values that they were made with. */
public record SimulatedSky(Recording recording, Path navigationFile, NavigableMap<GpsTime, List<Observation>> epochs) {
    public static final Geodetic PLACE = new Geodetic(Math.toRadians(48), Math.toRadians(11), 500);
    public static final double GALILEO = 7e-9;
    public static final double BEIDOU = -20e-9;
    public static final double GALILEO_BIAS = 4e-9;

    public static SimulatedSky in(Path folder) {
        SimulatedFiles files = Simulation.builder()
                .duration(120)
                .interval(1)
                .place(PLACE)
                .systems(Constellation.GPS, Constellation.GALILEO, Constellation.BEIDOU)
                .signals(Constellation.GPS, "C1C", "C2L")
                .signals(Constellation.GALILEO, "C1C", "C7Q")
                .signals(Constellation.BEIDOU, "C2I", "C7I")
                .offset(Constellation.GALILEO, OffsetCurve.constant(GALILEO))
                .offset(Constellation.BEIDOU, OffsetCurve.constant(BEIDOU))
                .receiverBias(Constellation.GALILEO, OffsetCurve.constant(GALILEO_BIAS))
                .receiverBias(Constellation.BEIDOU, OffsetCurve.constant(0))
                .ephemerisError(0.05)
                .multipath(0.1, 30)
                .build()
                .write(folder);
        Recording recording = Recording.open(files.rinex());
        NavigableMap<GpsTime, List<Observation>> epochs = new TreeMap<>();
        Replay.epochs(recording, epochs::put);
        return new SimulatedSky(
                recording, Path.of(recording.navigation().files().get(0)), epochs);
    }

    public List<byte[]> frames() {
        List<byte[]> frames = new ArrayList<>();
        epochs.forEach((tag, observations) -> frames.add(Replay.rawx(tag, observations)));
        return frames;
    }

    public static byte[] joined(List<byte[]> frames) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        frames.forEach(stream::writeBytes);
        return stream.toByteArray();
    }

    public static double error(Ecef position) {
        return position.minus(PLACE.toEcef()).norm();
    }
}
