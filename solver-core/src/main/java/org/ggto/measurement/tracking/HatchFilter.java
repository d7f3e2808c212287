package org.ggto.measurement.tracking;

import java.util.List;

/** Smooths each pseudorange with its carrier between cycle slips (Hatch, 1982). */
final class HatchFilter {
    /** Seconds. On one frequency the ionosphere drives code and carrier apart; RTCA DO-229 settles on this. */
    private static final double SINGLE_WINDOW = 100;

    /** Seconds. The combination does not diverge, so it can average over many multipath cycles. */
    private static final double DUAL_WINDOW = 3600;

    /** Metres between a code and its prediction, on one frequency, that noise does not explain. */
    static final double CODE_GATE = 5;

    private final boolean smoothing;

    HatchFilter(boolean smoothing) {
        this.smoothing = smoothing;
    }

    /** {@code codeStep} is the step in metres that all codes took and the phases did not. */
    void update(List<Channel> channels, double interval, double codeStep) {
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            double window = !smoothing ? 0 : channel.signal.isIonosphereFree() ? DUAL_WINDOW : SINGLE_WINDOW;
            double predicted = channel.smoothedCode + channel.phaseChange() + codeStep;
            if (channel.continuous
                    && interval < window
                    && Math.abs(channel.code - predicted) < CODE_GATE * Math.sqrt(channel.amplification)) {
                channel.smoothedSeconds = Math.min(window - interval, channel.smoothedSeconds + interval);
                channel.smoothedCode =
                        predicted + (channel.code - predicted) * interval / (channel.smoothedSeconds + interval);
            } else {
                channel.smoothedSeconds = 0;
                channel.smoothedCode = channel.code;
            }
        }
    }
}
