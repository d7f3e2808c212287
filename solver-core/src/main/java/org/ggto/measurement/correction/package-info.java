/** What delays a signal on its way, one effect a class. */
@Internal
@NullMarked
package org.ggto.measurement.correction;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
