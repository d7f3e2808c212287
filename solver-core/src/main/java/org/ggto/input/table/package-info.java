/**
 * Reads tables with a row for each epoch, satellite and signal: ranges that come with their satellites' states, and labels. docs/input.md gives the columns.
 */
@Internal
@NullMarked
package org.ggto.input.table;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
