package org.ggto.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ggto.cli.batch.BatchOutput.archive;
import static org.ggto.cli.batch.BatchOutput.batch;
import static org.ggto.cli.batch.BatchOutput.station;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.ggto.Folders;
import org.ggto.RealData;
import org.ggto.calibration.Calibration;
import org.ggto.gnss.GpsTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which days a batch solves, which it solves again, and what it says of them. */
class BatchDaysTest {
    @TempDir
    Path in;

    @TempDir
    Path scratch;

    private BatchOutput run(Object... flags) {
        return batch(
                        scratch.resolve("out"),
                        Stream.concat(Stream.of(in), Stream.of(flags)).toArray())
                .exited(0);
    }

    private void wholeDay(int day) {
        station("A", day)
                .start(GpsTime.parse("2024-04-09").plusSeconds((day - 9) * 86_400))
                .duration(86_400)
                .interval(1800)
                .build()
                .write(in.resolve("day" + day));
    }

    @Test
    void aDayThatTheSpanOnlyTouchesIsSkippedAndKeepsItsResults() throws IOException {
        wholeDay(9);
        wholeDay(10);
        Path tenth = run().folder().resolve("stations/A/2024-04-10");
        Map<String, String> whole = Folders.contents(tenth);

        BatchOutput out = run("--from", "2024-04-09", "--to", "2024-04-10");
        assertThat(out.index("status", "epochs")).containsExactly("ok 48", "skipped");
        assertThat(out.index("reason").get(1)).contains("--to 2024-04-11");
        assertThat(out.run().out()).contains("--to 2024-04-11");
        assertThat(out.solved())
                .as("a span that holds a whole day changes nothing in it")
                .isEmpty();
        assertThat(Folders.contents(tenth)).isEqualTo(whole);

        assertThat(run("--from", "2024-04-09T23:59:30")
                        .index("status", "reason")
                        .get(0))
                .contains("skipped", "--from 2024-04-09");
        assertThat(run("--to", "2024-04-10T06:00").index("epochs")).containsExactly("48", "13");
        assertThat(run("--to", "2024-04-10T06:00").solved()).isEmpty();
        assertThat(run("--to", "2024-04-11").index("epochs")).containsExactly("48", "48");
    }

    @Test
    void aRecordingThatRunsPastMidnightUnannouncedStillEndsWithTheSpan() throws IOException {
        wholeDay(9);
        wholeDay(10);
        Path second = in.resolve("day10/A_2024101_MO.rnx");
        Files.write(in.resolve("day9/A_2024100_MO.rnx"), Files.readAllBytes(second), StandardOpenOption.APPEND);
        Files.delete(second);

        assertThat(run().index("epochs")).containsExactly("96");
        assertThat(run("--to", "2024-04-10T06:00").index("epochs")).containsExactly("61");
        assertThat(run("--to", "2024-04-10T06:00").solved()).isEmpty();
        assertThat(run("--to", "2024-04-10T12:00").index("epochs")).containsExactly("73");
    }

    @Test
    void aCalibrationComesFromTheLastWholeDayAndNotFromAStub() {
        wholeDay(9);
        wholeDay(10);
        wholeDay(11);
        Path file = scratch.resolve("biases.csv");
        run("--to", "2024-04-11T02:00", "--save-calibration", file);

        assertThat(Calibration.read(file).biases())
                .singleElement()
                .satisfies(bias -> assertThat(bias.measuredAgainst()).contains("2024-04-10T23:30"));
    }

    @Test
    void anArchiveThatIsRespeltMovedOrCopiedIsNotSolvedAgain() throws IOException {
        archive(in, 2, 1);
        Path out = scratch.resolve("out");
        run("--save-calibration", scratch.resolve("first.csv"));
        Path copy = Folders.copy(in, scratch.resolve("copy"));
        Path renamed = Files.move(copy.resolve("9/S1/S1_2024100_MO.rnx"), copy.resolve("renamed"));
        Path target = scratch.resolve("second.csv");

        for (Path archive : List.of(in.resolve("."), copy)) {
            assertThat(batch(out, archive, "--save-calibration", target)
                            .exited(0)
                            .solved())
                    .isEmpty();
        }
        assertThat(target).hasSameTextualContentAs(scratch.resolve("first.csv"));

        String text = Files.readString(renamed);
        int digit = text.lastIndexOf('7');
        Files.writeString(renamed, text.substring(0, digit) + "8" + text.substring(digit + 1));
        Files.setLastModifiedTime(renamed, FileTime.fromMillis(1000));
        BatchOutput changed = batch(out, copy, "--save-calibration", target);
        assertThat(changed.solved()).containsExactly("S1 2024-04-09");
        assertThat(changed.run().out()).contains("1 station-day: its observation files changed");
    }

    @Test
    void theSettingThatMakesDaysStaleIsNamed() {
        archive(in, 2, 1);
        assertThat(run().run().out()).doesNotContain("again");
        assertThat(run("--elevation-mask", 15).run().out())
                .contains("Solved again, 2 station-days: settings changed (elevation-mask)");
    }

    @Test
    void warningsAreSummedUpByKindOnTheTerminalAndThePageEvenForDaysDoneBefore() throws IOException {
        for (int i = 0; i < 3; i++) {
            Path file = station("S" + i, 9)
                    .navigation(i == 0)
                    .build()
                    .write(in.resolve("station " + i))
                    .observations()
                    .get(0);
            byte[] bytes = Files.readAllBytes(file);
            if (i > 0) {
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (OutputStream gzip = new GZIPOutputStream(packed)) {
                    gzip.write(bytes);
                }
                Files.write(file, Arrays.copyOf(packed.toByteArray(), packed.size() * (i + 1) / 4));
            }
        }
        for (BatchOutput out : List.of(run(), run())) {
            assertThat(out.run().err().lines().filter(line -> line.contains("cut off")))
                    .singleElement()
                    .satisfies(line -> assertThat(line).contains("2 station-days, such as S1 2024-04-09"));
            assertThat(out.folder().resolve("report.html"))
                    .content()
                    .contains("2 station-days, such as <a href=\"./stations/S1/");
            assertThat(out.rows("warnings.csv"))
                    .filteredOn(row -> row.get("warning").contains("cut off"))
                    .extracting(row -> row.get("station"))
                    .containsExactly("S1", "S2");
        }
    }

    @Test
    void aReceiverKeepsOneChoiceOfSignalsInWhateverOrderItsDaysArrive() throws IOException {
        station("A", 9).build().write(in.resolve("9"));
        station("A", 10).frequencies(1).build().write(in.resolve("10"));
        station("B", 9).navigation(false).build().write(in.resolve("9b"));
        BatchOutput atOnce = run();
        assertThat(atOnce.index("station", "signals")).containsExactly("A single", "B dual", "A single");
        assertThat(atOnce.rows("stations.csv")).noneMatch(row -> row.get("flag").equals("signal_change"));
        assertThat(atOnce.run().out()).contains("3 ok, 0 failed");
        assertThat(run().solved()).isEmpty();

        for (String first : List.of("9", "10")) {
            Path out = scratch.resolve("first" + first);
            batch(out, in.resolve(first)).exited(0);
            assertThat(batch(out, in).exited(0).contents()).isEqualTo(atOnce.contents());
        }
    }

    @Test
    void aShortDayWithoutASignalDoesNotCostTheOtherDaysTheirs() throws IOException {
        wholeDay(9);
        station("A", 10).frequencies(1).build().write(in.resolve("10"));

        BatchOutput out = run();
        assertThat(out.index("signals")).containsExactly("dual", "single");
        assertThat(out.rows("warnings.csv"))
                .anyMatch(row -> row.get("date").equals("2024-04-10")
                        && row.get("warning").contains("C2W"));
        assertThat(run().solved()).isEmpty();
    }

    @Test
    void daysThatAreSolvedInSeparateRunsFollowTheSignalsOfThoseInTheFolder() throws IOException {
        station("A", 9).frequencies(1).build().write(in.resolve("9"));
        station("A", 10).build().write(in.resolve("10"));
        assertThat(batch(scratch.resolve("alone"), in.resolve("10")).index("signals"))
                .containsExactly("dual");

        assertThat(run("--to", "2024-04-10").index("signals")).containsExactly("single", "");
        assertThat(run("--from", "2024-04-10").index("signals")).containsExactly("", "single");
        assertThat(batch(scratch.resolve("out"), in.resolve("10")).solved()).isEmpty();
        assertThat(run().solved()).isEmpty();
    }

    @Test
    void logsOfOneNameAreToldApartByTheirFoldersAndAUbloxLogNeedsNoNavigationFile() throws IOException {
        for (String folder : List.of("left", "right")) {
            Files.copy(
                    RealData.path("android/pseudoranges_log_2016_06_30_21_26_07.txt.gz"),
                    Files.createDirectory(in.resolve(folder)).resolve("log.txt.gz"));
        }
        BatchOutput out = run(
                RealData.path("android/hour1820.16n.gz"),
                RealData.path("ublox-walk-2025/gnss_1730.ubx.gz"),
                "--estimator",
                "ls");

        assertThat(out.index("station", "date", "status"))
                .containsExactly("log~left 2016-06-30 ok", "log~right 2016-06-30 ok", "gnss_1730 2025-08-28 ok");
        assertThat(out.index("E_difference_ns").get(2)).isNotEmpty();
    }
}
