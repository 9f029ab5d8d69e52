package io.tightbound.owatree.exchange;

import io.tightbound.owatree.graph.Graph;

/** Where a search hands in its trees, and learns what is still worth finding. Safe for use from several threads. */
public interface Incumbent {

    /** The objective of the best tree so far. */
    double objective();

    /** The largest objective that is still of interest. */
    double limit();

    void offer(Graph graph, int[] tree);

    boolean shouldStop();
}
