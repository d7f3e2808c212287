package org.ggto.extension.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ggto.estimation.state.EpochState;
import org.ggto.estimation.state.Rows;
import org.ggto.estimation.state.StateLayout;
import org.ggto.estimation.state.Unknown;
import org.ggto.extension.CustomFactor;
import org.ggto.extension.solving.TrialEstimate.Component;
import org.jspecify.annotations.Nullable;

/** Writes the residuals of a {@link CustomFactor} as rows, with derivatives from finite differences. */
final class CallersFactor {
    /** A position is rounded to a nanometre, so this step leaves a derivative good to a part in a million. */
    private static final double STEP = 1e-3;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Derivative(boolean earlier, Component by, double[] ofModel) {}

    private final CustomFactor factor;
    private final Unknown own;

    /** Adds the factor's unknowns to the layout. */
    CallersFactor(CustomFactor factor, StateLayout layout) {
        this.factor = factor;
        own = layout.add(factor.unknowns());
    }

    /** Hands over an epoch's final estimate. */
    void solved(EpochState epoch) {
        factor.solved(new TrialEstimate(epoch, own));
    }

    /** Unless {@code ratesKnown}, without the residuals that depend on the velocity or the drift. */
    void addRows(@Nullable EpochState before, EpochState epoch, Rows rows, boolean ratesKnown) {
        TrialEstimate now = new TrialEstimate(epoch, own);
        TrialEstimate earlier = before == null ? null : new TrialEstimate(before, own);
        double[] residuals = residuals(now, earlier);
        List<Derivative> derivatives = new ArrayList<>();
        for (TrialEstimate moved : earlier == null ? List.of(now) : List.of(now, earlier)) {
            for (Component component : moved.read()) {
                moved.move(component, STEP);
                double[] ofModel = residuals(now, earlier);
                moved.move(component, 0);
                if (ofModel.length != residuals.length) {
                    throw new IllegalArgumentException(
                            "the number of the factor's residuals at " + now.tag() + " depends on the estimate");
                }
                Arrays.setAll(ofModel, row -> (residuals[row] - ofModel[row]) / STEP);
                derivatives.add(new Derivative(moved != now, component, ofModel));
            }
        }
        for (int row = 0; row < residuals.length; row++) {
            if (ratesKnown || !dependsOnRates(derivatives, row, epoch.layout)) {
                addRow(derivatives, row, residuals[row], rows);
            }
        }
    }

    private static void addRow(List<Derivative> derivatives, int row, double residual, Rows rows) {
        for (Derivative each : derivatives) {
            if (each.earlier) {
                rows.earlier(each.by.key(), each.by.index(), each.ofModel[row]);
            } else {
                rows.term(each.by.key(), each.by.index(), each.ofModel[row]);
            }
        }
        rows.addResidual(residual, 1);
    }

    private static boolean dependsOnRates(List<Derivative> derivatives, int row, StateLayout layout) {
        return derivatives.stream()
                .anyMatch(each ->
                        each.ofModel[row] != 0 && (each.by.key() == layout.velocity || each.by.key() == layout.drift));
    }

    private double[] residuals(TrialEstimate now, @Nullable TrialEstimate earlier) {
        double[] residuals = factor.residuals(now, Optional.ofNullable(earlier)).clone();
        for (double residual : residuals) {
            if (!Double.isFinite(residual)) {
                throw new IllegalArgumentException("the factor gave the residual " + residual + " at " + now.tag());
            }
        }
        return residuals;
    }
}
