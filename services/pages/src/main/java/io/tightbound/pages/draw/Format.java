package io.tightbound.pages.draw;

import io.tightbound.core.input.Numbers;
import io.tightbound.core.tables.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers and names as a page shows them, the same in every locale. */
public final class Format {
    public static final String NONE = "–";

    private Format() {}

    /** Six significant digits. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** So many significant digits, with thousands grouped. Whole digits are kept, up to 15 of them. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return grouped(Long.toString((long) value));
        }
        BigDecimal exact = Numbers.decimal(value);
        if (size >= 1e15 || size < 1e-6) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            int exponent = rounded.precision() - rounded.scale() - 1;
            return plain(rounded.scaleByPowerOfTen(-exponent)) + "e" + exponent;
        }
        return grouped(plain(exact.round(new MathContext(Math.max(digits, exact.precision() - exact.scale())))));
    }

    /** A headline figure: seven significant digits, but two decimals in a large one. */
    public static String amount(double value) {
        double size = Math.abs(value);
        return number(value, size >= 1e5 && size < 1e12 ? (int) Math.log10(size) + 3 : 7);
    }

    /** Exactly so many decimals, so that a column's points line up. */
    public static String fixed(double value, int decimals) {
        return grouped(
                Numbers.decimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
    }

    /** A share as a percentage, to three significant digits, or more where that tells it from 100%. */
    public static String percent(double share) {
        int digits = Math.abs(share - 1) < 0.005 ? 5 : 3;
        return Double.isFinite(share) ? number(100 * share, digits) + "%" : NONE;
    }

    /** A gap as a percentage. It is a guarantee, so it is rounded up. */
    public static String gap(double gap) {
        if (!(Math.abs(gap) <= 99)) {
            return "over 9,900%";
        }
        BigDecimal percent = Numbers.decimal(gap).movePointRight(2).round(new MathContext(12));
        return number(percent.round(new MathContext(2, RoundingMode.UP)).doubleValue()) + "%";
    }

    public static String seconds(double seconds) {
        return seconds < 0.9995 ? number(Math.rint(seconds * 1e4) / 10, 2) + " ms" : number(seconds, 3) + " s";
    }

    /** "1 lot", "1,200 lots". */
    public static String count(long count, String noun) {
        return number((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A field's name as a label: "holdingCost" gives "Holding cost". */
    public static String label(String field) {
        return capitalised(Words.spaced(field));
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A name cut to so many characters. Its end is kept, since long names often differ only there. */
    public static String shortened(String name, int most) {
        if (name.codePointCount(0, name.length()) <= most) {
            return name;
        }
        int tail = most / 3;
        return name.substring(0, name.offsetByCodePoints(0, most - tail - 1)) + "…"
                + name.substring(name.offsetByCodePoints(name.length(), -tail));
    }

    /** A coordinate, to two decimals. Anything far outside a drawing is pulled in, and NaN is 0. */
    static String coordinate(double value) {
        long hundredths = Math.round(100 * Math.max(-1e5, Math.min(1e5, value)));
        long size = Math.abs(hundredths);
        String whole = (hundredths < 0 ? "-" : "") + size / 100;
        return size % 100 == 0 ? whole : whole + (size % 100 < 10 ? ".0" : ".") + size % 100;
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int first = plain.startsWith("-") ? 1 : 0;
        int point = plain.indexOf('.');
        for (int at = (point < 0 ? plain.length() : point) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
