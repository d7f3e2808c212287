package org.ggto.grading.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ggto.gnss.Constellation;
import org.ggto.grading.GradedSource;
import org.ggto.grading.OffsetHour;
import org.junit.jupiter.api.Test;

/** A bulletin that has one value a day, with 1 ns of noise, beside a laboratory or precise products. */
class DailyLevelTest extends MadeUpNetwork {
    /** Its errors are +1, +1, -1, -1 ns and so on. With products, a midnight also stands for the hour before it. */
    private void bulletin(int days, double sigma, boolean closing) {
        List<HourlyMean> hours = IntStream.range(0, 24 * days)
                .filter(hour -> hour % 24 == 0 || (closing && hour % 24 == 23))
                .mapToObj(hour ->
                        new HourlyMean(START + hour, (truth(hour) + ((hour + 1) / 24 % 4 < 2 ? 1 : -1)) * 1e-9, 1e-9))
                .toList();
        contributions.add(new Contribution(
                Contribution.Kind.RECEIVER,
                "BULLETIN",
                RECEIVER,
                Constellation.GALILEO,
                Constellation.GPS,
                "",
                Optional.of(new KnownBias(0, sigma * 1e-9, true, Optional.empty())),
                hours,
                List.of()));
    }

    @Test
    void aLaboratoryOfOneDayHandsOnItsLevelWithTheNoiseOfThatDay() throws IOException {
        noise = 0.01;
        bulletin(30, 1000, false);
        station("LAB", 0, 24, hour -> 0, calibrated(0, true));

        OffsetHour last = estimate().hours().get(52);

        // All 29 other days take the error of the one shared value, and each has its own.
        assertThat(last.levelSigma().orElseThrow())
                .isCloseTo(1e-9 * Math.sqrt(0.2 * 0.2 + (29.0 * 29 + 29) / (30 * 30)), within(0.02e-9));
    }

    @Test
    void theErrorOfADaysLevelDoesNotAverageDownOverItsHours() throws IOException {
        bulletin(1, 0.01, false);
        centre("CENTRE", 0, 5);

        GradedSource source = estimate().sources().get(0);

        assertThat(source.overall().drift().orElseThrow().sigma() * 86_400)
                .as("the level has no part in a drift within the day")
                .isLessThan(0.1e-9);
        OffsetHour hour = estimate().hours().get(12);
        assertThat(source.overall().size().orElseThrow().mean().sigma())
                .isGreaterThanOrEqualTo(Math.hypot(1e-9, hour.levelSigma().orElseThrow()));
    }

    @Test
    void theProductsNewLevelAtMidnightIsNoStep() throws IOException {
        bulletin(12, 7, true);
        for (int day = 0; day < 12; day++) {
            centre("CENTRE", day, 3.0 * day);
        }
        List<OffsetHour> hours = estimate().hours();
        double[] values = IntStream.range(0, hours.size())
                .mapToDouble(hour -> (truth(hour) + (hour >= 60 ? 2 : 0)) * 1e-9)
                .toArray();

        assertThat(ErrorSteps.find(hours, values, new BroadcastHours.Upload[hours.size()]))
                .singleElement()
                .satisfies(step -> {
                    assertThat(step.time()).isEqualTo(hours.get(60).start());
                    assertThat(step.size().value()).isCloseTo(2e-9, within(0.1e-9));
                    assertThat(step.size().sigma()).isLessThan(0.1e-9);
                });
    }
}
