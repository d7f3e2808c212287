package org.ggto;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.ggto.aiding.Aiding;
import org.ggto.base.BaseStation;
import org.ggto.calibration.Calibration;
import org.ggto.estimation.EstimatorSettings;
import org.ggto.estimation.StandardLoss;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.Ecef;
import org.ggto.gnss.Internal;
import org.ggto.gnss.Satellite;
import org.ggto.measurement.Codes;
import org.ggto.measurement.MeasurementSettings;
import org.ggto.measurement.PreferredSignals;
import org.ggto.output.EnumNames;
import org.ggto.output.TextWriter;
import org.ggto.sky.SkyMask;
import org.ggto.sky.Skyline;
import org.ggto.sky.Street;

/** All that a {@link Solver} was told. The limit is in seconds. */
@Internal
public record SolverSettings(
        MeasurementSettings measurement,
        EstimatorSettings estimation,
        Optional<String> offsetSource,
        Optional<Calibration> calibration,
        Optional<PreferredSignals> usualSignals,
        Optional<BaseStation> base,
        double limit,
        Optional<Aiding> aiding) {
    private static final String NONE = "none";
    private static final int SKY_SAMPLES = 3600;

    /** Refuses two sources of the receiver's biases. */
    public SolverSettings {
        if (calibration.isPresent() && base.isPresent() && base.get().isCalibrated()) {
            throw new IllegalArgumentException("a calibration and a calibrated base exclude each other");
        }
    }

    Map<String, String> describe() {
        StringBuilder letters = new StringBuilder();
        for (Constellation system : measurement.systems()) {
            letters.append(system.letter());
        }
        Map<String, String> text = new LinkedHashMap<>();
        text.put("estimator", EnumNames.inFlags(estimation.estimator()));
        text.put("offset", EnumNames.inFlags(estimation.offsets()));
        text.put("offset-source", offsetSource.orElse("auto"));
        text.put("systems", letters.toString());
        text.put("signals", EnumNames.inFlags(measurement.signals()));
        text.put("ionosphere", EnumNames.inFlags(measurement.ionosphere()));
        text.put("smoothing", String.valueOf(measurement.smoothing()));
        text.put("elevation-mask", number(Math.toDegrees(measurement.elevationMask())));
        text.put(
                "sky-mask",
                measurement.skyMask().isPresent()
                        ? checksum(measurement.skyMask().get())
                        : NONE);
        text.put(
                "from",
                measurement.from().isPresent() ? measurement.from().get().toString() : NONE);
        text.put("to", measurement.to().isPresent() ? measurement.to().get().toString() : NONE);
        text.put("motion", EnumNames.inFlags(estimation.motion()));
        text.put(
                "position",
                estimation.position().isPresent()
                        ? coordinates(estimation.position().get())
                        : NONE);
        text.put("loss", estimation.loss() instanceof StandardLoss standard ? EnumNames.inFlags(standard) : "custom");
        text.put("weights", measurement.weights().isPresent() ? "custom" : "standard");
        text.put("calibration", calibration.isPresent() ? checksum(calibration.get()) : NONE);
        text.put("limit-ns", number(limit * 1e9));
        text.put("codes", measurement.codes().isEmpty() ? "auto" : Codes.describe(measurement.codes()));
        StringJoiner excluded = new StringJoiner(",").setEmptyValue(NONE);
        for (Satellite satellite : measurement.excluded()) {
            excluded.add(satellite.toString());
        }
        text.put("exclude", excluded.toString());
        text.put("cn0-mask", measurement.cn0Mask() > 0 ? number(measurement.cn0Mask()) : NONE);
        aiding.ifPresent(table -> text.put("aiding", table.file().toString()));
        if (base.isPresent()) {
            text.put("base", String.join(",", base.get().observationFiles()));
            text.put(
                    "base-position",
                    base.get().givenPosition().map(SolverSettings::coordinates).orElse("header"));
            text.put(
                    "base-calibration",
                    base.get().calibration().map(SolverSettings::checksum).orElse(NONE));
        }
        if (!estimation.extensions().factors().isEmpty()) {
            text.put("factors", "custom");
        }
        if (estimation.extensions().weigher().isPresent()) {
            text.put("weigher", "custom");
        }
        return Collections.unmodifiableMap(text);
    }

    private static String coordinates(Ecef position) {
        return number(position.x()) + "," + number(position.y()) + "," + number(position.z());
    }

    private static String number(double value) {
        return TextWriter.brief(value, 6);
    }

    private static String checksum(SkyMask mask) {
        ByteBuffer skyline = ByteBuffer.allocate(SKY_SAMPLES * Long.BYTES);
        for (int step = 0; step < SKY_SAMPLES; step++) {
            skyline.putLong(Math.round(mask.elevationAt(2 * Math.PI * step / SKY_SAMPLES) * 1e7));
        }
        return (mask instanceof Street || mask instanceof Skyline ? mask + ", " : "") + checksum(skyline.array());
    }

    private static String checksum(Calibration calibration) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        calibration.write(file);
        return checksum(file.toByteArray());
    }

    private static String checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return "crc32:" + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
