package io.tightbound.ratio.search.node;

import java.util.ArrayList;
import java.util.List;

/** The points whose forms are within some limits, such as one pattern of the denominators' signs. */
public record Region(double[] lower, double[] upper) {
    /** Patterns are listed for this many open signs. With more, the search splits on signs as it goes. */
    private static final int MOST_OPEN = 5;

    public static Region whole(ScaledProblem problem) {
        return new Region(problem.least, problem.most);
    }

    /** Regions that hold every feasible point between them. */
    public static List<Region> covering(ScaledProblem problem) {
        List<Region> regions = List.of(whole(problem));
        for (int f = problem.ratios; f < 2 * problem.ratios; f++) {
            if (whole(problem).sign(f) == 0) {
                if (regions.size() == 1 << MOST_OPEN) {
                    return List.of(whole(problem));
                }
                List<Region> halves = new ArrayList<>();
                for (Region region : regions) {
                    halves.add(region.withSign(f, 1));
                    halves.add(region.withSign(f, -1));
                }
                regions = halves;
            }
        }
        return regions.stream().filter(region -> !region.isEmpty()).toList();
    }

    private Region withSign(int form, int sign) {
        Region half = new Region(lower.clone(), upper.clone());
        if (sign > 0) {
            half.lower[form] = 1;
        } else {
            half.upper[form] = -1;
        }
        return half;
    }

    private boolean isEmpty() {
        for (int f = 0; f < lower.length; f++) {
            if (lower[f] > upper[f]) {
                return true;
            }
        }
        return false;
    }

    /** The sign that a form has throughout, or 0 if it is open. */
    public int sign(int form) {
        if (lower[form] > 0) {
            return 1;
        }
        return upper[form] < 0 ? -1 : 0;
    }

    public boolean hasOpenSign(int ratios) {
        for (int k = 0; k < ratios; k++) {
            if (sign(ratios + k) == 0) {
                return true;
            }
        }
        return false;
    }
}
