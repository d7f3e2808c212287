/** The command {@code ggto live}. */
@Internal
@NullMarked
package org.ggto.cli.live;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
