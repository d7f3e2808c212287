package org.ggto.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Internal;
import org.ggto.input.Message;

/** What a run without an end has to tell its user. It neither repeats itself at each epoch nor grows. */
@Internal
public final class Notes {
    /** Seconds before a topic comes up for the second time. The pause then grows fourfold each time. */
    private static final double FIRST_PAUSE = 15;

    private static final int MOST_KEPT = 200;

    private record Told(GpsTime time, double pause) {}

    private final Deque<Message> untaken = new ArrayDeque<>();
    private final Map<String, Told> topics = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private GpsTime now = new GpsTime(0);

    void moveTo(GpsTime time) {
        now = time;
    }

    public void tell(Message message) {
        if (untaken.size() == MOST_KEPT) {
            untaken.removeFirst();
        }
        untaken.addLast(message);
    }

    /** Tells of something that lasts or recurs, ever more seldom. */
    public void remind(String topic, Supplier<Message> message) {
        Told told = topics.get(topic);
        if (told == null || Math.abs(now.secondsSince(told.time)) >= told.pause) {
            topics.put(topic, new Told(now, told == null ? FIRST_PAUSE : 4 * told.pause));
            tell(message.get());
        }
    }

    /** Tells of something once. */
    public void warn(Message message) {
        if (warned.add(message.text())) {
            tell(Message.of("warning: ", message));
        }
    }

    /** What has been told since the last call. */
    public List<Message> take() {
        List<Message> taken = List.copyOf(untaken);
        untaken.clear();
        return taken;
    }
}
