/**
 * A base station: a second receiver at a known place, whose errors are taken out of the rover's measurements.
 *
 * <p>The base is first solved like any receiver that stands still. What its ranges then have left, at its stated
 * position and without its own clock and biases, is the error of orbits, clocks and atmosphere. That reaches the
 * rover's estimator as one more range correction. Since the base's biases stay out of it, the rover's offsets keep
 * their meaning, and the two receivers' offsets differ by just the difference of their biases.
 */
@NullMarked
package org.ggto.base;

import org.jspecify.annotations.NullMarked;
