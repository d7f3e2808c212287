package org.ggto.estimation;

import java.util.concurrent.TimeUnit;
import org.ggto.estimation.algebra.BlockTridiagonal;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Writing the factors' rows, weighing and summing them, and the elimination beside EJML's, on 30 satellites with three signals each. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class FactorBenchmark {
    private final Model model = MadeUpSky.model(true);
    private final MadeUpSky sky = new MadeUpSky(30, model);
    private final EpochState before = sky.epoch(0, true);
    private final EpochState epoch = sky.epoch(1, true);
    private final Rows rows = new Rows(model.layout);
    private final NormalEquations sums = new NormalEquations(2 * model.layout.size());
    private final NormalEquations window = EjmlChain.sampleWindow(model);
    private final BlockTridiagonal chain = new BlockTridiagonal(model.layout.size());
    private final double[] elimination = chain.newElimination();
    private final EjmlChain ejml = new EjmlChain(model.layout.size());

    @Benchmark
    public double allFactors() {
        model.write(model.ofTrack, before, epoch, rows);
        double change = rows.reweigh(model.errors, 1, true, 0);
        rows.addTo(sums);
        return change;
    }

    @Benchmark
    public double elimination() {
        System.arraycopy(window.cells, 0, chain.window.cells, 0, window.cells.length);
        chain.advance(elimination);
        return elimination[0];
    }

    @Benchmark
    public double ejmlElimination() {
        ejml.advance(window);
        return ejml.remainder.data[0];
    }
}
