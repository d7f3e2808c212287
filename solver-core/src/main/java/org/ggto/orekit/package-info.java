/** Adapters from and to Orekit. This is the one package whose signatures name another library's types. */
@NullMarked
package org.ggto.orekit;

import org.jspecify.annotations.NullMarked;
