/** Reads the table of a vehicle's own sensors: speed, yaw rate and height. */
@Internal
@NullMarked
package org.ggto.input.aiding;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
