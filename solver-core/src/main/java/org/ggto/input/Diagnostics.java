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

    /** By file and cause, in order of arrival. A record as the key would cost a cold run tens of milliseconds to link. */
    private final Map<List<String>, Warning> warnings = new LinkedHashMap<>();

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

    /** A warning about a whole file, whose name or text may hold anything. */
    public void warn(String file, String cause) {
        warn(InputException.printable(file + ": " + cause));
    }

    public synchronized void warn(Message message) {
        warnings.putIfAbsent(List.of("", message.text()), new Warning(message, false));
    }

    /**
     * A record that is skipped. Those of one file make one warning, with their count and the first one's line. A line
     * counts once, however often the file is read.
     */
    public void damaged(String file, long line, String cause) {
        if (strict) {
            throw new InputException(file, line, cause);
        }
        count(List.of(file, ""), line, cause, true);
    }

    /** Something irregular that is no error even when strict. Those of one file and cause make one warning. */
    public void tolerated(String file, long line, String cause) {
        count(List.of(file, cause), line, cause, false);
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
        warn(file, cause + outcome);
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
        for (Map.Entry<List<String>, Warning> entry : drained.warnings.entrySet()) {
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

    private synchronized void count(List<String> topic, long line, String cause, boolean skipped) {
        Warning warning = warnings.get(topic);
        if (warning == null) {
            warning = new Warning(Message.of(InputException.describe(topic.get(0), line, cause)), skipped);
            warnings.put(topic, warning);
        }
        warning.lines.set((int) (line & Warning.LINE_MASK));
        warning.lastLine = Math.max(warning.lastLine, line);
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
