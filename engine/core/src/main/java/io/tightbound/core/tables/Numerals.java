package io.tightbound.core.tables;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them: with either decimal mark, grouped thousands, a currency sign or a percent sign. */
final class Numerals {
    private static final int LONGEST = 200;
    private static final String CURRENCY = "(?:\\p{Sc}|USD|EUR|GBP|CHF)?\\h?";
    private static final Pattern DRESSED = Pattern.compile("(?<open>\\()?(?<sign>[-+\u2212\u2013]?)\\h?" + CURRENCY
            + "(?<late>[-\u2212]?)(?<digits>[\\d.,](?:[\\d.,'\u2019\\h]*[\\d.,])?)(?<exponent>[eE][-+]?\\d{1,3})?\\h?"
            + CURRENCY + "(?<percent>%?)(?<after>-?)(?<close>\\))?");
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", "\\.");

    private Numerals() {}

    private static Pattern digits(String mark, String group) {
        String grouped =
                "[1-9]\\d{0,2}([" + group + "'\u2019\\h]\\d{3})+|[1-9]\\d?(" + group + "\\d{2})+" + group + "\\d{3}";
        return Pattern.compile("(\\d+|" + grouped + ")(" + mark + "\\d*)?|" + mark + "\\d+");
    }

    static boolean isNumber(String text) {
        return isPlain(text) || read(text, DecimalMark.POINT) != null || read(text, DecimalMark.COMMA) != null;
    }

    /** The mark that a number's spelling proves, or null if it proves none: 1,5 does, but 15 and 1,500 do not. */
    static @Nullable DecimalMark proves(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return null;
        }
        boolean point = read(text, DecimalMark.POINT) != null;
        if (point == (read(text, DecimalMark.COMMA) != null)) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Whether the text is digits and at most one point, and cannot be grouped thousands. Nearly every number is. */
    static boolean isPlain(String text) {
        int point = -1;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '.' && point < 0) {
                point = i;
            } else if (character < '0' || character > '9') {
                return false;
            }
        }
        boolean perhapsGrouped = point > 0 && point <= 3 && text.length() == point + 4 && text.charAt(0) != '0';
        return text.length() > (point < 0 ? 0 : 1) && text.length() <= LONGEST && !perhapsGrouped;
    }

    /** The value under one decimal mark, or null if the text is then no number. */
    static @Nullable BigDecimal read(String text, DecimalMark mark) {
        Matcher parts = DRESSED.matcher(text);
        if (text.length() > LONGEST
                || !parts.matches()
                || (parts.group("open") == null) != (parts.group("close") == null)) {
            return null;
        }
        String digits = parts.group("digits");
        String signs = (parts.group("open") == null ? "" : "-")
                + parts.group("sign")
                + parts.group("late")
                + parts.group("after");
        if (signs.length() > 1
                || !(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                        .matcher(digits)
                        .matches()) {
            return null;
        }
        String exponent = parts.group("exponent");
        if (exponent != null && digits.indexOf(mark == DecimalMark.POINT ? ',' : '.') >= 0) {
            return null;
        }
        String bare = digits.replaceAll(mark == DecimalMark.POINT ? "[^\\d.]" : "[^\\d,]", "")
                .replace(',', '.');
        BigDecimal value = new BigDecimal(exponent == null ? bare : bare + exponent)
                .scaleByPowerOfTen(parts.group("percent").isEmpty() ? 0 : -2);
        return signs.isEmpty() || signs.equals("+") ? value : value.negate();
    }
}
