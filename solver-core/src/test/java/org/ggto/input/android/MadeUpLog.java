package org.ggto.input.android;

import java.util.List;
import org.ggto.input.Diagnostics;
import org.ggto.input.InputException;
import org.ggto.input.MemoryFile;
import org.ggto.input.rinex.Decoded;
import org.ggto.observation.ObservationSource;
import org.ggto.recording.FoundFile;

/** Logs typed out here. The phone's clock starts at the beginning of week 2300, and signals travel for 70 ms. */
final class MadeUpLog {
    static final String HEADER = "# Version: v3.0 Platform: 14 Manufacturer: Acme Model: One\n"
            + "# Raw,TimeNanos,FullBiasNanos,BiasNanos,HardwareClockDiscontinuityCount, Svid,TimeOffsetNanos,State,"
            + "ReceivedSvTimeNanos,ReceivedSvTimeUncertaintyNanos,Cn0DbHz,PseudorangeRateMetersPerSecond,"
            + "AccumulatedDeltaRangeState,AccumulatedDeltaRangeMeters,CarrierFrequencyHz,ConstellationType,CodeType\n";
    static final long SECOND = 1_000_000_000L;
    static final long BIAS = -2300L * 604_800 * SECOND;
    static final long TRAVEL = 70_000_001;
    static final double C = 299_792_458;
    static final double RANGE = TRAVEL * C / 1e9;

    /** A GPS L1 measurement with its time of week known and a valid phase, to be changed by a test. */
    static final class Line {
        long time;
        String bias = Long.toString(BIAS);
        int discontinuities;
        int svid = 5;
        double offset;
        int state = 16_399;
        long svTime;
        int phaseState = 25;
        double phase;
        String frequency = "1575420030";
        int system = 1;
        String code = "";

        Line(int second) {
            time = second * SECOND;
            svTime = time - TRAVEL;
            phase = 1000 + 500.0 * second;
        }

        @Override
        public String toString() {
            return "Raw," + time + "," + bias + ",0.0," + discontinuities + "," + svid + "," + offset + "," + state
                    + ","
                    + svTime + ",20,40.5,500.0," + phaseState + "," + phase + "," + frequency + "," + system + ","
                    + code
                    + "\n";
        }
    }

    private MadeUpLog() {}

    /** Three satellites at each second from 1. */
    static String steady(int epochs) {
        StringBuilder log = new StringBuilder(HEADER);
        for (int i = 0; i < 3 * epochs; i++) {
            Line line = new Line(1 + i / 3);
            line.svid = 1 + i % 3;
            log.append(line);
        }
        return log.toString();
    }

    static ObservationSource open(String text) {
        return FoundFile.classify(MemoryFile.of(text), true).observations().orElseThrow();
    }

    static String problem(String text) {
        return FoundFile.classify(MemoryFile.of(text), true)
                .problem()
                .map(InputException::getMessage)
                .orElseThrow();
    }

    static List<String> rows(String text) {
        ObservationSource log = open(text);
        return Decoded.of(log, log.types(), new Diagnostics(true)).rows();
    }

    static double value(String row, String type) {
        return Double.parseDouble(row.replaceAll(".* " + type + "=([-\\d.]+).*", "$1"));
    }
}
