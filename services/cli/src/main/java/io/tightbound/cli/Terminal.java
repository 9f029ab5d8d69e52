package io.tightbound.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How values are shown in a terminal. */
public final class Terminal {
    private Terminal() {}

    /** Whether a person is watching standard error. The launcher tells, since Java cannot. */
    public static boolean interactive() {
        return Boolean.getBoolean("tightbound.terminal");
    }

    /** A user's text with its control characters made harmless, so that a name cannot drive the terminal. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }

    /** A relative gap as a percentage, to two significant digits. */
    public static String percent(double gap) {
        if (gap > 99) {
            return "over 9900%";
        }
        return new BigDecimal(100 * gap)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    public static String seconds(double seconds) {
        return String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.1f s", seconds);
    }
}
