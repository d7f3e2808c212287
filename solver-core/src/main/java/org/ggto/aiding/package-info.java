/**
 * A vehicle's own sensors as further evidence on its track. {@link org.ggto.aiding.Aiding} holds their readings, and
 * {@link org.ggto.aiding.AidingResult} what a solver found out about them.
 */
@NullMarked
package org.ggto.aiding;

import org.jspecify.annotations.NullMarked;
