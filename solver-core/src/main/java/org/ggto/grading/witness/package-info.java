/** Turns precise products, timing laboratories' files and Circular T into offsets, a day at a time, for the network fit. */
@Internal
@NullMarked
package org.ggto.grading.witness;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
