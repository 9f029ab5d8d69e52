package io.tightbound.reporter;

import io.tightbound.core.Result;
import io.tightbound.core.input.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Figures as people read them in a list or a table. One that is not known is a dash. */
public final class Shown {

    private static final String UNKNOWN = "–";
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Shown() {}

    /** An objective or a bound. */
    public static String value(@Nullable Double value) {
        return value == null ? UNKNOWN : Numbers.show(value);
    }

    /** Three significant digits, but all of the whole part. */
    public static String rough(@Nullable Double value) {
        if (value == null) {
            return UNKNOWN;
        }
        if (Math.abs(value) >= 100) {
            return Numbers.show(Math.rint(value));
        }
        return BigDecimal.valueOf(value)
                .round(THREE_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Seconds, to the millisecond at most. */
    public static String seconds(@Nullable Double seconds) {
        if (seconds == null || seconds >= 100) {
            return rough(seconds);
        }
        int decimals = seconds < 1 ? 3 : seconds < 10 ? 2 : 1;
        return BigDecimal.valueOf(seconds)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** The place, if there is one, and the message. A result from elsewhere may lack either. */
    public static String fault(Result.Fault fault) {
        String message = Objects.toString(fault.message(), "");
        return Objects.toString(fault.path(), "").isEmpty() ? message : fault.path() + ": " + message;
    }

    /** In UTC, until the page's script puts it in the reader's zone. */
    public static String time(Instant time) {
        return TIME.format(time);
    }

    /** A share as a percentage. Only zero shows as zero. */
    public static String percent(@Nullable Double share) {
        if (share == null) {
            return UNKNOWN;
        }
        if (share > 0 && share < 1e-5) {
            return "<0.001%";
        }
        return share > 100 ? ">10000%" : rough(100 * share) + "%";
    }
}
