/** How any result reaches a file: numbers as text, CSV, JSON, and a folder that changes all at once or not at all. */
@Internal
@NullMarked
package org.ggto.output;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
