package io.tightbound.core.input;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final int DIGITS_SHOWN = 10;

    private Numbers() {}

    /** The shortest decimal that reads back as this finite value. */
    public static BigDecimal decimal(double value) {
        return new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
    }

    /** Every digit that the value needs, with no ".0" and with an exponent only at extreme sizes. */
    public static String exact(double value) {
        return Double.isFinite(value) ? plain(decimal(value)) : Double.toString(value);
    }

    /** For messages: ten significant digits, which hides rounding noise, but at least two decimals. */
    public static String show(double value) {
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return exact(value);
        }
        BigDecimal all = decimal(value);
        MathContext shown = new MathContext(Math.max(DIGITS_SHOWN, all.precision() - all.scale() + 2));
        return plain(all.round(shown).stripTrailingZeros());
    }

    private static String plain(BigDecimal value) {
        int magnitude = value.precision() - value.scale();
        return magnitude > 21 || magnitude < -8 ? value.toString() : value.toPlainString();
    }
}
