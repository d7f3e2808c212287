/** Lists that hold a long recording in little memory. */
@Internal
@NullMarked
package org.ggto.storage;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
