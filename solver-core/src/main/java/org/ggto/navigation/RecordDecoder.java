package org.ggto.navigation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.ggto.gnss.Satellite;
import org.ggto.model.atmosphere.IonosphereCoefficients;
import org.ggto.model.orbit.Ephemeris;
import org.ggto.model.orbit.NavigationMessage;
import org.ggto.offset.BroadcastOffsets;

/** Hands each record of a navigation file to the decoder of its kind, and gathers the results. */
final class RecordDecoder {
    private static final Set<String> USED_MESSAGES = Set.of("LNAV", "INAV", "FNAV", "D1", "D2", "FDMA");
    private static final Set<String> OTHER_MESSAGES =
            Set.of("CNAV", "CNV1", "CNV2", "CNV3", "SBAS", "L1NV", "L1OC", "L3OC");

    /** A later version may define messages that are unknown here. */
    private static final double NEWEST_KNOWN_VERSION = 4.02;

    final FileEphemerides ephemerides;
    final List<IonosphereCoefficients> ionosphere = new ArrayList<>();
    final List<BroadcastOffsets> offsets = new ArrayList<>();

    private final RecordFields record;
    private final boolean offsetsOnly;
    private long[] epochs = new long[1024];
    private int epochCount;
    private int firstEpoch;
    private int unused;

    /** {@code record} holds the lines of each record in turn. */
    RecordDecoder(String file, RecordFields record, boolean offsetsOnly) {
        ephemerides = new FileEphemerides(file, List.of());
        this.record = record;
        this.offsetsOnly = offsetsOnly;
    }

    NavigationSummary summary(String name, double version) {
        return new NavigationSummary(name, version, ephemerides.counts(), unused, EpochSpan.of(epochs, epochCount));
    }

    /** Dates what a header holds by the records that followed it. */
    void endSection(NavigationHeader header) {
        Optional<EpochSpan> span =
                EpochSpan.of(Arrays.copyOfRange(epochs, firstEpoch, epochCount), epochCount - firstEpoch);
        ionosphere.addAll(header.ionosphere.build(span));
        offsets.add(
                span.isPresent()
                        ? header.offsets.build(span.get().first(), span.get().last())
                        : header.offsets.build());
        firstEpoch = epochCount;
    }

    /** A RINEX 4 record, of the kind that its first line announces. */
    void readAnnounced(NavigationHeader header, String announcement, long announcementLine) throws DamagedRecord {
        if (announcement.isEmpty()) {
            throw record.damage(0, "a RINEX 4 record must start with a '>' line");
        }
        if (record.count() == 0 || announcement.length() < 11) {
            throw new DamagedRecord(announcementLine, "the record is cut short", true);
        }
        String type = announcement.substring(10).strip();
        Optional<Constellation> system = Constellation.ofLetter(announcement.charAt(6));
        record.indent(4);
        switch (announcement.substring(2, 5)) {
            case "EPH" -> {
                if (USED_MESSAGES.contains(type)
                        || (system.isPresent() && CnavRecord.message(system.get(), type) != null)) {
                    readEphemeris(header, type);
                } else if (OTHER_MESSAGES.contains(type) || header.version > NEWEST_KNOWN_VERSION) {
                    unused++;
                } else {
                    throw new DamagedRecord(announcementLine, "the message type is none that RINEX 4 defines");
                }
            }
            case "STO" -> {
                List<String> text = new ArrayList<>(List.of(announcement));
                for (int row = 0; row < record.count(); row++) {
                    text.add(record.text(row));
                }
                header.offsets.record(text, announcementLine);
            }
            case "ION" -> {
                if (system.isPresent() && !offsetsOnly) {
                    header.ionosphere.record(system.get(), type, record);
                }
            }
            case "EOP" -> unused++;
            default -> throw new DamagedRecord(announcementLine, "the record type is not EPH, STO, ION or EOP");
        }
    }

    /** {@code type} is the message that RINEX 4 names, and empty before that version. */
    void readEphemeris(NavigationHeader header, String type) throws DamagedRecord {
        char first = record.firstRow(0);
        char letter = first >= 'A' ? first : header.system;
        record.indent(first >= 'A' || header.version >= 3 ? 4 : 3);
        if (letter == 'S' || letter == 'I') {
            unused++;
            return;
        }
        Optional<Constellation> system = Constellation.ofLetter(letter);
        int number = record.satelliteNumber();
        if (system.isEmpty() || number < 1 || number > Satellite.MAX_NUMBER) {
            throw record.damage(0, "the line does not start with a satellite");
        }
        Satellite satellite = Satellite.of(system.get(), number);
        boolean glonass = system.get() == Constellation.GLONASS;
        if (offsetsOnly) {
            noteEpoch(GpsTime.ofCalendar(record.epoch()));
            return;
        }
        NavigationMessage cnav = CnavRecord.message(system.get(), type);
        int rows = glonass ? GlonassRecord.ROWS : cnav == null ? KeplerRecord.ROWS : CnavRecord.rows(cnav);
        long orphanLine = fitRows(satellite, rows, glonass ? 1 : 0);
        Ephemeris ephemeris = glonass
                ? GlonassRecord.decode(satellite, header.fromUtc(record.epoch()), record)
                : KeplerRecord.decode(satellite, type, record);
        ephemerides.add(ephemeris, record.lineNumber(0));
        noteEpoch(ephemeris.reference());
        if (orphanLine > 0) {
            throw new DamagedRecord(orphanLine, "a record has lost its first line");
        }
    }

    /** Checks the number of lines; returns where a following record without a first line starts, or zero. */
    private long fitRows(Satellite satellite, int rows, int optionalRows) throws DamagedRecord {
        int count = record.count();
        if (count >= 2 * rows - 1) {
            int own = Math.min(rows + optionalRows, (count + 1) / 2);
            record.keepRows(own);
            return record.lineNumber(own);
        }
        // The last line of a Keplerian record holds nothing that is needed, and so may be blank.
        boolean endsBlank = rows >= KeplerRecord.ROWS && count == rows - 1 && record.endsInBlankLine();
        if ((count < rows && !endsBlank) || count > rows + optionalRows) {
            String reason = "the record of " + satellite + " has " + count + " lines, not " + rows;
            throw new DamagedRecord(record.lineNumber(0), reason, count < rows);
        }
        return 0;
    }

    private void noteEpoch(GpsTime epoch) {
        if (epochCount == epochs.length) {
            epochs = Arrays.copyOf(epochs, 2 * epochCount);
        }
        epochs[epochCount++] = epoch.nanoseconds();
    }
}
