/** Solving epochs as a caller pushes them, with no file and no look ahead. */
@NullMarked
package org.ggto.live;

import org.jspecify.annotations.NullMarked;
