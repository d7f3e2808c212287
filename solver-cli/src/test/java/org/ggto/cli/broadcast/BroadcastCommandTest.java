package org.ggto.cli.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.ggto.cli.terminal.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BroadcastCommandTest {
    private static final String INAV = "messages-2025-046/046r_galinav.txt.gz";
    private static final String FNAV = "messages-2025-046/046r_galfnav.txt.gz";
    private static final String UBLOX = "ublox-2025-115/16dBatt_no_interference_coldstart";
    private static final String ESBC = "esbc-2020-177/ESBC00DNK_R_20201770000_01D_MN.rnx.gz";
    private static final String TLSE = "tlse-2022-001/BRD400DLR_S_20220010000_01D_MN.rnx.gz";
    private static final String NYA1 = "nya1-2024-124/NYA100NOR_S_20241240000_01D_EN.rnx.gz";

    @TempDir
    Path folder;

    private Run broadcast(Object... arguments) {
        return Run.ggto(Stream.concat(Stream.of("broadcast", "-o", folder.resolve("out")), Stream.of(arguments))
                .toArray());
    }

    /** The rows that begin so, each by column name. Only the last column may hold a comma. */
    private List<Map<String, String>> rows(String file, String start) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("out").resolve(file));
        String[] names = lines.get(0).split(",");
        return lines.stream()
                .skip(1)
                .filter(line -> line.startsWith(start))
                .map(line -> line.split(",", names.length))
                .map(cells -> IntStream.range(0, names.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @ParameterizedTest
    @CsvSource({
        ESBC + ", 2111:345600, E, 2.357",
        TLSE + ", 2190:518400, E, 2.287",
        TLSE + ", 2190:518400, R, -22.352",
        "nl-2021-001/BRDC00GOP_R_20210010000_01D_MN.rnx.gz, 2021-01-01, R, -21.420",
        INAV + ", 2353:579600, E, 1.614",
        FNAV + ", 2025-02-15T17:00:00, E, 1.614",
        UBLOX + ".ubx.gz, 2363:456000, E, -5.601"
    })
    void realFilesGiveTheirKnownOffsets(String file, String time, String system, double nanoseconds)
            throws IOException {
        broadcast(RealData.path(file), "--at", time).succeeded();
        Map<String, String> preferred = rows("broadcast-at.csv", system + ",G,").get(0);
        assertThat(preferred).containsKeys("system", "reference", "offset_ns", "source");
        assertThat(number(preferred, "offset_ns")).isCloseTo(nanoseconds, within(0.001));
    }

    @Test
    void qzssSendsAnOffsetOfZeroFromGpsInType35() throws IOException {
        broadcast(RealData.path("messages-2025-046/046r_qzscnav.txt.gz"), "--strict")
                .succeeded();
        assertThat(rows("broadcast.csv", "J,G,")).hasSize(1);
        assertThat(rows("broadcast.csv", "J,G,").get(0))
                .containsAllEntriesOf(Map.of(
                        "count",
                        "111",
                        "epoch_week",
                        "2354",
                        "epoch_seconds",
                        "10800.000",
                        "a0_ns",
                        "0.000000",
                        "status",
                        "usable"));
    }

    @Test
    void inavAndFnavAgree() throws IOException {
        broadcast(RealData.path(INAV), RealData.path(FNAV), "--strict").succeeded();
        for (String pair : List.of("E,G,", "E,UTC(GAL),")) {
            List<Map<String, String>> both = rows("broadcast.csv", pair);
            assertThat(both)
                    .extracting(row -> row.get("message").substring(0, 5))
                    .containsExactlyInAnyOrder("I/NAV", "F/NAV");
            for (String column : List.of("a0_ns", "a1_ns_per_s", "epoch_week", "epoch_seconds")) {
                assertThat(both.get(0).get(column)).isEqualTo(both.get(1).get(column));
            }
        }
    }

    @Test
    void realLnavAndCnavGiveGpsAgainstUtcWithinTheirStepsOfEachOther() throws IOException {
        broadcast(
                        RealData.path("messages-2025-046/046r_gpslnav.txt.gz"),
                        RealData.path("messages-2025-046/046r_gpscnav.txt.gz"),
                        "--strict")
                .succeeded();
        List<Map<String, String>> cnav = rows("broadcast.csv", "G,UTC(USNO),gps,CNAV");
        assertThat(rows("broadcast.csv", "G,UTC(USNO),gps,LNAV"))
                .isNotEmpty()
                .allMatch(lnav -> cnav.stream()
                        .anyMatch(other -> other.get("epoch_seconds").equals(lnav.get("epoch_seconds"))
                                && Math.abs(number(other, "a0_ns") - number(lnav, "a0_ns")) < 0.94));
    }

    @Test
    void aFlippedBitInARealMessageIsRejectedAndCounted() throws IOException {
        List<String> lines;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RealData.path(FNAV)))) {
            lines = new ArrayList<>(new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList());
        }
        // The first page 4, and in it a bit of A0G.
        int index = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).matches(".*\t1[0-3]\\w{62}"))
                .findFirst()
                .orElseThrow();
        StringBuilder line = new StringBuilder(lines.get(index));
        int digit = line.length() - 64 + 41;
        line.setCharAt(digit, Character.forDigit(Character.digit(line.charAt(digit), 16) ^ 1, 16));
        lines.set(index, line.toString());
        Path log = Files.write(folder.resolve("flipped.txt"), lines);
        assertThat(broadcast(log).succeeded().err()).contains("line " + (index + 1), "1 message rejected");
        assertThat(rows("broadcast.csv", "E,G,")).hasSize(1);
        assertThat(rows("broadcast-messages.csv", "").get(0))
                .containsEntry("rejected", "1")
                .containsEntry("accepted", "" + (lines.size() - 1));
        assertThat(broadcast(log, "--strict").exit()).isEqualTo(ExitCode.INPUT);
        assertThat(rows("broadcast.csv", "E,G,")).as("the earlier results").hasSize(1);
    }

    @Test
    void aHeaderWithA1InThePlaceOfA0IsRefused() throws IOException {
        assertThat(broadcast(RealData.path(NYA1), "--at", "2024-05-03T12:00:00")
                        .succeeded()
                        .err())
                .contains("implausible");
        assertThat(rows("broadcast-at.csv", "E,G,")).isEmpty();
        assertThat(broadcast(RealData.path(NYA1), "--strict").exit()).isEqualTo(ExitCode.INPUT);
    }

    @Test
    void theHeadersOfOtherWritersRaiseNoDoubt() throws IOException {
        Stream<Object> files = Stream.of(
                        "ajac-2024-209",
                        "hk-static-2020",
                        "hk-drive-2019",
                        "kms3-2022-159",
                        "nagoya-static",
                        "phone-2024-092",
                        "formats/dlf10010.21g",
                        UBLOX + ".nav.gz")
                .map(RealData::path);
        broadcast(files.toArray()).succeeded();
        assertThat(rows("broadcast.csv", ""))
                .hasSizeGreaterThan(15)
                .filteredOn(row -> !row.get("system").equals("R"))
                .as("but for GLUT, whose sign is in doubt before RINEX 3.04")
                .allMatch(row -> row.get("remark").isEmpty());
    }

    @Test
    void on2022NewYearsDayGlonassAndBeidouDisagreeWithTheRouteThroughUtcBy20Ns() throws IOException {
        broadcast(RealData.path(TLSE)).succeeded();
        for (String series : List.of("R,G,utc minus glonass", "C,G,utc minus beidou")) {
            assertThat(number(
                            rows("broadcast-grades.csv", "disagreement," + series)
                                    .get(0),
                            "mean_ns"))
                    .isBetween(18.0, 24.0);
        }
        assertThat(rows("broadcast-jumps.csv", "C,G,")).hasSize(23);
    }

    @Test
    void anInstantAWeekAfterTheFileHasNoValueAndSaysSo() throws IOException {
        assertThat(broadcast(RealData.path(ESBC), "--at", "2112:345600")
                        .succeeded()
                        .err())
                .contains("Galileo - GPS has no valid value");
        assertThat(rows("broadcast-at.csv", "")).isEmpty();
    }

    @Test
    void anUnknownSourceIsRefusedWithThoseAtHand() throws IOException {
        Run run = broadcast(RealData.path(ESBC), "--at", "2111:345600", "--offset-source", "beidou");
        assertThat(run.exit()).isEqualTo(ExitCode.USAGE);
        assertThat(run.err()).contains("they hold galileo, utc");
        broadcast(RealData.path(ESBC), "--at", "2111:345600", "--offset-source", "utc")
                .succeeded();
        assertThat(rows("broadcast-at.csv", ""))
                .extracting(row -> row.get("source"))
                .containsExactly("utc");
    }

    @Test
    void observationsAloneHoldNoBroadcastOffset() {
        Run run = broadcast(RealData.path("formats/aopr0010.17o"));
        assertThat(run.exit()).isEqualTo(ExitCode.INPUT);
        assertThat(run.err()).contains("aopr0010.17o", "no navigation file");
    }

    @Test
    void solveTakesFromAUbxLogTheGgtoThatItsRinexFilesLost() throws IOException {
        Run.ggto("solve", RealData.path("ublox-2025-115"), "--to", "2363:456010", "-o", folder.resolve("out"))
                .succeeded();
        Map<String, String> row = rows("offsets.csv", "2363,").stream()
                .filter(each -> each.get("system").equals("E") && Math.abs(number(each, "gps_seconds") - 456_000) < 0.5)
                .findFirst()
                .orElseThrow();
        assertThat(number(row, "broadcast_ns")).isCloseTo(-5.601, within(0.001));
    }

    @Test
    void aDayFitsOnAScreenAndTellsWhatWasSeenFromWhatIsAssumed() throws IOException {
        Run run = broadcast(RealData.path(TLSE)).succeeded();

        assertThat((run.out() + run.err()).lines())
                .hasSizeLessThanOrEqualTo(60)
                .first()
                .asString()
                .startsWith("Galileo - GPS");
        // The file's first GGTO was sent at 12:31.
        Map<String, String> ggto = rows("broadcast-uploads.csv", "E,G,galileo,").get(0);
        assertThat(number(ggto, "seen")).isCloseTo((24 - 12.52) / 24, within(0.005));
        assertThat(number(ggto, "assumed")).isCloseTo(12.52 / 24, within(0.005));
    }
}
