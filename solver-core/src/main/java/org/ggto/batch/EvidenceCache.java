package org.ggto.batch;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ggto.Version;
import org.ggto.batch.plan.SurveyedFile;
import org.ggto.batch.storage.BatchFolder;
import org.ggto.output.OutputException;

/**
 * One entry of a batch's folder that keeps what was computed from the witnesses' files, so that a later
 * run need not read them again. It is a compressed line that says what it was computed from, and then JSON.
 */
final class EvidenceCache {
    private static final String FOLDER = ".evidence";
    private static final int FORMAT_VERSION = 2;
    private static final int MOST_BYTES = 64 << 20;

    /** A record's {@code is...} methods would be written in an order that varies, and older entries have them. */
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final BatchFolder output;
    private final String location;
    private final byte[] provenance;

    /** The entry holds only while the inputs keep their paths, sizes and times, the values stay, and ggto keeps its version. */
    EvidenceCache(BatchContext context, String name, List<SurveyedFile> inputs, Object... values) {
        output = context.output();
        location = context.storage().resolve(output.resolve(FOLDER), name + ".gz");
        List<Object> facts = List.of(
                FORMAT_VERSION,
                Version.current(),
                context.solver().strict(),
                inputs.stream().map(SurveyedFile::source).toList(),
                List.of(values));
        provenance = (facts + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** The entry, or else a fresh result. A failure is not kept, since its cause may pass while the files stay. */
    <T> T get(Class<T> type, Supplier<T> work, Predicate<T> succeeded) {
        return read(type).orElseGet(() -> {
            T result = work.get();
            if (succeeded.test(result)) {
                write(result);
            }
            return result;
        });
    }

    /** Empty if the entry is missing, out of date or damaged, which the compression's checksum reveals. */
    private <T> Optional<T> read(Class<T> type) {
        try (InputStream stored = output.storage().open(location);
                InputStream in = new GZIPInputStream(stored)) {
            return Arrays.equals(in.readNBytes(provenance.length), provenance)
                    ? Optional.ofNullable(MAPPER.readValue(in.readNBytes(MOST_BYTES), type))
                    : Optional.empty();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    private void write(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                out.write(provenance);
                out.write(MAPPER.writeValueAsBytes(value));
            }
            output.publish(location, bytes.toByteArray());
        } catch (IOException e) {
            throw new OutputException(location, e);
        }
    }
}
