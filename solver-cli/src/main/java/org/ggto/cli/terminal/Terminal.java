package org.ggto.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import org.ggto.output.TextWriter;

/** Text for the terminal. What comes from a user's file stays text: it cannot move the cursor or break a line. */
public final class Terminal {

    private Terminal() {}

    public static void warn(PrintWriter err, List<String> warnings) {
        for (String warning : warnings) {
            err.println("ggto: warning: " + printable(warning));
        }
    }

    public static void error(PrintWriter err, String message) {
        err.println("ggto: " + printable(message));
    }

    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int at = 0; at < characters.length; at++) {
            if (Character.isISOControl(characters[at])) {
                characters[at] = Character.isWhitespace(characters[at]) ? ' ' : '?';
            }
        }
        return new String(characters);
    }

    /** A number, or a hyphen unless it is finite. */
    public static String number(double value, int decimals) {
        return Double.isFinite(value) ? TextWriter.format(value, decimals) : "-";
    }

    /** As {@link #number}, with a plus sign before what is not negative. */
    public static String signed(double value, int decimals) {
        String text = number(value, decimals);
        return text.startsWith("-") ? text : "+" + text;
    }
}
