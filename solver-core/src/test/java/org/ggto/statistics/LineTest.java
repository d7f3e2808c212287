package org.ggto.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class LineTest {
    @Test
    void slopeScatterAndSpreadAreThoseOfHipparchus() {
        Random random = new Random(1);
        double[] x = random.doubles(50, 1e5, 2e5).toArray();
        double[] y = new double[x.length];
        SimpleRegression peer = new SimpleRegression();
        for (int at = 0; at < x.length; at++) {
            y[at] = 1e-7 - 3e-14 * x[at] + 1e-9 * random.nextGaussian();
            peer.addData(x[at], y[at]);
        }

        Line line = Line.through(x, y);

        assertThat(line.slope()).isCloseTo(peer.getSlope(), withinPercentage(1e-8));
        assertThat(line.scatter()).isCloseTo(Math.sqrt(peer.getMeanSquareError()), withinPercentage(1e-8));
        assertThat(line.spreadX()).isCloseTo(Math.sqrt(peer.getXSumSquares() / x.length), withinPercentage(1e-8));
    }
}
