package io.tightbound.owatree.model;

import java.util.Arrays;

/** A solution: positions in the instance's list of edges. */
public record Tree(int[] edges) {

    /** A tree that lists a copy of these edges in rising order. */
    public static Tree of(int[] edges) {
        int[] sorted = edges.clone();
        Arrays.sort(sorted);
        return new Tree(sorted);
    }
}
