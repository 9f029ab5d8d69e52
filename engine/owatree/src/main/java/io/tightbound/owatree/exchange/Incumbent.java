package io.tightbound.owatree.exchange;

import io.tightbound.owatree.graph.Graph;

/** Where a search hands in its trees, and learns what is still worth finding. Safe for use from several threads. */
public interface Incumbent {

    /** The largest objective of a tree that is worth offering. It is never below what a search must cover. */
    double worthOffering();

    void offer(Graph graph, int[] tree);

    boolean shouldStop();
}
