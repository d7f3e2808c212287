package org.ggto.fix;

import java.util.function.Consumer;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;

/** A listener that needs only the pseudoranges, so that an estimator can spare itself the other kinds and the records. */
@Internal
public interface PseudorangeListener extends Consumer<Residual> {
    /** The values are those of a {@link Residual}, with NaN for an absent one. */
    void accept(
            Satellite satellite,
            String signal,
            Verdict verdict,
            double azimuth,
            double elevation,
            double cn0,
            double residual);

    @Override
    default void accept(Residual residual) {
        if (residual.kind() == Residual.Kind.PSEUDORANGE) {
            accept(
                    residual.satellite(),
                    residual.signal(),
                    residual.verdict(),
                    residual.azimuth().orElse(Double.NaN),
                    residual.elevation().orElse(Double.NaN),
                    residual.cn0().orElse(Double.NaN),
                    residual.residual().orElse(Double.NaN));
        }
    }
}
