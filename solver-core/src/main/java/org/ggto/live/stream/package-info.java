/** Feeds a live solver from a u-blox stream, and writes a row for each epoch. */
@Internal
@NullMarked
package org.ggto.live.stream;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
