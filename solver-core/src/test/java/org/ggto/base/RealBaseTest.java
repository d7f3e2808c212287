package org.ggto.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.ggto.RealData;
import org.ggto.Solution;
import org.ggto.Solver;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.recording.Recording;
import org.ggto.truth.PositionErrors;
import org.ggto.truth.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealBaseTest {
    @Test
    void aDriveInHongKongIsWithinItsTargetsWithAStationFourKilometresAway() {
        BaseStation base = BaseStation.open(List.of(RealData.path("klt-2021/hksc1610.obs.gz")));
        Recording rover = Recording.open(List.of(
                RealData.path("klt-2021/20210610.klt1.ublox.f9p.obs.gz"), RealData.path("klt-2021/hksc1610.nav.gz")));

        Solution solution = Solver.builder().base(base).build().solve(rover);

        PositionErrors errors = Truth.read(RealData.path("klt-2021/truth.csv")).score(solution.epochs());
        assertThat(errors.horizontal().mean()).isLessThan(0.6);
        assertThat(errors.vertical().rms()).isLessThan(2.5);
        assertThat(errors.ellipse95Coverage()).isGreaterThan(0.9);
        assertThat(solution.warnings())
                .noneMatch(warning -> warning.contains("base") && !warning.startsWith("at the base, "));
    }

    @Test
    void whatIsAmissAtTheBaseIsTold(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("base.obs");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RealData.path("klt-2021/hksc1610.obs.gz")))) {
            String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            // BDS-3 loses its values, and two Galileo satellites are far off.
            Files.writeString(
                    file, text.replaceAll("(?m)^(C19|C[2-6]\\d) .*", "$1").replaceAll("(?m)^(E1[35]  2\\d)\\d", "$10"));
        }
        Recording rover = Recording.open(List.of(
                RealData.path("klt-2021/20210610.klt1.ublox.f9p.obs.gz"), RealData.path("klt-2021/hksc1610.nav.gz")));

        Solution solution =
                Solver.builder().base(BaseStation.open(List.of(file))).build().solve(rover);

        assertThat(solution.warnings())
                .anyMatch(warning -> warning.startsWith("the base has no BDS-3 satellite"))
                .anyMatch(warning -> warning.startsWith("at the base, ") && warning.contains("Galileo"));
    }

    @Test
    void thatDriveAndItsStationAreNotOneRecording() {
        List<Path> both = List.of(RealData.path("klt-2021"));

        assertThatThrownBy(() -> Solver.builder().build().solve(Recording.open(both)))
                .hasMessageContainingAll("another receiver", "base station", "batch");
    }

    /** On one frequency RTKLIB puts GLONASS at +71.6 ns in Delft, and at -14.4 ns in Eijsden. */
    @Test
    void twoDutchStationsInRinex2DifferAsRtklibFinds() {
        BaseStation base = BaseStation.open(List.of(RealData.path("nl-2021-001/eijs0010.21d.gz")));
        Recording rover = Recording.open(List.of(
                RealData.path("nl-2021-001/delf0010.21d.gz"),
                RealData.path("nl-2021-001/CBW100NLD_R_20210010000_01D_MN.rnx.gz"),
                RealData.path("nl-2021-001/BRDC00GOP_R_20210010000_01D_MN.rnx.gz")));

        Solution solution = Solver.builder().base(base).build().solve(rover);

        assertThat(solution.base()
                        .orElseThrow()
                        .difference(Constellation.GLONASS)
                        .orElseThrow()
                        .difference())
                .isCloseTo(86e-9, within(0.7e-9));
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("164 km away"));
    }

    /** RTKLIB's offsets on one frequency are -1.5 and -1.3 ns for Galileo, and -8.3 and -17.7 ns for BeiDou. */
    @Test
    void twoReceiversOfOneModelInNagoyaDifferSteadilyAsRtklibFinds() {
        BaseStation base = BaseStation.open(List.of(RealData.path("nagoya-static/base.obs.gz")))
                .at(new Ecef(-3817681.121, 3562839.431, 3650159.159));
        Recording rover = Recording.open(
                List.of(RealData.path("nagoya-static/rover.obs.gz"), RealData.path("nagoya-static/base.nav")));

        Solution solution = Solver.builder().base(base).build().solve(rover);

        assertThat(Truth.read(RealData.path("nagoya-static/truth-rover.csv"))
                        .score(solution.epochs())
                        .horizontal()
                        .mean())
                .isLessThan(0.15);
        BaseResult result = solution.base().orElseThrow();
        assertThat(result.difference(Constellation.GALILEO).orElseThrow().difference())
                .isCloseTo(-0.2e-9, within(0.7e-9));
        assertThat(result.difference(Constellation.BEIDOU).orElseThrow().difference())
                .isCloseTo(9.4e-9, within(0.7e-9));
        assertThat(result.differences())
                .allSatisfy(each -> assertThat(each.scatter().orElseThrow()).isLessThan(1e-9));
        assertThat(solution.comparison(Constellation.GALILEO)
                        .orElseThrow()
                        .meanEstimate()
                        .orElseThrow()
                        .value())
                .isCloseTo(-1.5e-9, within(2e-9));
    }
}
