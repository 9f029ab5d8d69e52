package io.tightbound.owatree;

import io.tightbound.core.input.Numbers;
import java.math.BigDecimal;

/** The usual patterns of weights. */
enum WeightPreset {
    /** A share {@code alpha} of the largest total, and the rest of the smallest. */
    HURWICZ,
    /** The largest total. */
    MIN_MAX,
    /** The sum of the {@code k} largest. */
    K_CENTRUM,
    /** The mean, without the {@code k} largest and the {@code k} smallest. */
    TRIMMED_MEAN,
    /** Weights p, p - 1, ..., 1, which favour even totals. */
    EQUITABLE;

    double[] weights(int scenarios, double alpha, int k) {
        double rest = BigDecimal.ONE.subtract(Numbers.decimal(alpha)).doubleValue();
        double[] weights = new double[scenarios];
        for (int rank = 0; rank < scenarios; rank++) {
            weights[rank] = switch (this) {
                case HURWICZ -> (rank == 0 ? alpha : 0) + (rank == scenarios - 1 ? rest : 0);
                case MIN_MAX -> rank == 0 ? 1 : 0;
                case K_CENTRUM -> rank < k ? 1 : 0;
                case TRIMMED_MEAN -> rank >= k && rank < scenarios - k ? 1.0 / (scenarios - 2 * k) : 0;
                case EQUITABLE -> scenarios - rank;
            };
        }
        return weights;
    }
}
