package org.ggto.estimation.epoch;

import org.ggto.estimation.algebra.CholeskySolver;
import org.ggto.estimation.algebra.NormalEquations;
import org.ggto.estimation.algebra.Reweighting;
import org.ggto.estimation.factor.Factor;
import org.ggto.estimation.factor.Model;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;

/** Solves one epoch alone, by some factors and for some of its unknowns. Allocates nothing. */
public final class EpochFit implements Reweighting.Problem {
    /** With their residuals at the current estimate. A range's pseudorange has the row of the same number. */
    public final Rows rows;

    /** The place of the first unknown that is solved for, and how many are. */
    public final int first;

    public final int count;

    private final Model model;
    private final Factor[] factors;
    private final NormalEquations equations;
    private final CholeskySolver solver;
    private double[] state = {};

    private EpochFit(Model model, Factor[] factors, int first, int end) {
        this.model = model;
        this.factors = factors;
        this.first = first;
        count = end - first;
        rows = new Rows(model.layout, first, end);
        equations = new NormalEquations(count);
        solver = new CholeskySolver(count);
    }

    /** Position, clock and biases from the pseudoranges. */
    public static EpochFit ofRanges(Model model) {
        return new EpochFit(model, model.ofRanges, model.layout.position.place, model.layout.size());
    }

    /** Velocity and drift from the Dopplers. */
    static EpochFit ofRates(Model model) {
        return new EpochFit(model, model.ofRates, model.layout.velocity.place, model.layout.drift.place + 1);
    }

    /** Writes the rows of an epoch, which the other methods then work on. */
    void write(EpochState epoch) {
        write(epoch, false);
    }

    /** With {@code inTrack}, they have the weights that a track gives them. */
    public void write(EpochState epoch, boolean inTrack) {
        state = epoch.state;
        model.write(factors, null, epoch, inTrack, rows);
    }

    @Override
    public double weigh(double width) {
        return rows.reweigh(model.errors, width, false, 0);
    }

    @Override
    public void solve() {
        double[] correction = correction();
        for (int i = 0; i < count; i++) {
            state[first + i] += correction[i];
        }
        rows.correct(correction);
    }

    /** What solving would add to the estimate. */
    public double[] correction() {
        equations.clear();
        rows.addTo(equations);
        return solver.solve(equations);
    }

    /** Of the last solution, row by row. */
    public double[] covariance() {
        return solver.covariance();
    }
}
