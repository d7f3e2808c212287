package org.ggto.offset;

import java.util.ArrayList;
import java.util.List;
import org.ggto.gnss.GpsTime;

/** When Galileo had taken its GGTO back, by sending "not available". Other systems just leave fields empty. */
final class Withdrawals {
    /** A notice, and the time in which it is known to have stood. */
    private record Notice(BroadcastOffset offset, FilePeriod stood) {}

    private final List<Notice> notices = new ArrayList<>();

    /** Takes all offsets of a track. */
    Withdrawals(List<BroadcastOffset> offsets, AirTimes times) {
        for (BroadcastOffset offset : offsets) {
            if (isNotice(offset)) {
                GpsTime until = times.of(offset).to();
                for (BroadcastOffset value : offsets) {
                    until = FilePeriod.earlier(until, resumption(value, offset, until));
                }
                notices.add(new Notice(offset, new FilePeriod(offset.firstSent(), until)));
            }
        }
    }

    /** A header's zeros or "unknown" are only its writer's blank. */
    static boolean isNotice(BroadcastOffset offset) {
        return offset.transmission().provider() == TimeBase.GALILEO
                && offset.status() == OffsetStatus.NOT_AVAILABLE
                && (offset.transmission().timed() || offset.polynomial().a1() != 0);
    }

    /** When a value was first sent after a notice, which may be the value that the notice took back. */
    private static GpsTime resumption(BroadcastOffset value, BroadcastOffset notice, GpsTime never) {
        GpsTime end = notice.lastSent();
        if (!value.wasSent()
                || !value.transmission().timed()
                || value.lastSent().compareTo(end) <= 0) {
            return never;
        } else if (value.firstSent().compareTo(end) > 0) {
            return value.firstSent();
        }
        return value.transmission().form().isRecord() ? value.lastSent() : end.plusSeconds(1);
    }

    List<FilePeriod> periods() {
        return notices.stream().map(Notice::stood).toList();
    }

    boolean standAt(GpsTime time) {
        for (int i = 0; i < notices.size(); i++) {
            if (notices.get(i).stood.contains(time)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a notice with a time of transmission has ended a value. A header does not say when in its day it held. */
    boolean end(BroadcastOffset value, GpsTime time) {
        for (int i = 0; i < notices.size(); i++) {
            BroadcastOffset notice = notices.get(i).offset;
            if (notice.transmission().timed() && notice.firstSent().compareTo(time) <= 0) {
                boolean timed = value.transmission().timed();
                // A log's notices of one day count as one, so a value may have been sent between them.
                boolean between = timed
                        && value.firstSent().compareTo(notice.firstSent()) > 0
                        && value.firstSent().compareTo(time) <= 0
                        && time.compareTo(value.lastSent()) <= 0;
                boolean older = notice.lastSent().compareTo(timed ? value.lastSent() : value.uploaded()) > 0;
                if (!between && (older || notices.get(i).stood.contains(time))) {
                    return true;
                }
            }
        }
        return false;
    }
}
