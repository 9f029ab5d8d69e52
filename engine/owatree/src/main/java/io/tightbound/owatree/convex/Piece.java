package io.tightbound.owatree.convex;

import io.tightbound.core.search.IndexSort;

/**
 * A convex function of a tree's totals y, written as a {@link ConvexOwa} of the image
 * {@code z[i] = scale * y[members[i]] + linear · y + constant}.
 *
 * @param weights of the convex average, one for each member
 * @param linear one factor for each scenario
 */
public record Piece(int[] members, double[] weights, double scale, double[] linear, double constant) {

    /**
     * The convex form of an ordered weighted average of some scenarios, plus a linear part. With L(k) the sum of the k
     * largest totals, the average is the sum of (w[k] - w[k+1]) L(k). Where that factor is negative, L(k) is replaced
     * by the sum over the first k members. The result is never below the average, and equals it if they are the largest.
     *
     * @param members scenarios, those assumed dearer first
     * @param linear is added to, and kept
     */
    static Piece of(int[] members, double[] weights, double[] linear, double constant) {
        int size = members.length;
        double[] convex = new double[size];
        double scale = 0;
        double rest = 0;
        for (int k = size - 1; k >= 0; k--) {
            double drop = k == size - 1 ? 0 : weights[k] - weights[k + 1];
            convex[k] = k == size - 1 ? 0 : convex[k + 1] + Math.max(0, drop);
            rest = k == size - 1 ? weights[k] : rest + Math.min(0, drop);
            linear[members[k]] += rest;
            scale += convex[k];
        }
        if (scale == 0) {
            return new Piece(new int[] {0}, new double[] {1}, 0, linear, constant);
        }
        for (int k = 0; k < size; k++) {
            convex[k] /= scale;
        }
        return new Piece(members, convex, scale, linear, constant);
    }

    public int size() {
        return members.length;
    }

    /** The image of a tree's totals. */
    public double[] image(double[] totals) {
        double[] image = new double[size()];
        double shared = Vectors.dot(linear, totals) + constant;
        for (int i = 0; i < image.length; i++) {
            image[i] = scale * totals[members[i]] + shared;
        }
        return image;
    }

    /** Writes what the edge whose costs start at {@code from} adds to the image. */
    public void writeEdge(double[] costs, int from, double[] images, int to) {
        double shared = Vectors.dot(linear, costs, from);
        for (int i = 0; i < members.length; i++) {
            images[to + i] = scale * costs[from + members[i]] + shared;
        }
    }

    /**
     * The multipliers that make the scenarios' prices most nearly even, which is a good first guess. They are a
     * projection on the permutahedron, found by pooling adjacent violators, and may be off by rounding.
     */
    public double[] evenMultipliers() {
        int size = size();
        double[] given = new double[size];
        for (int i = 0; i < size; i++) {
            given[i] = scale > 0 ? linear[members[i]] / scale : 0;
        }
        int[] rising = IndexSort.rising(given);
        double[] price = new double[size];
        int[] end = new int[size];
        int pools = 0;
        for (int rank = 0; rank < size; rank++) {
            double sum = given[rising[rank]] + weights[rank];
            int count = 1;
            while (pools > 0 && price[pools - 1] > sum / count) {
                pools--;
                int pooled = end[pools] - (pools == 0 ? 0 : end[pools - 1]);
                sum += price[pools] * pooled;
                count += pooled;
            }
            price[pools] = sum / count;
            end[pools++] = rank + 1;
        }
        double[] multipliers = new double[size];
        int pool = 0;
        for (int rank = 0; rank < size; rank++) {
            pool += rank == end[pool] ? 1 : 0;
            multipliers[rising[rank]] = price[pool] - given[rising[rank]];
        }
        return multipliers;
    }

    /** The price of each scenario that these multipliers imply. */
    public double[] prices(double[] multipliers) {
        double[] prices = linear.clone();
        for (int i = 0; i < members.length; i++) {
            prices[members[i]] += scale * multipliers[i];
        }
        return prices;
    }

    /** The size of the terms that the edge whose costs start at {@code from} adds, by which rounding errors scale. */
    public double magnitude(double[] costs, int from) {
        double largest = 0;
        for (int member : members) {
            double size = Math.abs(costs[from + member]);
            largest = size > largest ? size : largest;
        }
        double magnitude = scale * largest;
        for (int scenario = 0; scenario < linear.length; scenario++) {
            magnitude += Math.abs(linear[scenario] * costs[from + scenario]);
        }
        return magnitude;
    }
}
