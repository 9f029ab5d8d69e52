package io.tightbound.bench;

import java.util.List;

/**
 * Another run's time over {@code auto}'s. A run that hit the limit would have needed longer, so the true ratio may be
 * higher if the other hit it, and lower if {@code auto} did.
 */
record Ratio(double value, boolean mayBeHigher, boolean mayBeLower) {

    static Ratio geometricMean(List<Ratio> ratios) {
        double logarithm = ratios.stream()
                .mapToDouble(ratio -> Math.log(ratio.value()))
                .average()
                .orElseThrow();
        return new Ratio(
                Math.exp(logarithm),
                ratios.stream().anyMatch(Ratio::mayBeHigher),
                ratios.stream().anyMatch(Ratio::mayBeLower));
    }

    String shown() {
        String figure = Figures.significant(value) + "x";
        if (mayBeHigher) {
            return (mayBeLower ? "undecided, " : "at least ") + figure;
        }
        return (mayBeLower ? "at most " : "") + figure;
    }
}
