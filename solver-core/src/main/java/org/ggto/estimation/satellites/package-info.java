/** Follows what the biases between satellites do to a run's offsets: GPS's C/A code, and BeiDou's two generations. */
@Internal
@NullMarked
package org.ggto.estimation.satellites;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
