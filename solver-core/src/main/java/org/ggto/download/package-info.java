/**
 * Fetches public files into a cache. This is the only package that uses the network.
 *
 * <p>{@link org.ggto.download.Wanted} says what a job needs, and {@link org.ggto.download.Sources} where it may be.
 * {@link org.ggto.download.Downloader} takes each file from the {@link org.ggto.download.Cache}, or has {@code Http}
 * fetch it and {@code ContentCheck} approve it first.
 */
@Internal
@NullMarked
package org.ggto.download;

import org.ggto.gnss.Internal;
import org.jspecify.annotations.NullMarked;
