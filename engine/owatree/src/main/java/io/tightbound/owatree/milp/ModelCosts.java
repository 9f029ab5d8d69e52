package io.tightbound.owatree.milp;

import io.tightbound.owatree.graph.Graph;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The costs as the formulations need them: never negative, and of a size that suits a solver's tolerances. Every tree
 * has n - 1 edges, so taking the same amount from every cost changes every objective alike. Everyday costs are left as
 * they are.
 *
 * @param graph holds {@code (cost - shift) / unit}
 * @param unit a power of two
 */
record ModelCosts(Graph graph, double shift, double unit) {
    private static final int USUAL_EXPONENT = 6;
    private static final int LARGEST_EXPONENT = 12;

    static ModelCosts of(Graph given) {
        DoubleSummaryStatistics range = Arrays.stream(given.costs()).summaryStatistics();
        if (range.getCount() == 0) {
            return new ModelCosts(given, 0, 1);
        }
        double least = range.getMin();
        double shift = least < 0 || least > 0.9 * range.getMax() ? least : 0;
        double top = range.getMax() - shift;
        int exponent = Math.getExponent(top);
        boolean usual = top < Double.MIN_NORMAL || (exponent >= 0 && exponent <= LARGEST_EXPONENT);
        double unit = usual ? 1 : Math.scalb(1.0, exponent - USUAL_EXPONENT);
        double[] costs =
                Arrays.stream(given.costs()).map(cost -> (cost - shift) / unit).toArray();
        return new ModelCosts(
                new Graph(given.nodes(), given.scenarios(), given.original(), given.from(), given.to(), costs),
                shift,
                unit);
    }

    /** What the shift takes from every tree's objective. */
    double offset(double[] weights) {
        return Arrays.stream(weights).sum() * shift * (graph.nodes() - 1);
    }

    /** How many times the largest cost is the range that the distinct costs would fill at their median spacing. */
    double spread() {
        double[] rising = Arrays.stream(graph.costs()).sorted().toArray();
        double[] steps = IntStream.range(1, rising.length)
                .mapToDouble(i -> rising[i] - rising[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? 1 : rising[rising.length - 1] / (steps[(steps.length - 1) / 2] * steps.length);
    }
}
