package org.ggto.estimation;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ggto.estimation.epoch.LeastSquares;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.track.KalmanFilter;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One epoch of least squares and of the filter, beside Hipparchus. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class EpochBenchmark {
    @Param({"8", "20", "45"})
    public int satellites;

    private final Model model = MadeUpSky.model(false);
    private final EpochState epoch = new EpochState(model.layout);
    private final LeastSquares leastSquares = new LeastSquares(model, MadeUpSky.SETTINGS);
    private final KalmanFilter filter = new KalmanFilter(model);
    private final TextbookFilter peer = new TextbookFilter();
    private List<EpochState> lap = List.of();
    private List<TextbookFilter.Ranges> peerLap = List.of();
    private int second;

    @Setup
    public void makeEpochs() {
        lap = new MadeUpSky(satellites, model).lap(false);
        peerLap = lap.stream().map(TextbookFilter.Ranges::of).toList();
    }

    /** With fault detection, reweighting, and the solutions with and without seeds. */
    @Benchmark
    public double leastSquares() {
        epoch.copy(lap.get(nextSecond()));
        leastSquares.weigh(epoch);
        leastSquares.finish(epoch);
        return epoch.state[0];
    }

    /** One unweighted solution for position, clock and biases, and nothing else. */
    @Benchmark
    public RealVector hipparchusLeastSquares() {
        TextbookFilter.Ranges ranges = peerLap.get(nextSecond());
        RealMatrix design = ranges.design()
                .getSubMatrix(0, satellites - 1, model.layout.position.place, MadeUpSky.FIRST_INTRA_SYSTEM_BIAS - 1);
        return new QRDecomposition(design).getSolver().solve(ranges.values().getSubVector(0, satellites));
    }

    @Benchmark
    public double filterUpdate() {
        epoch.copy(lap.get(nextSecond()));
        filter.update(epoch);
        filter.moveOn();
        return epoch.state[0];
    }

    @Benchmark
    public RealVector hipparchusFilterUpdate() {
        return peer.update(peerLap.get(nextSecond())).getState();
    }

    private int nextSecond() {
        second = (second + 1) % lap.size();
        return second;
    }
}
