/** What a caller can add to every estimator: a factor of its own, and a weight for each range. */
@NullMarked
package org.ggto.extension;

import org.jspecify.annotations.NullMarked;
