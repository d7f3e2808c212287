package org.ggto.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.offset.MadeRinex.DAY;
import static org.ggto.offset.MadeRinex.correction;
import static org.ggto.offset.MadeRinex.day;
import static org.ggto.offset.MadeRinex.sto;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.TimeBase;
import org.junit.jupiter.api.Test;

/** Made-up days whose grades can be worked out by hand. */
class BroadcastGradesTest {
    private static final int HOUR = 3600;

    private static GpsTime hour(int hours) {
        return DAY.plusSeconds(hours * HOUR);
    }

    private static String upload(String sender, String label, int hour, double nanoseconds) {
        return sto(sender, label, hour(hour), hour(hour), nanoseconds * 1e-9, 0);
    }

    @Test
    void aJumpIsTheNewPolynomialMinusTheOldAtTheUpload() {
        BroadcastOffsets offsets = BroadcastOffsets.merge(List.of(
                day(
                        DAY,
                        sto("E07 IFNV", "GAGP", DAY, DAY, 2e-9, 1e-9 / (12 * HOUR)),
                        upload("E07 IFNV", "GAGP", 12, 6)),
                day(hour(24), upload("E07 IFNV", "GAGP", 30, 2))));
        UploadHistory history = BroadcastGrades.of(offsets).uploads().get(0);
        assertThat(history.jumps()).extracting(UploadJump::time).containsExactly(hour(12), hour(30));
        assertThat(history.jumps().get(0).jump()).isCloseTo(3e-9, within(1e-15));
        assertThat(history.jumps().get(1).jump()).isCloseTo(-4e-9, within(1e-15));
        assertThat(history.rmsJump().orElseThrow()).isCloseTo(Math.sqrt(12.5) * 1e-9, within(1e-15));
        // Age is a sawtooth with teeth of 12, 18 and 18 hours.
        assertThat(history.meanAge().orElseThrow()).isCloseTo((144 + 324 + 324) / 96.0 * HOUR, within(300.0));
        assertThat(history.maximumAge().orElseThrow()).isCloseTo(18 * HOUR, within(300.0));
        assertThat(history.gaps()).isEmpty();
    }

    @Test
    void dailyHeadersJumpWhenGalileoUploadsAndHaveNoAge() {
        BroadcastOffsets offsets = BroadcastOffsets.merge(List.of(
                day(DAY, correction("GAGP", 2e-9, 0, 172_800, 2300)),
                day(hour(24), correction("GAGP", 3e-9, 0, 259_200, 2300))));
        UploadHistory history = BroadcastGrades.of(offsets).uploads().get(0);
        assertThat(history.jumps()).extracting(UploadJump::time).containsExactly(hour(12).plusSeconds(1800));
        assertThat(history.meanAge()).isEmpty();
    }

    @Test
    void aProvidersSilenceIsToldFromAMissingFile() {
        BroadcastOffsets offsets = BroadcastOffsets.merge(List.of(
                day(DAY, upload("E07 IFNV", "GAGP", 0, 2)),
                day(hour(24)),
                day(hour(120), upload("E07 IFNV", "GAGP", 120, 9))));
        UploadHistory history = BroadcastGrades.of(offsets).uploads().get(0);
        assertThat(history.gaps())
                .containsExactly(
                        new OffsetGap(hour(24), hour(24).plusSeconds(300), true),
                        new OffsetGap(hour(24).plusSeconds(300), hour(48), false),
                        new OffsetGap(hour(48), hour(120), true));
        assertThat(history.availability()).isCloseTo(2.0 / 3, within(0.002));
        assertThat(history.jumps()).isEmpty();
    }

    @Test
    void closureAndDisagreementAreWhatTheSourcesFailToShare() {
        BroadcastGrades grades = BroadcastGrades.of(day(
                DAY,
                upload("E07 IFNV", "GAGP", 0, 2),
                upload("G07 CNVX", "GAGP", 0, 2.5),
                upload("E07 IFNV", "GAUT", 0, 1),
                upload("G07 LNAV", "GPUT", 0, -4),
                upload("C20 CNVX", "BDGP", 5, -20),
                upload("C20 CNVX", "BDGA", 5, -26)));
        assertThat(grades.series(GradeKind.CLOSURE).get(0).statistics().mean())
                .isCloseTo((2 - 26 + 20) * 1e-9, within(1e-15));
        Map<String, Double> disagreement = grades.series(GradeKind.DISAGREEMENT).stream()
                .filter(series -> series.pair().system() == TimeBase.GALILEO)
                .collect(Collectors.toMap(
                        GradedSeries::source,
                        series -> Math.rint(series.statistics().mean() * 1e12)));
        assertThat(disagreement)
                .containsEntry("gps minus galileo", 500.0)
                .containsEntry("utc minus galileo", 3000.0)
                .containsEntry("via-beidou minus galileo", 4000.0);
        assertThat(grades.series(GradeKind.UTC_DISTANCE))
                .extracting(series -> Math.rint(series.statistics().mean() * 1e9))
                .containsExactly(-4.0, 1.0);
    }

    @Test
    void tauGpsIsHeldToThirtyNanosecondsWithItsOwnSign() {
        GradedSeries tau = BroadcastGrades.of(
                        day(DAY, upload("R   FDMA", "GLGP", 0, -20), upload("R   FDMA", "GLGP", 18, -40)))
                .series(GradeKind.TAU_GPS)
                .get(0);
        assertThat(tau.statistics().mean()).isCloseTo(25e-9, within(1e-15));
        assertThat(tau.statistics().rms()).isCloseTo(Math.sqrt(700) * 1e-9, within(1e-15));
        assertThat(tau.statistics().percentile95()).isEqualTo(40e-9);
        assertThat(tau.shareWithin(tau.limit().orElseThrow())).isEqualTo(0.75);
    }
}
