package io.tightbound.ratio.search;

/** Orders the free columns of a node by what it costs to move them from the value that the relaxation prefers. */
final class Flips {
    private Flips() {}

    /** At most {@code limit} free columns, cheapest first. */
    static int[] cheapestFirst(Relaxation relaxation, int limit) {
        Core core = relaxation.core;
        Breakpoints queue = new Breakpoints(core.columns);
        for (int j = 0; j < core.columns; j++) {
            if (core.isFree(j)) {
                queue.add(j, relaxation.flipCost(j));
            }
        }
        queue.arrange();
        int[] order = new int[Math.min(limit, queue.size())];
        for (int i = 0; i < order.length; i++) {
            order[i] = queue.take();
        }
        return order;
    }
}
