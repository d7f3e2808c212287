/** The uncertainty of what is reported, with the satellite as the unit of evidence. */
@Internal
@NullMarked
package org.ggto.estimation.covariance;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
