/** How large each measurement's error is taken to be, and how long it lasts: by the surroundings, and as learned. */
@Internal
@NullMarked
package org.ggto.estimation.errors;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
