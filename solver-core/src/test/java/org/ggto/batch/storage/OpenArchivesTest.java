package org.ggto.batch.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ggto.input.InputFile;
import org.ggto.input.MemoryFile;
import org.junit.jupiter.api.Test;

class OpenArchivesTest {
    private static final int STATIONS = 20;

    @Test
    void aStationsArchiveIsOpenedAsOftenForAYearAsForAMonth() throws IOException {
        assertThat(openingsDayByDay(365)).isEqualTo(openingsDayByDay(30));
    }

    /** As a batch goes through them: every station's first day, then every station's second. */
    private static int openingsDayByDay(int days) throws IOException {
        MemoryFile archive = MemoryFile.tar(IntStream.range(0, days)
                        .mapToObj(day -> MemoryFile.of("day " + day).named("d" + day))
                        .toArray(MemoryFile[]::new))
                .gzip();
        AtomicInteger openings = new AtomicInteger();
        OpenArchives archives = new OpenArchives((Storage) Proxy.newProxyInstance(
                Storage.class.getClassLoader(),
                new Class<?>[] {Storage.class},
                (storage, input, arguments) -> new InputFile() {
                    @Override
                    public String name() {
                        return (String) arguments[0];
                    }

                    @Override
                    public InputStream open() {
                        openings.incrementAndGet();
                        return archive.open();
                    }
                }));
        for (int day = 0; day < days; day++) {
            for (int station = 0; station < STATIONS; station++) {
                try (InputStream in = archives.open(new ArchiveFile("s" + station, "s" + station + "/d" + day, 0, 0))
                        .open()) {
                    assertThat(in).hasContent("day " + day);
                }
            }
        }
        archives.release();
        return openings.get();
    }
}
