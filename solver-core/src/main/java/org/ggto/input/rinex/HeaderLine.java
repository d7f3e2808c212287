package org.ggto.input.rinex;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.ggto.input.LineReader;
import org.jspecify.annotations.Nullable;

/**
 * A line of an observation file's header that the reader acts on.
 *
 * @param label what the line states
 * @param content the text before the label
 */
record HeaderLine(HeaderLabel label, String content) {
    static final int CONTENT_WIDTH = 60;

    /** The Compact label comes first, because it holds the start of the plain one. */
    private static final HeaderLabel[] LABELS =
            EnumSet.range(HeaderLabel.COMPACT_VERSION, HeaderLabel.END).toArray(new HeaderLabel[0]);

    /** Null for a line with any other label, or none. */
    static @Nullable HeaderLine of(String line) {
        for (HeaderLabel label : LABELS) {
            int at = label.startIn(line);
            if (at >= 0) {
                return new HeaderLine(label, line.substring(0, at));
            }
        }
        return null;
    }

    boolean startsFile() {
        return label == HeaderLabel.VERSION || label == HeaderLabel.COMPACT_VERSION;
    }

    /** The text in a range of columns, counted from 0, without surrounding blanks. */
    String columns(int from, int to) {
        return LineReader.columns(content, from, to);
    }

    List<String> words() {
        List<String> words = new ArrayList<>();
        for (String word : content.replace('\t', ' ').split(" ", -1)) {
            if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }
}
