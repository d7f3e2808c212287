package org.ggto.cli;

import java.lang.reflect.Field;
import java.util.List;
import picocli.CommandLine.Mixin;

/**
 * Reads the annotations of the commands' flags while picocli sets itself up on another thread. Java keeps what it has
 * read, and making its first annotation of each kind is a third of the time that a command line takes to parse.
 */
final class AnnotationReader extends Thread {
    private final List<Object> commands;

    AnnotationReader(List<Object> commands) {
        super("ggto-annotations");
        this.commands = commands;
        setDaemon(true);
    }

    @Override
    public void run() {
        for (Object command : commands) {
            read(command.getClass());
        }
    }

    private static void read(Class<?> options) {
        for (Field field : options.getDeclaredFields()) {
            if (field.isAnnotationPresent(Mixin.class)) {
                read(field.getType());
            }
        }
    }
}
