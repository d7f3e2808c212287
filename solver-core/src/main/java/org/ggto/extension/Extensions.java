package org.ggto.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ggto.gnss.Internal;

/** All that a caller has added to a solver. */
@Internal
public record Extensions(List<CustomFactor> factors, Optional<RangeWeigher> weigher) {
    public static final Extensions NONE = new Extensions(List.of(), Optional.empty());

    public Extensions with(CustomFactor factor) {
        List<CustomFactor> all = new ArrayList<>(factors);
        all.add(factor);
        return new Extensions(List.copyOf(all), weigher);
    }

    public Extensions with(RangeWeigher replacement) {
        return new Extensions(factors, Optional.of(replacement));
    }
}
