package org.ggto.input.ubx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ggto.input.ubx.MadeUpUbx.TRACKED;
import static org.ggto.input.ubx.MadeUpUbx.gps;

import java.util.stream.IntStream;
import org.ggto.input.Diagnostics;
import org.ggto.input.rinex.Decoded;
import org.ggto.observation.ObservationSource;
import org.ggto.recording.FoundFile;
import org.junit.jupiter.api.Test;

class JoinedLogsTest {
    @Test
    void piecesOutOfOrderOrOverlappingGiveEveryEpochOnce() {
        MadeUpUbx log = piece(piece(piece(new MadeUpUbx(), 1, 20, 30), 1, 0, 12), 1, 6, 20);

        ObservationSource source =
                FoundFile.classify(log.file().gzip(), true).observations().orElseThrow();

        assertThat(Decoded.of(source, source.types(), new Diagnostics(true)).times())
                .map(time -> (int) time.secondsOfWeek())
                .isEqualTo(IntStream.range(0, 30).boxed().toList());
        assertThat(source.notes()).isEmpty();
    }

    @Test
    void twoSerialNumbersInOneFileAreRefused() {
        MadeUpUbx log = piece(piece(new MadeUpUbx(), 1, 0, 5), 2, 5, 10);

        assertThat(FoundFile.classify(log.file(), true).problem().orElseThrow())
                .hasMessageContainingAll("another receiver", "0000000001", "0000000002");
    }

    private static MadeUpUbx piece(MadeUpUbx log, int serial, int from, int to) {
        log.frame(0x27, 0x03, new byte[] {1, 0, 0, 0, 0, 0, 0, 0, (byte) serial});
        for (int second = from; second < to; second++) {
            log.epoch(second, gps(1000 * second, TRACKED));
        }
        return log;
    }
}
