package io.tightbound.ratio.model;

import java.math.BigDecimal;
import java.util.List;

/** A constant plus one exact coefficient for each variable. */
public record LinearForm(BigDecimal constant, List<BigDecimal> coefficients) {
    /** The most digits after the decimal point that any of its numbers has. */
    public int decimals() {
        int most = Math.max(0, constant.scale());
        if (coefficients instanceof FixedPointList compact) {
            return Math.max(most, compact.decimals());
        }
        for (BigDecimal coefficient : coefficients) {
            most = Math.max(most, coefficient.scale());
        }
        return most;
    }
}
