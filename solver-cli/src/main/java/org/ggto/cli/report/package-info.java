/**
 * The HTML reports: one file each, which needs no network.
 *
 * <p>A report describes its text, tables and plots to a {@code Page}. Text and tables become plain HTML. Each plot
 * becomes SVG, which the scripts beside these classes fill from its data, fit to the window and zoom.
 */
@Internal
@NullMarked
package org.ggto.cli.report;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
