package org.ggto.cli.broadcast;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ggto.batch.WarningSummary;
import org.ggto.cli.download.DownloadOptions;
import org.ggto.cli.option.LaboratoryOption;
import org.ggto.cli.option.OutputOption;
import org.ggto.cli.option.Quantities;
import org.ggto.cli.option.ReportOption;
import org.ggto.cli.option.SpanOptions;
import org.ggto.cli.option.UsageException;
import org.ggto.cli.report.BroadcastReport;
import org.ggto.cli.report.Page;
import org.ggto.cli.report.PageFile;
import org.ggto.cli.terminal.ExitCode;
import org.ggto.cli.terminal.Progress;
import org.ggto.cli.terminal.Terminal;
import org.ggto.gnss.GpsTime;
import org.ggto.grading.BroadcastGrades;
import org.ggto.grading.BroadcastInstant;
import org.ggto.input.InputException;
import org.ggto.input.InputFile;
import org.ggto.offset.AirLog;
import org.ggto.offset.BroadcastOffsets;
import org.ggto.offset.TimeBase;
import org.ggto.offset.TimePair;
import org.ggto.output.OutputFolder;
import org.ggto.recording.Broadcasts;
import org.ggto.recording.FileKind;
import org.ggto.reference.ReferenceFiles;
import org.ggto.reference.TrueOffset;
import org.ggto.reference.TrueOffsets;
import org.ggto.result.BroadcastFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "broadcast",
        description = "Grade the time offsets that satellites broadcast, against each other and the true ones.",
        footer = {
            "",
            "Examples:",
            "  ggto broadcast data/sample -o out/broadcast",
            "  ggto broadcast --download --from 2026-01-01 --to 2026-01-31 -o out/january",
            "  ggto broadcast BRDC*.rnx.gz COD*.SP3.gz GZ* EZ* -o out/graded",
            "  ggto broadcast receiver.ubx BRDC*.rnx.gz --at 2025-04-25T06:40:00 -o out/instant"
        })
@SuppressWarnings("NullAway.Init")
public final class BroadcastCommand implements Callable<Integer> {
    private static final int MOST_WARNINGS = 6;

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description =
                    "Navigation files, message logs, precise products (SP3), CGGTTS files, Circular T, or folders.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private SpanOptions span;

    @Mixin
    private DownloadOptions download;

    @Mixin
    private LaboratoryOption laboratories;

    @Mixin
    private OutputOption output;

    @Mixin
    private ReportOption report;

    @Option(
            names = "--systems",
            paramLabel = "LETTERS",
            description =
                    "Show only the offsets of these systems, such as E or EC; the CSV files keep all (default: all).")
    private @Nullable String systems;

    @Option(
            names = "--limit-ns",
            paramLabel = "NS",
            description = "Count the hours in which the broadcast is this close to the true offset (default: 5).")
    private double limit = 5;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "Evaluate every source at this GPS time, ISO 8601 or WEEK:SECONDS, into broadcast-at.csv.")
    private @Nullable GpsTime at;

    @Option(
            names = "--offset-source",
            paramLabel = "NAME[,NAME]",
            description = "With --at, evaluate only these sources, such as galileo or utc.")
    private @Nullable String offsetSource;

    @Option(
            names = "--strict",
            description = "Make a damaged record, a failed check, an implausible value or a cut-off file an error.")
    private boolean strict;

    @Spec
    private CommandSpec spec;

    private record Findings(
            Broadcasts files,
            BroadcastGrades grades,
            TrueOffsets truths,
            AirLog air,
            Optional<BroadcastInstant> instant,
            List<String> warnings) {
        List<TrueOffset> truths(Predicate<TimePair> shown) {
            return truths.all().stream()
                    .filter(offset -> shown.test(offset.statement().pair()))
                    .toList();
        }

        /** What the preferred source had on the air, for each shown offset that has no witness. */
        List<AirLog> unwitnessed(Predicate<TimePair> shown) {
            return air.preferred(shown.and(pair -> truths(pair::equals).isEmpty()));
        }

        List<String> evidence() {
            return FileKind.WITNESSES.stream()
                    .flatMap(kind -> files.files(kind).stream())
                    .map(InputFile::name)
                    .toList();
        }
    }

    @Override
    public Integer call() {
        if (offsetSource != null && at == null) {
            throw new UsageException("--offset-source chooses what --at evaluates; give --at too");
        }
        if (!(limit > 0 && limit < 1e9)) {
            throw new UsageException("--limit-ns: the limit must be above 0 and under a second");
        }
        Predicate<TimePair> shown = shown();
        DownloadOptions.Fetched fetched = download.toGrade(span);
        if (download.onlyLists()) {
            return ExitCode.OK;
        }
        paths.addAll(fetched.files());
        if (paths.isEmpty()) {
            throw download.wanted()
                    ? new InputException("nothing can be graded", "no file could be downloaded")
                    : new UsageException("name a FILE to grade, or give --download with --from and --to");
        }
        PrintWriter out = spec.commandLine().getOut();
        Findings found;
        Page page;
        try (Progress progress = Progress.start(out, "Reading")) {
            found = find(progress, shown);
            progress.stage("Writing", 0);
            BroadcastReport result = new BroadcastReport(
                    found.files.offsets(), found.grades.only(shown), found.truths(shown), found.unwitnessed(shown));
            page = found.instant.isPresent()
                    ? result.at(found.instant.get(), shown)
                    : result.overall(!found.evidence().isEmpty());
            write(result, found, fetched.warnings());
        }
        page.print(out);
        report.printPaths(output.folder());
        Terminal.warn(spec.commandLine().getErr(), BroadcastReport.shortened(found.warnings, MOST_WARNINGS));
        return ExitCode.OK;
    }

    private Findings find(Progress progress, Predicate<TimePair> shown) {
        Broadcasts files = Broadcasts.open(paths, strict, span.wholeDays());
        Optional<BroadcastInstant> instant = Optional.ofNullable(at).map(time -> evaluate(files.offsets(), time));
        progress.stage("Grading", 0);
        TrueOffsets truths = TrueOffsets.of(files, limit / 1e9, laboratories.vouched(), progress::update);
        if (files.files().isEmpty() && truths.all().isEmpty()) {
            throw new InputException(
                    "nothing can be graded",
                    String.join(
                            "; and ",
                            truths.warnings().stream().limit(MOST_WARNINGS).toList()));
        }
        Set<String> warnings = new LinkedHashSet<>(truths.warnings());
        warnings.addAll(files.warnings());
        AirLog air = AirLog.of(files.offsets(), files.span());
        if (instant.isPresent()) {
            warnings.addAll(instant.get().lapses());
        } else {
            air.preferred(shown.and(pair -> pair.reference() == TimeBase.GPS))
                    .forEach(log -> warnings.addAll(log.warnings()));
        }
        return new Findings(
                files,
                BroadcastGrades.of(files.offsets(), files.span()),
                truths,
                air,
                instant,
                WarningSummary.eachKindFirst(warnings));
    }

    private void write(BroadcastReport result, Findings found, List<String> ofDownload) {
        List<String> warnings =
                Stream.concat(ofDownload.stream(), found.warnings.stream()).toList();
        List<String> names = new ArrayList<>(BroadcastFiles.NAMES);
        names.addAll(ReferenceFiles.namesIn(output.folder(), !found.truths.all().isEmpty()));
        names.add(PageFile.NAME);
        BroadcastOffsets offsets = found.files.offsets();
        try (OutputFolder folder = OutputFolder.open(output.folder(), found.files.localFiles(), names)) {
            BroadcastFiles.write(folder, offsets, found.grades, found.air, found.instant, warnings);
            ReferenceFiles.write(found.truths, folder);
            if (report.wanted()) {
                List<String> inputs = Stream.concat(found.files.files().stream(), found.evidence().stream())
                        .toList();
                result.write(inputs, warnings, report.command(), report.into(folder));
            }
            folder.commit();
        }
    }

    /** GPS time is the usual reference, so it need not be named for another system's offset to be shown. */
    private Predicate<TimePair> shown() {
        if (systems == null) {
            return pair -> true;
        }
        List<TimeBase> named = Quantities.systems("--systems", systems).stream()
                .map(TimeBase::of)
                .toList();
        Predicate<TimeBase> usual = scale -> scale == TimeBase.GPS || scale.isUtc();
        return pair -> Stream.of(pair, pair.reversed())
                .anyMatch(either -> named.contains(either.system())
                        && (named.contains(either.reference()) || usual.test(either.reference())));
    }

    private BroadcastInstant evaluate(BroadcastOffsets offsets, GpsTime time) {
        if (offsetSource != null) {
            try {
                offsets.requireSources(offsetSource);
            } catch (IllegalArgumentException e) {
                throw new UsageException("--offset-source: " + e.getMessage());
            }
        }
        return BroadcastInstant.of(offsets, time, Optional.ofNullable(offsetSource));
    }
}
