package org.ggto.batch.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.gnss.GpsTime;
import org.ggto.navigation.EpochSpan;

/**
 * What the survey made of one file.
 *
 * @param start for observations the first epoch, else the first record, as {@link GpsTime#nanoseconds()}
 * @param middle the median record of navigation data
 * @param end the last record, or the last epoch as the header states it; the start, where it states none
 * @param remark why the file is of no use
 * @param ownNavigation whether observations come with the navigation messages, as in a receiver's log
 * @param position the header's, to the centimetre, for telling receivers apart
 */
public record SurveyedFile(
        ArchiveFile source,
        Kind kind,
        long start,
        long middle,
        long end,
        String marker,
        String type,
        String serial,
        String position,
        String remark,
        boolean ownNavigation)
        implements Serializable {

    /** A day's file may begin this much early: by the leap seconds, if the receiver keeps UTC, or by its clock. */
    static final long MIDNIGHT_SLACK = 60_000_000_000L;

    /** A remark may quote a file's line; the catalogue's encoding takes 64 kB. */
    private static final int LONGEST_REMARK = 8192;

    public enum Kind {
        OBSERVATIONS,
        NAVIGATION,
        /** A navigation file with time offsets but no ephemeris, such as a header alone. */
        OFFSETS,
        MESSAGE_LOG,
        /** Precise orbits and clocks. */
        PRODUCT,
        CGGTTS,
        CIRCULAR_T,
        /** Meant as observations, by its first line or its name, but unreadable. */
        BAD_OBSERVATIONS,
        /** Meant as navigation data, or an archive or a folder, but unreadable. */
        UNREADABLE,
        FOREIGN
    }

    /** A file of no use, or a witness's, whose days are found when it is read. */
    static SurveyedFile undated(ArchiveFile source, Kind kind, String remark) {
        return new SurveyedFile(
                source,
                kind,
                0,
                0,
                0,
                "",
                "",
                "",
                "",
                remark.substring(0, Math.min(remark.length(), LONGEST_REMARK)),
                false);
    }

    static SurveyedFile broadcast(ArchiveFile source, Kind kind, GpsTime first, GpsTime middle, GpsTime last) {
        return new SurveyedFile(
                source, kind, first.nanoseconds(), middle.nanoseconds(), last.nanoseconds(), "", "", "", "", "", false);
    }

    /** When the records of navigation data are dated. */
    public EpochSpan records() {
        return new EpochSpan(new GpsTime(start), new GpsTime(middle), new GpsTime(end));
    }

    static LocalDate dayOf(long time) {
        return new GpsTime(time).day();
    }

    static long startOf(LocalDate day) {
        return GpsTime.ofDay(day).nanoseconds();
    }

    static SurveyedFile read(DataInput in) throws IOException {
        return new SurveyedFile(
                new ArchiveFile(in.readUTF(), in.readUTF(), in.readLong(), in.readLong()),
                Kind.values()[in.readByte()],
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readUTF(),
                in.readBoolean());
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(source.location());
        out.writeUTF(source.name());
        out.writeLong(source.size());
        out.writeLong(source.modified());
        out.writeByte(kind.ordinal());
        out.writeLong(start);
        out.writeLong(middle);
        out.writeLong(end);
        for (String text : List.of(marker, type, serial, position, remark)) {
            out.writeUTF(text);
        }
        out.writeBoolean(ownNavigation);
    }
}
