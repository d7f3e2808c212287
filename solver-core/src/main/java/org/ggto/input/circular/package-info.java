/** Reads section 4 of the BIPM's monthly Circular T: UTC minus the UTC that each system broadcasts. */
@Internal
@NullMarked
package org.ggto.input.circular;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
