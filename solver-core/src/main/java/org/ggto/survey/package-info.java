/** Reads a recording ahead of the estimator: what it holds, whether its labels are true, and which signals to take. */
@Internal
@NullMarked
package org.ggto.survey;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
