package org.ggto;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version of this library. */
public final class Version {
    private static final String CURRENT = read();

    private Version() {}

    /** The version, such as {@code 0.2.0}. */
    public static String current() {
        return CURRENT;
    }

    private static String read() {
        // The module looks in its own class path, where the class would first search all of Java's modules.
        try (InputStream in = Version.class.getModule().getResourceAsStream("org/ggto/version.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "unknown");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
