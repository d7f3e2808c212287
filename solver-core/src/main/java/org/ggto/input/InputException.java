package org.ggto.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.ggto.gnss.Internal;

/** A user's file that cannot be used. The message is one line that names the file, the line if any, and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String withFlags;

    /** A fault of a whole file. */
    @Internal
    public InputException(String file, String cause) {
        this(file, Message.of(cause));
    }

    /** A fault of a whole file, whose cause or remedy is a setting. */
    @Internal
    public InputException(String file, Message cause) {
        super(printable(file + ": " + cause.text()));
        withFlags = printable(file + ": " + cause.withFlags());
    }

    /** A fault on one line, counted from 1. */
    @Internal
    public InputException(String file, long line, String cause) {
        this(file + ":" + line, cause);
    }

    /** The message for a user of the command line, with each setting named as its flag. */
    @Internal
    public String withFlags() {
        return withFlags;
    }

    /** A failure to read a file, in plain words. */
    @Internal
    public static InputException of(String file, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else {
            String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
            cause = reason == null ? "cannot be read" : "cannot be read: " + reason;
        }
        InputException exception = new InputException(file, cause);
        exception.initCause(failure);
        return exception;
    }

    /** Replaces control characters, so that text from a file can neither break a line nor steer a terminal. */
    @Internal
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = '?';
            }
        }
        return new String(characters);
    }

    /** For a field of a format that is ASCII, in which any other character is damage. */
    @Internal
    public static String printableAscii(String text) {
        return printable(new String(text.getBytes(StandardCharsets.US_ASCII), StandardCharsets.US_ASCII));
    }

    static String describe(String file, long line, String cause) {
        return printable(file + ":" + line + ": " + cause);
    }
}
