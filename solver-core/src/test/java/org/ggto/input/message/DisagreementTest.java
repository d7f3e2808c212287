package org.ggto.input.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ggto.input.message.MadeMessages.fields;
import static org.ggto.input.message.MadeMessages.filler;
import static org.ggto.input.message.MadeMessages.line;

import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.offset.BroadcastOffset;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.OffsetStatus;
import org.ggto.offset.OffsetTrack;
import org.ggto.offset.TimeBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made logs of an hour, in which four GLONASS satellites send TauGPS once a minute. */
class DisagreementTest {
    private static final GpsTime START = GpsTime.ofWeek(2367, 7200);
    private static final double STEP = Math.pow(2, -30);
    private static final int UNHEARD = -1;

    /** From the satellite and the minute to TauGPS in steps. */
    private static BroadcastOffsets log(IntBinaryOperator tauGps) {
        StringBuilder text = new StringBuilder();
        for (int minute = 0; minute < 60; minute++) {
            for (int slot = 1; slot <= 4; slot++) {
                int steps = tauGps.applyAsInt(slot, minute);
                if (steps != UNHEARD) {
                    String string = MadeMessages.glonass(5, filler(11) + fields(32, 9, 6, 8, 22, steps));
                    text.append(line(START.plusSeconds(60 * minute + slot), slot, string));
                }
            }
        }
        return MadeMessages.read(text.toString());
    }

    private static double stepsAt(BroadcastOffsets offsets, double minute) {
        return -offsets.preferred(Constellation.GLONASS, Constellation.GPS, Optional.empty())
                        .at(START.plusSeconds(60 * minute))
                        .orElseThrow()
                        .offset()
                / STEP;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void oneSatelliteIsOutvotedWhetherItIsHeardFirstOrLast(int odd) {
        BroadcastOffsets offsets = log((slot, minute) -> slot == odd ? 8 : 3);
        for (double minute : new double[] {-30, 0, 0.02, 30, 59.5, 120}) {
            assertThat(stepsAt(offsets, minute)).as("minute " + minute).isEqualTo(3);
        }
        assertThat(offsets.disagreements()).singleElement().satisfies(dispute -> {
            assertThat(dispute.dissenting()).containsExactly("R0" + odd);
            assertThat(dispute.spread()).isCloseTo(5 * STEP, within(1e-15));
        });
        assertThat(offsets.warnings(Constellation.GLONASS, Constellation.GPS, START, START.plusSeconds(3600)))
                .singleElement()
                .asString()
                .contains("4.66 ns", "against R0" + odd);
    }

    @Test
    void aSatelliteThatRisesWithAnotherValueIsNoUpload() {
        BroadcastOffsets offsets = log((slot, minute) -> slot < 4 ? 3 : minute < 40 ? UNHEARD : 8);
        List<BroadcastOffset> values = offsets.all().stream()
                .filter(offset -> offset.pair().reference() == TimeBase.GPS)
                .toList();
        assertThat(stepsAt(offsets, 50)).isEqualTo(3);
        assertThat(values).map(new OffsetTrack(values)::isOutvoted).containsExactly(false, true);
        assertThat(values.get(1).isHeardWith(values.get(0))).isTrue();
    }

    @Test
    void aNewValueTakesOverWhenHalfOfTheSatellitesSendIt() {
        BroadcastOffsets offsets = log((slot, minute) -> minute < 10 * slot ? 3 : 8);
        assertThat(stepsAt(offsets, 15)).isEqualTo(3);
        assertThat(stepsAt(offsets, 25)).isEqualTo(8);
        assertThat(stepsAt(offsets, 120)).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"0, 4000", "30, 4000", "59, 4000", "30, 8"})
    void aValueThatOneStringAloneCarriesIsDamage(int when, int steps) {
        BroadcastOffsets offsets = log((slot, minute) -> slot == 2 && minute == when ? steps : 3);
        assertThat(offsets.all())
                .filteredOn(offset -> !offset.usable())
                .singleElement()
                .matches(offset -> offset.status() == OffsetStatus.IMPLAUSIBLE && !offset.wasSent());
        assertThat(offsets.disagreements()).isEmpty();
        assertThat(offsets.warnings(Constellation.GLONASS, Constellation.GPS, START, START.plusSeconds(3600)))
                .singleElement()
                .asString()
                .contains("one message alone", "damaged");
    }

    @Test
    void aWrongValueThatTwoMessagesCarryWasSent() {
        for (BroadcastOffsets offsets : List.of(
                log((slot, minute) -> slot <= 2 && minute == 30 ? 4000 : 3),
                log((slot, minute) -> slot == 2 && minute / 2 == 15 ? 4000 : 3))) {
            assertThat(offsets.all())
                    .map(BroadcastOffset::status)
                    .contains(OffsetStatus.FAULTY)
                    .doesNotContain(OffsetStatus.IMPLAUSIBLE);
        }
    }

    @Test
    void aLoneMessageThatNothingContradictsWasSent() {
        assertThat(log((slot, minute) -> slot == 1 && minute == 0 ? 4000 : UNHEARD)
                        .all())
                .allMatch(BroadcastOffset::wasSent);
    }

    /** Its reference time is new, and its value 1.5 ns from the old one. */
    @ParameterizedTest
    @CsvSource({"9, USABLE", "5, IMPLAUSIBLE"})
    void theFirstMessageOfAnUploadIsNoDamageUnlessItsSatelliteTakesItBack(int when, OffsetStatus status) {
        StringBuilder text = new StringBuilder();
        for (int minute = 0; minute < 10; minute++) {
            for (int prn = 1; prn <= 4; prn++) {
                boolean fresh = prn == 4 && minute == when;
                text.append(line(
                        START.plusSeconds(60 * minute + prn),
                        prn,
                        MadeMessages.inavGgto(fresh ? 100 : 50, 0, fresh ? 24 : 0, 2367 % 64)));
            }
        }
        assertThat(MadeMessages.read(text.toString()).all())
                .map(BroadcastOffset::status)
                .containsExactly(OffsetStatus.USABLE, status);
    }

    @Test
    void aTauGpsOfZeroIsAValue() {
        BroadcastOffsets offsets = log((slot, minute) -> 0);
        assertThat(stepsAt(offsets, 30)).isCloseTo(0, within(0.0));
        assertThat(offsets.disagreements()).isEmpty();
    }
}
