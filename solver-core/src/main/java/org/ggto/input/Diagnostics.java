package org.ggto.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ggto.gnss.Internal;
import org.jspecify.annotations.Nullable;

/** Collects what a run has to tell its user. Safe across threads; a repeated message is kept once. */
@Internal
public final class Diagnostics {
    private static final String AFTER_A_CUT = "; what comes before the cut is used";

    private final boolean strict;
    private final List<Supplier<List<String>>> included = new ArrayList<>();

    /** In order of arrival. */
    private final Map<Topic, Warning> warnings = new LinkedHashMap<>();

    /** With {@code strict}, damage is an error instead of a warning. */
    public Diagnostics(boolean strict) {
        this.strict = strict;
    }

    public boolean strict() {
        return strict;
    }

    public void warn(String message) {
        warn(Message.of(message));
    }

    public synchronized void warn(Message message) {
        warnings.putIfAbsent(new Topic("", message.text()), new Warning(message, false));
    }

    /**
     * A record that is skipped. Those of one file make one warning, with their count and the first one's line. A line
     * counts once, however often the file is read.
     */
    public void damaged(String file, long line, String cause) {
        if (strict) {
            throw new InputException(file, line, cause);
        }
        count(new Topic(file, ""), line, cause, true);
    }

    /** Something irregular that is no error even when strict. Those of one file and cause make one warning. */
    public void tolerated(String file, long line, String cause) {
        count(new Topic(file, cause), line, cause, false);
    }

    /** As {@link #tolerated}, with what is done about it, but an error when strict. */
    public void doubted(String file, long line, String cause, String outcome) {
        if (strict) {
            throw new InputException(file, line, cause);
        }
        tolerated(file, line, cause + outcome);
    }

    /** A fault of a whole file, with what is done about it. It is an error when strict. */
    public void faulty(String file, String cause, String outcome) {
        if (strict) {
            throw new InputException(file, cause);
        }
        warn(InputException.printable(file + ": " + cause + outcome));
    }

    /** A file that ends early, at {@code line}. It gets a warning of its own, whatever else is damaged in it. */
    public void cutOff(String file, long line, String cause) {
        if (strict) {
            throw new InputException(file, line, cause);
        }
        warn(InputException.describe(file, line, cause) + AFTER_A_CUT);
    }

    /** Whether a warning is one of {@link #cutOff}. */
    public static boolean tellsOfACut(String warning) {
        return warning.endsWith(AFTER_A_CUT);
    }

    /** Puts warnings first that another thread may still be collecting; {@link #warnings} waits for them. */
    public synchronized void include(Supplier<List<String>> others) {
        included.add(others);
    }

    /** Moves what was collected so far into a new collector, for {@link #absorb}; null if there is nothing. */
    public synchronized @Nullable Diagnostics drain() {
        if (warnings.isEmpty()) {
            return null;
        }
        Diagnostics drained = new Diagnostics(strict);
        drained.warnings.putAll(warnings);
        warnings.clear();
        return drained;
    }

    /** Takes over the warnings of a collector that is not used again. */
    public synchronized void absorb(Diagnostics drained) {
        for (Map.Entry<Topic, Warning> entry : drained.warnings.entrySet()) {
            Warning known = warnings.putIfAbsent(entry.getKey(), entry.getValue());
            if (known != null) {
                known.lines.or(entry.getValue().lines);
                known.lastLine = Math.max(known.lastLine, entry.getValue().lastLine);
            }
        }
    }

    public List<String> warnings() {
        return Message.texts(messages());
    }

    /** The warnings, with the settings that they point at. */
    public synchronized List<Message> messages() {
        Map<String, Message> messages = new LinkedHashMap<>();
        for (Supplier<List<String>> others : included) {
            for (String text : others.get()) {
                messages.putIfAbsent(text, Message.of(text));
            }
        }
        for (Warning warning : warnings.values()) {
            Message message = Message.of(warning.first, warning.tally());
            messages.putIfAbsent(message.text(), message);
        }
        return List.copyOf(messages.values());
    }

    private synchronized void count(Topic topic, long line, String cause, boolean skipped) {
        Warning warning = warnings.get(topic);
        if (warning == null) {
            warning = new Warning(Message.of(InputException.describe(topic.file, line, cause)), skipped);
            warnings.put(topic, warning);
        }
        warning.lines.set((int) (line & Warning.LINE_MASK));
        warning.lastLine = Math.max(warning.lastLine, line);
    }

    /** A record's own equals and hashCode are linked at first use, which costs a cold run tens of milliseconds. */
    private record Topic(String file, String cause) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Topic topic && file.equals(topic.file) && cause.equals(topic.cause);
        }

        @Override
        public int hashCode() {
            return 31 * file.hashCode() + cause.hashCode();
        }
    }

    private static final class Warning {
        /** Bounds the set of lines at 8 MB. */
        private static final long LINE_MASK = (1 << 26) - 1;

        private final Message first;
        private final boolean skipped;
        private final BitSet lines = new BitSet();
        private long lastLine;

        Warning(Message first, boolean skipped) {
            this.first = first;
            this.skipped = skipped;
        }

        String tally() {
            int count = lines.cardinality();
            if (count < 2) {
                return skipped ? "; 1 damaged record skipped" : "";
            }
            return skipped
                    ? "; " + count + " damaged records skipped, the last at line " + lastLine
                    : " (" + count + " times, the last at line " + lastLine + ")";
        }
    }
}
