package io.tightbound.pmedian;

import java.util.List;

/** The open sites, and the share of each zone's demand that goes to each of them. */
public record PMedianSolution(List<Integer> open, List<Assignment> assignments) {
    /** One zone's use of one site. A zone's shares add up to 1. */
    public record Assignment(int zone, int site, double share) {}

    public PMedianSolution {
        open = List.copyOf(open);
        assignments = List.copyOf(assignments);
    }
}
