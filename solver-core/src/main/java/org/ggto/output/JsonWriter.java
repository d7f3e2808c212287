package org.ggto.output;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ggto.gnss.Constellation;
import org.ggto.gnss.GpsTime;
import org.jspecify.annotations.Nullable;

/**
 * JSON by RFC 8259, written as it comes. A method with a name writes a member of an object, and one without it an
 * element of an array. What is absent or not finite is written as null.
 */
public final class JsonWriter {
    private static final int SIGNIFICANT_DIGITS = 4;

    private final TextWriter out;
    private final boolean indented;

    /** The bracket that ends each open object and array, the innermost last. */
    private final StringBuilder open = new StringBuilder();

    private int openObjects;
    private boolean empty = true;
    private boolean named;
    private boolean newLine;

    private JsonWriter(TextWriter out, boolean indented) {
        this.out = out;
        this.indented = indented;
    }

    /** For programs: no blanks, and no "&lt;", so that no text can end the script element of a page that holds it. */
    public static JsonWriter compact(TextWriter out) {
        return new JsonWriter(out, false);
    }

    /** One object in UTF-8, and a line feed. An indented one is for people too: each member has a line of its own. */
    public static byte[] objectOf(boolean indented, Consumer<JsonWriter> members) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TextWriter text = new TextWriter(bytes)) {
            JsonWriter json = new JsonWriter(text, indented).object();
            members.accept(json);
            json.end();
        }
        return bytes.toByteArray();
    }

    public JsonWriter object() {
        value().character('{');
        openObjects++;
        return opened('}');
    }

    public JsonWriter object(String name) {
        return key(name).object();
    }

    /** Starts an object and returns true, or writes null in its place. */
    public boolean objectIf(String name, Optional<?> content) {
        if (content.isPresent()) {
            object(name);
        } else {
            text(name, null);
        }
        return content.isPresent();
    }

    public JsonWriter array() {
        value().character('[');
        return opened(']');
    }

    public JsonWriter array(String name) {
        return key(name).array();
    }

    /** Ends the innermost object or array. A line feed follows the outermost. */
    public JsonWriter end() {
        char bracket = open.charAt(open.length() - 1);
        open.setLength(open.length() - 1);
        openObjects -= bracket == '}' ? 1 : 0;
        space(bracket == '}' && !empty);
        out.character(bracket);
        empty = false;
        if (open.isEmpty()) {
            out.character('\n');
        }
        return this;
    }

    /** Puts what comes next on a new line. */
    public JsonWriter line() {
        newLine = true;
        return this;
    }

    /** Names the value that comes next. */
    public JsonWriter key(String name) {
        separate(true);
        quote(name);
        out.text(indented ? ": " : ":");
        named = true;
        return this;
    }

    /** Starts a value that the caller writes itself, as valid JSON. */
    public TextWriter value() {
        if (!named && !open.isEmpty()) {
            separate(false);
        }
        named = false;
        return out;
    }

    public JsonWriter text(@Nullable String value) {
        if (value == null) {
            return literal("null");
        }
        value();
        quote(value);
        return this;
    }

    public JsonWriter text(String name, @Nullable String value) {
        return key(name).text(value);
    }

    public JsonWriter texts(String name, List<?> values) {
        array(name);
        for (Object value : values) {
            text(value.toString());
        }
        return end();
    }

    /** A system, by its RINEX letter. */
    public JsonWriter system(String name, Constellation system) {
        return text(name, String.valueOf(system.letter()));
    }

    /** An object of whole numbers, texts or lists of texts, in the map's order. A system's key is its letter. */
    public JsonWriter members(String name, Map<?, ?> members) {
        object(name);
        for (Map.Entry<?, ?> member : members.entrySet()) {
            String key =
                    String.valueOf(member.getKey() instanceof Constellation system ? system.letter() : member.getKey());
            if (member.getValue() instanceof List<?> list) {
                texts(key, list);
            } else if (member.getValue() instanceof Long whole) {
                integer(key, whole);
            } else {
                text(key, (String) member.getValue());
            }
        }
        return end();
    }

    public JsonWriter flag(String name, boolean value) {
        return key(name).literal(String.valueOf(value));
    }

    public JsonWriter integer(long value) {
        value().integer(value, 0);
        return this;
    }

    public JsonWriter integer(String name, long value) {
        return key(name).integer(value);
    }

    public JsonWriter number(double value, int decimals) {
        return literal(Double.isFinite(value) ? TextWriter.format(value, decimals) : "null");
    }

    public JsonWriter number(String name, double value, int decimals) {
        return key(name).number(value, decimals);
    }

    /** With as many digits as it takes to read the same number back. */
    public JsonWriter exact(String name, double value) {
        return key(name).literal(Double.isFinite(value) ? Double.toString(value) : "null");
    }

    /** To the picosecond. */
    public JsonWriter nanoseconds(String name, double seconds) {
        return number(name, seconds * 1e9, 3);
    }

    /** To four significant digits. */
    public JsonWriter scientific(String name, double value) {
        int decimals = value == 0 ? 0 : SIGNIFICANT_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        double scaled = value * Math.pow(10, decimals);
        key(name);
        return literal(
                Double.isFinite(scaled)
                        ? BigDecimal.valueOf(Math.round(scaled), decimals).toString()
                        : "null");
    }

    /** ISO 8601 on the GPS time scale, to the millisecond. */
    public JsonWriter time(String name, GpsTime time) {
        return text(name, time.roundedTo(1_000_000).toString());
    }

    private JsonWriter literal(String json) {
        value().text(json);
        return this;
    }

    private JsonWriter opened(char closingBracket) {
        open.append(closingBracket);
        empty = true;
        return this;
    }

    private void separate(boolean member) {
        if (!empty) {
            out.character(',');
        }
        empty = false;
        space(member);
    }

    private void space(boolean ownLine) {
        if (newLine || (indented && ownLine)) {
            out.character('\n').text(indented ? "  ".repeat(openObjects) : "");
            newLine = false;
        } else if (indented) {
            out.character(' ');
        }
    }

    private void quote(String text) {
        out.character('"');
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '"' || next == '\\') {
                out.character('\\').character(next);
            } else if (next < ' ' || Character.isSurrogate(next) || (next == '<' && !indented)) {
                out.text("\\u").text(HexFormat.of().toHexDigits(next));
            } else if (next < 0x80) {
                out.character(next);
            } else {
                out.text(String.valueOf(next));
            }
        }
        out.character('"');
    }
}
