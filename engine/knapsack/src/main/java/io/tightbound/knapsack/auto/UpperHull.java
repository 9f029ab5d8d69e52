package io.tightbound.knapsack.auto;

/** The upper convex hull of states by load and revenue, which gives the best state at any price of load in O(log n). */
final class UpperHull {
    private final States states;
    private final int[] corners;
    private int size;

    UpperHull(States states) {
        this.states = states;
        corners = new int[states.size];
        for (int i = 0; i < states.size; i++) {
            while (size >= 2 && slope(corners[size - 2], corners[size - 1]) <= slope(corners[size - 1], i)) {
                size--;
            }
            corners[size++] = i;
        }
    }

    /** The greatest bound of any state, at prices that charge for load alone. */
    double bound(Prices prices) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slope(corners[middle], corners[middle + 1]) > prices.perLoad()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return prices.bound(states.load[corners[low]], states.revenue[corners[low]], 0);
    }

    private double slope(int from, int to) {
        return (states.revenue[to] - states.revenue[from]) / (double) (states.load[to] - states.load[from]);
    }
}
