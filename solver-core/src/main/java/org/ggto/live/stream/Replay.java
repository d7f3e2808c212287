package org.ggto.live.stream;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.live.Observation;
import org.ggto.observation.Epoch;
import org.ggto.observation.EpochReader;
import org.ggto.recording.Recording;
import org.ggto.statistics.Missing;

/** Plays a recording as a program would push it, or as a u-blox would send it, for the benchmark and the tests. */
public final class Replay {
    /** By system, in the order of {@link Constellation}: u-blox's gnssId, and the signal of each of its sigIds. */
    private static final int[] GNSS_IDS = {0, 2, 3, 6, 5};

    private static final List<List<String>> SIGNALS = List.of(
            List.of("C1C", "", "", "C2L", "C2S", "", "C5I", "C5Q"),
            List.of("C1C", "C1B", "", "C5I", "C5Q", "C7I", "C7Q"),
            List.of("C2I", "", "C7I", "", "C6I", "C1P", "C1D", "C5P"),
            List.of("C1C", "", "C2C"),
            List.of("C1C", "", "", "", "C2S", "C2L", "", "", "C5I", "C5Q"));

    private Replay() {}

    /** Hands over each epoch's tag and observations. */
    public static void epochs(Recording recording, BiConsumer<GpsTime, List<Observation>> listener) {
        Map<Constellation, List<String>> columns = new EnumMap<>(Constellation.class);
        recording
                .observations()
                .types()
                .forEach((system, types) -> columns.put(
                        system,
                        types.stream()
                                .filter(type -> type.startsWith("C"))
                                .flatMap(code -> "CLDS".chars().mapToObj(kind -> (char) kind + code.substring(1)))
                                .toList()));
        Epoch epoch = new Epoch(Epoch.columnsFor(columns));
        try (EpochReader reader = recording.observations().read(columns, recording.newDiagnostics())) {
            while (reader.next(epoch)) {
                List<Observation> observations = new ArrayList<>();
                for (int row = 0; row < epoch.size(); row++) {
                    List<String> types =
                            columns.getOrDefault(epoch.satellite(row).system(), List.of());
                    for (int at = 0; at < types.size(); at += 4) {
                        if (!Double.isNaN(epoch.value(row, at))) {
                            observations.add(new Observation(
                                    epoch.satellite(row),
                                    types.get(at),
                                    epoch.value(row, at),
                                    Missing.ifNaN(epoch.value(row, at + 1)),
                                    epoch.lossOfLock(row, at + 1),
                                    Missing.ifNaN(epoch.value(row, at + 2)),
                                    Missing.ifNaN(epoch.value(row, at + 3))));
                        }
                    }
                }
                listener.accept(new GpsTime(epoch.time()), observations);
            }
        }
    }

    /** An RXM-RAWX frame of those signals that a u-blox tracks. */
    public static byte[] rawx(GpsTime tag, List<Observation> observations) {
        List<Observation> sent =
                observations.stream().filter(each -> sigId(each) >= 0).toList();
        ByteBuffer frame = ByteBuffer.allocate(8 + 16 + 32 * sent.size()).order(ByteOrder.LITTLE_ENDIAN);
        put(frame, 0xB5, 0x62, 0x02, 0x15).putShort((short) (frame.capacity() - 8));
        put(frame.putDouble(tag.secondsOfWeek()).putShort((short) tag.week()), 18, sent.size(), 1, 1, 0, 0);
        for (Observation each : sent) {
            frame.putDouble(each.pseudorange())
                    .putDouble(each.phase().orElse(0))
                    .putFloat((float) each.doppler().orElse(0));
            put(
                    frame,
                    GNSS_IDS[each.satellite().system().ordinal()],
                    each.satellite().number(),
                    sigId(each),
                    0);
            frame.putShort((short) ((each.lossOfLock() & Epoch.LOST_LOCK) != 0 ? 0 : 64_500));
            put(
                    frame,
                    (int) Math.round(each.cn0().orElse(0)),
                    5,
                    2,
                    6,
                    each.phase().isPresent() ? 7 : 1,
                    0);
        }
        int sum = 0;
        int sumOfSums = 0;
        for (int at = 2; at < frame.position(); at++) {
            sum += frame.get(at);
            sumOfSums += sum;
        }
        return put(frame, sum, sumOfSums).array();
    }

    private static int sigId(Observation observation) {
        return SIGNALS.get(observation.satellite().system().ordinal()).indexOf(observation.signal());
    }

    private static ByteBuffer put(ByteBuffer frame, int... bytes) {
        for (int each : bytes) {
            frame.put((byte) each);
        }
        return frame;
    }
}
