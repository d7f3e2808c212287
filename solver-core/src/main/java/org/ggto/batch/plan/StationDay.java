package org.ggto.batch.plan;

import static org.ggto.gnss.TimeUnits.NANOS_PER_DAY;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ggto.batch.storage.ArchiveFile;
import org.ggto.batch.storage.BatchFolder;

/**
 * One receiver's day, with the navigation data that may serve it.
 *
 * @param navigation the navigation data of this day and of each of the next, for a recording that runs into them
 * @param before the navigation data of the day before
 * @param borrowed short navigation files of the neighbouring days that serve this station's hours
 */
public record StationDay(
        Station station,
        LocalDate day,
        List<List<SurveyedFile>> navigation,
        List<SurveyedFile> before,
        List<SurveyedFile> borrowed)
        implements Planner.Row, Serializable {
    /** How many days past its first a recording can get navigation data for. */
    public static final int MOST_LATER_DAYS = 7;

    /** Of its results, within the batch's. */
    public String folder() {
        return BatchFolder.STATIONS + "/" + station.folder() + "/" + day;
    }

    public List<ArchiveFile> observationFiles() {
        return station.files().stream().map(SurveyedFile::source).toList();
    }

    /** The first epoch. */
    public long start() {
        return station.files().stream().mapToLong(SurveyedFile::start).min().orElseThrow();
    }

    /** The last epoch, as far as the files say. A header may state too early an end, or none. */
    public long statedEnd() {
        return station.files().stream().mapToLong(SurveyedFile::end).max().orElseThrow();
    }

    /** The end to plan with: the stated one, but no earlier than midnight. */
    public long presumedEnd() {
        return Math.max(statedEnd(), SurveyedFile.startOf(day.plusDays(1)) - 1);
    }

    /** How many days past its first a recording with this end runs. */
    public int laterDays(long end) {
        long later = Math.floorDiv(end - SurveyedFile.MIDNIGHT_SLACK - SurveyedFile.startOf(day), NANOS_PER_DAY);
        return (int) Math.max(0, Math.min(MOST_LATER_DAYS, later));
    }

    /** The navigation data for so many later days, in the sets that other station-days share. */
    public List<List<SurveyedFile>> navigationSets(int laterDays) {
        return Stream.concat(navigation.stream().limit(laterDays + 1L), Stream.of(borrowed))
                .filter(set -> !set.isEmpty())
                .toList();
    }

    /** The data of the days before and after. A day's morning or evening upload is in one of them. */
    public List<List<SurveyedFile>> neighbours(int laterDays) {
        return List.of(before, navigation.get(laterDays + 1));
    }

    public List<ArchiveFile> navigationFiles(int laterDays, boolean withNeighbours) {
        return Stream.concat(
                        navigationSets(laterDays).stream(),
                        neighbours(laterDays).stream().filter(set -> withNeighbours))
                .flatMap(List::stream)
                .map(SurveyedFile::source)
                .distinct()
                .toList();
    }
}
