package org.ggto.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    @Test
    void jacksonReadsBackEveryCharacterInNamesAndValues() throws IOException {
        StringBuilder all = new StringBuilder("</script><!-- \uD83D\uDEF0 ");
        for (int code = 0; code <= Character.MAX_VALUE; code++) {
            all.append((char) code);
        }
        String name = all.substring(0, 400);

        String text = textOf(json -> json.text(name, all.toString()));

        assertThat(new ObjectMapper().readTree(text).get(name).textValue()).isEqualTo(all.toString());
        assertThat(text).doesNotContain("<");
    }

    @Test
    void whatIsNotFiniteIsNull() throws IOException {
        JsonNode read = new ObjectMapper()
                .readTree(textOf(json -> json.number("a", Double.NaN, 2)
                        .exact("b", Double.NEGATIVE_INFINITY)
                        .scientific("c", Double.NaN)
                        .scientific("d", Double.POSITIVE_INFINITY)));

        assertThat(read).hasSize(4).allMatch(JsonNode::isNull);
    }

    @Test
    void theIndentedFormHasTheLayoutOfEarlierSummaries() {
        byte[] bytes = JsonWriter.objectOf(true, json -> {
            json.texts("files", List.of("a", "b")).texts("none", List.of());
            json.object("empty").end().array("steps");
            json.object().nanoseconds("size_ns", -2.5e-9).end();
            json.object().scientific("allan", 1.23456e-13).end();
            json.end();
        });

        assertThat(new String(bytes, StandardCharsets.UTF_8)).isEqualTo("""
                {
                  "files": [ "a", "b" ],
                  "none": [ ],
                  "empty": { },
                  "steps": [ {
                    "size_ns": -2.500
                  }, {
                    "allan": 1.235E-13
                  } ]
                }
                """);
    }

    private static String textOf(Consumer<JsonWriter> members) {
        return new String(JsonWriter.objectOf(false, members), StandardCharsets.UTF_8);
    }
}
