package org.ggto.estimation;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ggto.estimation.algebra.BlockTridiagonal;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.track.Smoother;
import org.ggto.measurement.tracking.Angles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The smoother's sweep, and each hand-written kernel beside the library that it stands in for. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KernelBenchmark {
    private static final int EPOCHS = 2880;

    private final Model model = MadeUpSky.model(false);
    private final NormalEquations window = EjmlChain.sampleWindow(model);
    private final BlockTridiagonal chain = new BlockTridiagonal(model.layout.size());
    private final double[] factor = chain.newElimination();
    private final EjmlChain ejml = new EjmlChain(model.layout.size());
    private final Smoother smoother = MadeUpSky.smoother(model);
    private double sine = 0.1;

    @Setup
    public void makeTrack() {
        List<EpochState> lap = new MadeUpSky(40, model).lap(true);
        for (int second = 0; second < EPOCHS; second++) {
            smoother.add(lap.get(second % lap.size()));
        }
    }

    /** For one epoch of 40 satellites. */
    @Benchmark
    @OperationsPerInvocation(EPOCHS)
    public void smootherSweep() {
        smoother.weigh(1);
        smoother.solve();
    }

    @Benchmark
    public double blockElimination() {
        System.arraycopy(window.cells, 0, chain.window.cells, 0, window.cells.length);
        chain.advance(factor);
        return factor[0];
    }

    @Benchmark
    public double ejmlBlockElimination() {
        ejml.advance(window);
        return ejml.remainder.data[0];
    }

    @Benchmark
    public double lookAngles() {
        sine = sine > 0.9 ? 0.1 : sine + 0.013;
        return Angles.asin(sine) + Angles.azimuth(sine - 0.5, 0.3);
    }

    @Benchmark
    public double jdkLookAngles() {
        sine = sine > 0.9 ? 0.1 : sine + 0.013;
        return Math.asin(sine) + Math.atan2(sine - 0.5, 0.3);
    }
}
