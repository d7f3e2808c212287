package org.ggto.result;

import java.util.function.Consumer;
import org.ggto.fix.Residual;
import org.ggto.fix.Verdict;
import org.ggto.gnss.Satellite;
import org.ggto.output.CsvWriter;
import org.ggto.output.EnumNames;
import org.ggto.output.OutputSink;

/** {@code residuals.csv}: a row for each measurement, written as it comes so that none is kept. */
final class ResidualsFile implements Consumer<Residual>, AutoCloseable {
    static final String NAME = "residuals.csv";

    private static final String COLUMNS = "gps_week,gps_seconds,satellite,measurement,azimuth_deg,elevation_deg,"
            + "cn0_dbhz,residual,sigma,unit,weight,verdict,reason,signal";

    private final CsvWriter csv;
    private final String[] kinds = EnumNames.inFiles(Residual.Kind.values());
    private final String[] verdicts = EnumNames.inFiles(Verdict.values());
    private final String[] satellites = new String[Satellite.COUNT];

    ResidualsFile(OutputSink sink) {
        csv = CsvWriter.withColumns(sink, NAME, COLUMNS);
        for (int index = 0; index < satellites.length; index++) {
            satellites[index] = Satellite.ofIndex(index).toString();
        }
    }

    @Override
    public void accept(Residual residual) {
        csv.time(residual.time()).text(satellites[residual.satellite().index()]);
        csv.text(kinds[residual.kind().ordinal()]);
        csv.number(Math.toDegrees(residual.azimuth().orElse(Double.NaN)), 2);
        csv.number(Math.toDegrees(residual.elevation().orElse(Double.NaN)), 2);
        csv.number(residual.cn0(), 2).number(residual.residual(), 4).number(residual.sigma(), 4);
        csv.text(unitOf(residual.kind())).number(residual.weight(), 4);
        String verdict = verdicts[residual.verdict().ordinal()];
        boolean rejected = residual.verdict().rejected();
        csv.text(rejected ? "rejected" : verdict).text(rejected ? verdict : "");
        csv.text(residual.signal()).endRow();
    }

    static String unitOf(Residual.Kind kind) {
        return kind == Residual.Kind.DOPPLER ? "m/s" : "m";
    }

    @Override
    public void close() {
        csv.close();
    }
}
