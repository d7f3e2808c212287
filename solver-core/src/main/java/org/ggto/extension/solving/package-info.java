/** Turns what a caller has added into the rows and weights of the estimators. */
@Internal
@NullMarked
package org.ggto.extension.solving;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
