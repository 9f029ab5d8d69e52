package io.tightbound.ratio.search;

/**
 * How much fixing each variable has raised the relaxation so far, for each unit that its value moved. Variables with
 * no record yet are taken to be average.
 */
final class PseudoCosts {
    private final double[] total;
    private final int[] count;
    private final double[] overall = new double[2];
    private final long[] overallCount = new long[2];

    PseudoCosts(int variables) {
        total = new double[2 * variables];
        count = new int[2 * variables];
    }

    void record(int variable, boolean up, double gainPerUnit) {
        int side = up ? 1 : 0;
        total[2 * variable + side] += gainPerUnit;
        count[2 * variable + side]++;
        overall[side] += gainPerUnit;
        overallCount[side]++;
    }

    /** The product of the gains expected from rounding a value down and up. */
    double score(int variable, double value) {
        return value * estimate(variable, 0) * (1 - value) * estimate(variable, 1);
    }

    private double estimate(int variable, int side) {
        double average = overall[side] > 0 ? overall[side] / (double) overallCount[side] : 1;
        return (total[2 * variable + side] + average) / (count[2 * variable + side] + 1.0);
    }
}
