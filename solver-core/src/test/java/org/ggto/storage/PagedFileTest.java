package org.ggto.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

/** Items that are a count of values and those values, so that their sizes differ as epochs' do. */
class PagedFileTest {
    private static final int PAGE = 4;
    private static final int ITEMS = 4 * PAGE + 1;

    private static PagedFile<long[]> filled() {
        PagedFile<long[]> file = new PagedFile<>(PAGE, new PagedFile.Format<>() {
            @Override
            public long[] empty() {
                return new long[ITEMS + 1];
            }

            @Override
            public int bytes(long[] item) {
                return Long.BYTES * (int) (item[0] + 1);
            }

            @Override
            public void write(long[] item, ByteBuffer to) {
                for (int at = 0; at <= item[0]; at++) {
                    to.putLong(item[at]);
                }
            }

            @Override
            public void read(long[] item, ByteBuffer from) {
                for (int at = 0; at <= item[0]; at++) {
                    item[at] = from.getLong();
                }
            }
        });
        for (int index = 0; index < ITEMS; index++) {
            long[] item = file.overwrite(index);
            item[0] = index + 1;
            item[index + 1] = index;
        }
        return file;
    }

    @Test
    void neighboursStayValidAcrossPagesAndThePartialLastOne() {
        try (PagedFile<long[]> file = filled()) {
            for (int index = ITEMS - 1; index > 0; index--) {
                long[] later = file.edit(index);
                long[] earlier = file.edit(index - 1);
                later[index + 1] += 100 * earlier[index];
            }
            for (int index = 1; index < ITEMS; index++) {
                assertThat(file.read(index)[index + 1]).isEqualTo(index + 100L * (index - 1));
            }
        }
    }

    @Test
    void itemsMayBeAppendedAfterAPassOverTheEarlierOnes() {
        try (PagedFile<long[]> file = filled()) {
            for (int index = ITEMS - 1; index >= 0; index--) {
                file.edit(index);
            }
            long[] appended = file.overwrite(ITEMS);
            appended[0] = ITEMS;
            appended[ITEMS] = -1;

            for (int index = 0; index < ITEMS; index++) {
                assertThat(file.read(index)[index + 1]).isEqualTo(index);
            }
            assertThat(file.read(ITEMS)[ITEMS]).isEqualTo(-1);
        }
    }

    @Test
    void anItemThatGrowsLeavesTheNextPageWhole() {
        try (PagedFile<long[]> file = filled()) {
            file.edit(0)[0] = 2;
            file.edit(0)[2] = 7;
            file.read(2 * PAGE);

            assertThat(file.read(PAGE)[PAGE + 1]).isEqualTo(PAGE);
            assertThat(file.read(0)[2]).isEqualTo(7);
        }
    }
}
