package io.tightbound.pmedian;

import io.tightbound.core.input.Field;
import io.tightbound.pmedian.PMedianSolution.Assignment;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads anybody's solution. One that lists only its open sites gets the best allocation to them. */
final class SolutionReader {
    private SolutionReader() {}

    static PMedianSolution read(PMedianInstance instance, Field solution) {
        solution.only("open", "assignments");
        int[] open = solution.get("open").indices(instance.sites().size(), "site");
        List<Assignment> assignments = new ArrayList<>();
        if (solution.get("assignments").present()) {
            for (Field part : solution.get("assignments").list()) {
                part.only("zone", "site", "share");
                assignments.add(new Assignment(
                        part.get("zone").index(instance.zones().size(), "zone"),
                        part.get("site").index(instance.sites().size(), "site"),
                        part.get("share").number(1)));
            }
        } else if (open.length > 0) {
            assignments.addAll(allocate(instance, IntStream.of(open).distinct().toArray()));
        }
        return new PMedianSolution(IntStream.of(open).boxed().toList(), assignments);
    }

    /** Works for any number of sites, so that a plan with too many or too few is still priced. */
    private static List<Assignment> allocate(PMedianInstance instance, int[] open) {
        Allocator allocator = new Allocator(new Network(new PMedianInstance(
                open.length, instance.exponent(), instance.zones(), instance.sites(), instance.distances())));
        allocator.solve(open);
        return allocator.solution().assignments();
    }
}
