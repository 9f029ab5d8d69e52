package io.tightbound.ratio.search;

/**
 * How much fixing each variable has raised the relaxation so far, for each unit that its value moved. Variables with
 * no record yet are taken to be average.
 */
final class PseudoCosts {
    private final int variables;
    private final double[] overall = new double[2];
    private final long[] overallCount = new long[2];
    private double[] total = new double[0];
    private int[] count = new int[0];

    PseudoCosts(int variables) {
        this.variables = variables;
    }

    void record(int variable, boolean up, double gainPerUnit) {
        if (total.length == 0) {
            total = new double[2 * variables];
            count = new int[2 * variables];
        }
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
        if (total.length == 0) {
            return 1;
        }
        double average = overall[side] > 0 ? overall[side] / (double) overallCount[side] : 1;
        return (total[2 * variable + side] + average) / (count[2 * variable + side] + 1.0);
    }
}
