package org.ggto.cli.canyon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.cli.Run;
import org.ggto.cli.terminal.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanyonCommandTest {
    private static final Path SAMPLE = RealData.inProject("data/sample");

    @TempDir
    Path folder;

    private Path simulate(String name, String flags) {
        Path data = folder.resolve(name);
        String common = "simulate --systems GE --frequencies 1 --duration 12h --interval 5m --offset-ns E=-40 ";
        Run.ggto(Stream.concat(Stream.of((common + flags).strip().split(" ", -1)), Stream.of("-o", data))
                        .toArray())
                .succeeded();
        return data;
    }

    private Run canyon(Object... flags) {
        return Run.ggto(Stream.concat(Stream.of("canyon", "--no-report", "-o", folder.resolve("out")), Stream.of(flags))
                .toArray());
    }

    private String cell(String mask, String strategy, String column) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve("out/canyon.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .filter(row -> row.get(0).equals(mask) && row.get(2).equals(strategy))
                .findFirst()
                .orElseThrow()
                .get(rows.get(0).indexOf(column));
    }

    private double figure(String mask, String strategy, String column) throws IOException {
        return Double.parseDouble(cell(mask, strategy, column));
    }

    private static String prose(Run run) {
        return run.out().replaceAll("\\s+", " ");
    }

    @Test
    void aGoodBroadcastValueBuysAnUnbiasedReceiverFixesAndAnEarlierFirstOne() throws IOException {
        Run run = canyon(simulate("unbiased", "")).succeeded();
        String street = "street 20x30 m";
        assertThat(figure("open", "estimate", "availability")).isEqualTo(1);
        assertThat(figure("open", "estimate", "ttff_p95_s")).isZero();
        assertThat(figure(street, "gps-only", "availability")).isLessThan(figure(street, "estimate", "availability"));
        assertThat(figure(street, "seeded", "availability")).isGreaterThan(figure(street, "estimate", "availability"));
        assertThat(figure(street, "broadcast", "ttff_p95_s")).isLessThan(figure(street, "estimate", "ttff_p95_s"));
        assertThat(cell(street, "broadcast", "against_estimate")).isEqualTo("helps");
        assertThat(cell(street, "zero", "against_estimate")).isEqualTo("hurts");
        // 40 ns are 12.0 m.
        assertThat(prose(run))
                .contains("the broadcast value as a first guess (seeded) helps")
                .containsPattern("misses by 0\\.[01] m and zero by 1(1\\.9|2\\.[01]) m");
    }

    @Test
    void aReceiversBiasMakesTheFixedValueHurtUntilItIsCalibrated() throws IOException {
        Path calibration = folder.resolve("receiver.csv");
        Path before = simulate("before", "--receiver-bias-ns E=30 --start 2024-04-08 --seed 2");
        Run.ggto("solve", before, "--no-report", "--save-calibration", calibration, "-o", folder.resolve("solved"))
                .succeeded();
        Path data = simulate("biased", "--receiver-bias-ns E=30");
        Run run = canyon(data, "--truth", data.resolve("truth.csv"), "--calibration", calibration)
                .succeeded();
        String street = "street 20x20 m";
        assertThat(cell(street, "broadcast", "against_estimate")).isEqualTo("hurts");
        assertThat(cell(street, "calibrated", "against_estimate")).isEqualTo("helps");
        assertThat(figure(street, "calibrated", "horizontal_median_m"))
                .isLessThan(figure(street, "broadcast", "horizontal_median_m") / 3);
        assertThat(cell(street, "learned", "against_estimate")).isEqualTo("helps");
        assertThat(cell(street, "remembered", "against_estimate")).isEqualTo("helps");
        assertThat(prose(run)).contains("the calibration helps", "remembering the offsets, it adds nothing");

        Run other = canyon(simulate("other", "--marker OTHER --receiver-type OTHER"), "--calibration", calibration);
        assertThat(other.exit()).isEqualTo(ExitCode.INPUT);
        assertThat(cell(street, "calibrated", "against_estimate"))
                .as("the earlier result stays")
                .isEqualTo("helps");
    }

    /** The true offset rises by 30 ns at half time. Only a receiver that reads the message can follow it. */
    @Test
    void whatIsLearnedComesFromTheOtherHalfAndTheMessageCarriesAChange() throws IOException {
        Path followed = simulate("followed", "--receiver-bias-ns E=30 --offset-ns E=30@6h");
        Run run = canyon(followed, "--truth", followed.resolve("truth.csv"), "--sweep", "none", "--canyon", "20,20,45")
                .succeeded();
        assertThat(cell("street 20x20 m", "learned", "against_estimate")).isEqualTo("helps");
        assertThat(cell("street 20x20 m", "remembered", "against_estimate")).isEqualTo("hurts");
        // 30 ns are 9.0 m.
        assertThat(prose(run))
                .containsPattern("learned value misses by 0\\.[0-2] m and the remembered one by (8\\.[89]|9\\.[0-2]) m")
                .contains("remembering the offsets, it helps behind 2 of 2 masks.");

        Path changedBias = simulate("changed", "--receiver-bias-ns E=30@6h");
        canyon(changedBias, "--truth", changedBias.resolve("truth.csv"), "--sweep", "none", "--canyon", "20,20,45")
                .succeeded();
        assertThat(cell("street 20x20 m", "learned", "against_estimate")).isEqualTo("hurts");
    }

    @Test
    void aUsersSkylineCostsTheFixesThatSolveLosesBehindIt() throws IOException {
        Path data = simulate("data", "");
        Path sky = Files.writeString(folder.resolve("sky.csv"), "azimuth,elevation\n0,20\n100,70\n260,60\n");
        canyon(data, "--sweep", "none", "--sky-mask", sky).succeeded();
        double availability = figure("skyline", "seeded", "availability");
        assertThat(availability).isBetween(0.05, 0.95);
        assertThat(Run.ggto(
                                "solve",
                                data,
                                "--estimator",
                                "ls",
                                "--sky-mask",
                                sky,
                                "--no-report",
                                "-o",
                                folder.resolve("solved"))
                        .out())
                .contains(Math.round(144 * availability) + " of 144 epochs");
    }

    @Test
    void aFilterBridgesHardEpochsButStartsNoSooner() throws IOException {
        Path data = simulate("data", "");
        canyon(data, "--sweep", "none", "--canyon", "20,30,0").succeeded();
        double alone = figure("street 20x30 m", "estimate", "availability");
        double wait = figure("street 20x30 m", "estimate", "ttff_median_s");
        canyon(data, "--sweep", "none", "--canyon", "20,30,0", "--estimator", "ekf")
                .succeeded();
        assertThat(figure("street 20x30 m", "estimate", "availability")).isGreaterThan(alone);
        assertThat(figure("street 20x30 m", "estimate", "ttff_median_s"))
                .isPositive()
                .isEqualTo(wait);
    }

    @Test
    void aMovingAntennaNeedsItsTruth() throws IOException {
        Path data = simulate("drive", "--track drive --clock-jumps");
        assertThat(canyon(data).err()).contains("seems to move", "--truth").hasLineCount(1);
        canyon(data, "--sweep", "none", "--truth", data.resolve("truth.csv")).succeeded();
        assertThat(figure("open", "seeded", "epochs")).isEqualTo(144);
        assertThat(figure("open", "seeded", "horizontal_p95_m")).isLessThan(1);
    }

    @Test
    void aMissingBroadcastValueIsNeverTakenForZero() throws IOException {
        Run run = canyon(simulate("silent", "--no-broadcast E"), "--sweep", "none")
                .succeeded();
        assertThat(prose(run)).contains("no usable broadcast offset");
        assertThat(folder.resolve("out/canyon.csv"))
                .content()
                .contains(",zero,", ",remembered,")
                .doesNotContain(",broadcast,", ",seeded,", ",learned,");
    }

    @Test
    void aFaultyBroadcastValueIsNamedAndEntersNoFix() throws IOException {
        Path data = simulate("faulty", "--broadcast-error-ns E=13000@6h");

        Run run = canyon(data, "--sweep", "none").succeeded();

        assertThat(run.err()).contains("Galileo was grossly wrong", "--to").doesNotContain("add a navigation");
        assertThat(folder.resolve("out/canyon.csv")).content().doesNotContain(",broadcast,", ",seeded,", ",learned,");

        canyon(data, "--sweep", "none", "--to", "2024-04-09T05:55:00").succeeded();

        assertThat(figure("open", "broadcast", "horizontal_p95_m")).isLessThan(3);
    }

    @Test
    void oneSystemOrAFixedStrategyLeavesNothingToStudy() {
        assertThat(canyon(SAMPLE, "--systems", "G").err()).contains("needs two systems");
        assertThat(canyon(SAMPLE, "--offset", "zero").exit()).isEqualTo(ExitCode.USAGE);
        assertThat(canyon(SAMPLE, "--limit-m", "0").err()).contains("--limit-m");
    }

    /** RTKLIB puts this receiver's Galileo offset at +0.9 ns, which is nearer to zero than to the broadcast +2.4. */
    @Test
    void atEsbcTheSeedBuysFixesAlthoughZeroIsTheBetterConstant() throws IOException {
        List<Object> flags = new ArrayList<>(
                List.of("--systems", "GE", "--signals", "single", "--sweep", "none", "--canyon", "20,25,45"));
        flags.add(RealData.path("esbc-2020-177/ESBC00DNK_R_20201770000_01D_30S_MO.crx.gz"));
        flags.add(RealData.path("esbc-2020-177/ESBC00DNK_R_20201770000_01D_MN.rnx.gz"));
        canyon(flags.toArray()).succeeded();
        String street = "street 20x25 m";
        assertThat(cell(street, "seeded", "against_estimate")).isEqualTo("helps");
        assertThat(figure(street, "zero", "horizontal_median_m"))
                .isLessThan(figure(street, "broadcast", "horizontal_median_m"));
    }
}
