package io.tightbound.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Measured values as text, with no more digits than a timing deserves. A missing one is a dash. */
final class Figures {
    private Figures() {}

    static String significant(double value) {
        return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(new BigDecimal(value, new MathContext(2)));
    }

    static String time(@Nullable Double seconds) {
        if (seconds == null) {
            return "-";
        }
        return seconds < 0.0995 ? significant(1000 * seconds) + " ms" : significant(seconds) + " s";
    }

    static String percent(@Nullable Double share) {
        if (share == null) {
            return "-";
        }
        return share > 10 ? "over 1,000%" : significant(100 * share) + "%";
    }

    static String megabytes(@Nullable Double megabytes) {
        return megabytes == null ? "-" : Math.round(megabytes) + " MB";
    }
}
