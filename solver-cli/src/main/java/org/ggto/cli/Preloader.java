package org.ggto.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import org.ggto.Version;
import picocli.CommandLine.Mixin;

/**
 * Does on a second core what the first would otherwise stop for, while picocli sets itself up. No result depends on it.
 * It leaves the classes that it loads uninitialized, since two threads that initialize them can wait for each other for ever.
 */
final class Preloader extends Thread {
    /** Names a file in which the launcher has listed the classes that the command will load. */
    private static final String CLASS_LIST = "ggto.classes";

    private final Class<?> command;

    Preloader(Class<?> command) {
        super("ggto-preloader");
        this.command = command;
        setDaemon(true);
    }

    @Override
    public void run() {
        readAnnotations(command);
        String list = System.getProperty(CLASS_LIST);
        if (list != null) {
            load(list);
            // The first resource that is read opens the jars.
            Version.current();
        }
    }

    /** Java keeps what it has read. Making the first annotation of each kind is a third of picocli's time. */
    private static void readAnnotations(Class<?> options) {
        for (Field field : options.getDeclaredFields()) {
            if (field.isAnnotationPresent(Mixin.class)) {
                readAnnotations(field.getType());
            }
        }
    }

    private static void load(String list) {
        try (FileInputStream in = new FileInputStream(list)) {
            for (String name : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", 0)) {
                Class.forName(name, false, Preloader.class.getClassLoader());
            }
        } catch (IOException | ClassNotFoundException | LinkageError outdated) {
            // The command loads the rest when it needs them.
        }
    }
}
