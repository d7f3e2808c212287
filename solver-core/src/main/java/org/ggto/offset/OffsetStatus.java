package org.ggto.offset;

import java.util.Locale;

/** Whether a broadcast offset may be used. */
public enum OffsetStatus {
    /** It may be used within its validity. */
    USABLE,
    /** The provider, or the file's writer, says that there is no value. */
    NOT_AVAILABLE,
    /** The message names a system by a reserved number. */
    RESERVED,
    /** No satellite can have sent it like this, so the record is damaged. */
    IMPLAUSIBLE,
    /** Its reference time was already too far away when it was sent. */
    EXPIRED,
    /** It was transmitted, but is grossly wrong. It is graded, and never used for a fix. */
    FAULTY;

    /** The status in lower-case words. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** False where the fields of the message say "no value", and so are not numbers. */
    public boolean hasNumbers() {
        return this != NOT_AVAILABLE && this != RESERVED;
    }
}
