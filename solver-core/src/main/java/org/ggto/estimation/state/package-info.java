/** The unknowns, one epoch's estimate of them, and the equations that factors write about them. */
@Internal
@NullMarked
package org.ggto.estimation.state;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
