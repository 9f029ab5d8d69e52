package io.tightbound.pages.draw;

import java.util.ArrayList;
import java.util.List;

/** An axis with round ticks, 1, 2 or 5 times a power of ten apart (Heckbert, "Nice numbers for graph labels", 1990). */
public final class Scale {
    private static final int MOST_TICKS = 12;

    /** A labelled place, as a share of the axis. */
    public record Tick(double at, String label) {}

    private enum Kind {
        PLAIN,
        PERCENT,
        LOGARITHMIC
    }

    private final double low;
    private final double high;
    private final double step;
    private final Kind kind;

    private Scale(double low, double high, double step, Kind kind) {
        this.low = low;
        this.high = high;
        this.step = step;
        this.kind = kind;
    }

    /** An axis that holds the values with a little room, except beyond zero. */
    public static Scale around(double least, double most) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        double room = most - least > 1e-9 * size ? 0.06 * (most - least) : 0.01 * size;
        if (room == 0) {
            return between(0, 1);
        }
        return between(least >= 0 ? Math.max(0, least - room) : least - room, most + room);
    }

    public static Scale between(double low, double high) {
        return new Scale(low, high, round((high - low) / 6), Kind.PLAIN);
    }

    /** From 0% to 100%. */
    public static Scale percent() {
        return new Scale(0, 1, 0.2, Kind.PERCENT);
    }

    /** An axis that holds these positive values, with ticks at powers of ten. */
    public static Scale logarithmic(double least, double most) {
        double low = Math.log10(least) - 0.1;
        double high = Math.log10(most) + 0.1;
        return new Scale(low, high, Math.ceil((high - low) / 6), Kind.LOGARITHMIC);
    }

    /** The least round number that is at least this one. */
    public static double round(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double leading = value / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high one. */
    public double at(double value) {
        return ((kind == Kind.LOGARITHMIC ? Math.log10(value) : value) - low) / (high - low);
    }

    public List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>();
        double first = Math.ceil(low / step - 1e-9);
        for (int count = 0; count < MOST_TICKS && (first + count) * step <= high + 1e-9 * step; count++) {
            double place = (first + count) * step;
            ticks.add(new Tick((place - low) / (high - low), label(place)));
        }
        return ticks;
    }

    private String label(double place) {
        return switch (kind) {
            case PERCENT -> Format.percent(place);
            case LOGARITHMIC -> brief(Math.pow(10, place), Math.pow(10, place));
            case PLAIN -> brief(place, step);
        };
    }

    private static String brief(double value, double apart) {
        if (value == 0 || apart < 1e5 || Math.abs(value) >= 1e15) {
            return Format.number(value, 12);
        }
        return apart < 1e9
                ? Format.number(value / 1e6, 12) + "M"
                : apart < 1e12 ? Format.number(value / 1e9, 12) + "bn" : Format.number(value / 1e12, 12) + "tn";
    }
}
