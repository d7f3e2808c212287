package org.ggto.estimation.algebra;

/**
 * The one loop of iteratively reweighted least squares, for an epoch, a step of the filter or a whole track. The loss
 * starts wide, where it is nearly convex, and narrows, so that the solution does not settle on the first few
 * measurements that agree (graduated non-convexity: Blake and Zisserman, 1987).
 */
public final class Reweighting {
    /** So many times its own width, a loss is flat over all but gross faults. */
    public static final double WIDEST = 16;

    /** The mean change of a weight at which they have settled: one in a thousand has come or gone. */
    public static final double SETTLED = 0.001;

    /** Weights that have not settled by then go to and fro between two solutions that are as good. */
    private static final int MOST_PASSES = 30;

    /** What is solved. */
    public interface Problem {
        /** Sets the weights from the residuals, by a loss so many times its own width; returns their mean change. */
        double weigh(double width);

        /** Corrects the estimate, under the weights last set. */
        void solve();
    }

    private Reweighting() {}

    /** Goes on from a first solution until the weights settle. */
    public static void settle(Problem problem, double widest, double tolerance) {
        double width = widest;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double change = problem.weigh(width);
            if (change < tolerance && width == 1) {
                return;
            }
            if (change > 0) {
                problem.solve();
            }
            width = Math.max(1, width / (change < tolerance ? 4 : 2));
        }
    }
}
