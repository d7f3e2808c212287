/**
 * Hands what a table says of each range to the estimator: the satellite's state, the atmosphere, the broadcast offset and the label.
 */
@Internal
@NullMarked
package org.ggto.table;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
