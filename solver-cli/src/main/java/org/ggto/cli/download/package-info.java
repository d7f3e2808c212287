/** {@code ggto download}, and the flag {@code --download} of other commands. */
@Internal
@NullMarked
package org.ggto.cli.download;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
