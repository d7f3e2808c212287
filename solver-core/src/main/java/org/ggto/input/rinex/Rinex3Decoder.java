package org.ggto.input.rinex;

import java.util.List;
import java.util.Map;
import org.ggto.gnss.Constellation;
import org.ggto.input.LineReader;
import org.ggto.observation.Epoch;

/** RINEX 3 and 4 records: an epoch line that starts with {@code >}, then a line a satellite. */
final class Rinex3Decoder extends Decoder {
    Rinex3Decoder(LineReader lines, ObservationHeader header, Map<Constellation, List<String>> wanted) {
        super(lines, header, wanted);
    }

    @Override
    boolean next(Epoch into) {
        while (seekEpoch(NO_EPOCH_LINE)) {
            if (epochLine.time < from) {
                passOverSatellites();
            } else if (readSatellites(into)) {
                return true;
            }
        }
        return false;
    }

    private void passOverSatellites() {
        skipQuietly();
        while (nextLine()) {
            if (lines.end() - lines.start() < IDENTIFIER_WIDTH || identifier(lines.bytes(), lines.start()) < 0) {
                lines.pushBack();
                return;
            }
        }
    }

    private boolean startsEpoch() {
        return lines.bytes()[lines.start()] == '>';
    }

    @Override
    boolean parseEpochLine() {
        return startsEpoch()
                && (epochLine.parse(lines.bytes(), lines.start(), lines.end())
                        || (lines.terminated() && epochLine.parseLoosely(lines.text())));
    }

    /** Reads to the next epoch line, whatever the count says. False if the file ends first. */
    private boolean readSatellites(Epoch into) {
        begin(into);
        int announced = epochLine.count;
        int found = 0;
        int announcedRows = 0;
        boolean more;
        while ((more = nextLine()) && !startsEpoch()) {
            int identifier =
                    lines.end() - lines.start() < IDENTIFIER_WIDTH ? -1 : identifier(lines.bytes(), lines.start());
            if (identifier < 0 && isBlankLine()) {
                continue;
            } else if (!lines.terminated()
                    && found < announced
                    && (identifier < 0 || endsInsideValue(IDENTIFIER_WIDTH))) {
                cutOff();
                return false;
            } else if (identifier < 0 && (found >= announced || HeaderLine.of(lines.text()) != null)) {
                break;
            }
            boolean repeated = identifier >= 0 && isRepeated(identifier);
            if (repeated && found >= announced) {
                // The next epoch has lost its first line, and all beyond the count belongs to it.
                into.truncate(announcedRows);
                found = announced;
                break;
            }
            readSatellite(into, identifier, repeated);
            requireFewerThanLimit(++found);
            announcedRows = found == announced ? into.size() : announcedRows;
        }
        if (more) {
            lines.pushBack();
        } else if (found < announced) {
            cutOff();
            return false;
        }
        if (found != announced) {
            wrongCount();
        }
        return true;
    }

    private void readSatellite(Epoch into, int identifier, boolean repeated) {
        if (identifier < 0 || repeated) {
            lines.damaged(repeated ? "a satellite appears twice in an epoch" : "a satellite's record is expected");
            return;
        }
        ColumnPlan plan = planOf(identifier);
        if (plan != null
                && !addRow(into, plan, identifier, lines.bytes(), lines.start() + IDENTIFIER_WIDTH, lines.end())) {
            lines.damaged(NOT_A_NUMBER);
        }
    }
}
