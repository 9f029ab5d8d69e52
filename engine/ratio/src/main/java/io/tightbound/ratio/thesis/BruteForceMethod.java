package io.tightbound.ratio.thesis;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Options;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.util.EnumSet;
import java.util.Set;

/** Visits every point (Li 2020, section 2.2): subsets in Gray-code order, or assignments by Heap's exchanges. */
final class BruteForceMethod implements Method<RatioInstance, RatioSolution> {
    private static final int MOST_VARIABLES = 32;
    private static final int LARGEST_ASSIGNMENT = 12;

    @Override
    public String name() {
        return "brute-force";
    }

    @Override
    public String summary() {
        return "tries every selection of up to " + MOST_VARIABLES + " variables";
    }

    @Override
    public void check(RatioInstance instance, Options options) {
        int size = instance.assignmentSize();
        if (size > LARGEST_ASSIGNMENT) {
            throw new InvalidInputException(
                    "assignmentSize",
                    "brute-force takes assignments up to size " + LARGEST_ASSIGNMENT + ", not " + size
                            + "; use the method auto");
        }
        if (size == 0 && instance.variables() > MOST_VARIABLES) {
            throw new InvalidInputException(
                    "ratios[0].numerator.coefficients",
                    "brute-force takes up to " + MOST_VARIABLES + " variables, not " + instance.variables()
                            + "; use the method auto");
        }
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.of(Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<RatioInstance, RatioSolution> search) {
        RatioInstance instance = search.instance();
        Walk walk = new Walk(search);
        boolean complete = instance.assignmentSize() > 0
                ? visitAssignments(walk, instance.assignmentSize())
                : visitSubsets(walk, instance.variables());
        search.statistics().set("points", (double) walk.visited());
        if (complete && search.best().isPresent()) {
            search.proveOptimal();
        } else if (complete) {
            search.proveInfeasible(instance.infeasibilityReason());
        }
    }

    private static boolean visitSubsets(Walk walk, int variables) {
        for (long step = 1; walk.visit(); step++) {
            if (step == 1L << variables) {
                return true;
            }
            walk.flip(Long.numberOfTrailingZeros(step));
        }
        return false;
    }

    private static boolean visitAssignments(Walk walk, int size) {
        int[] column = new int[size];
        for (int row = 0; row < size; row++) {
            column[row] = row;
            walk.flip(row * size + row);
        }
        int[] exchanges = new int[size];
        while (walk.visit()) {
            int row = 1;
            while (row < size && exchanges[row] == row) {
                exchanges[row++] = 0;
            }
            if (row == size) {
                return true;
            }
            int other = row % 2 == 0 ? 0 : exchanges[row];
            exchanges[row]++;
            int moved = column[row];
            walk.flip(row * size + moved);
            walk.flip(other * size + column[other]);
            column[row] = column[other];
            column[other] = moved;
            walk.flip(row * size + column[row]);
            walk.flip(other * size + moved);
        }
        return false;
    }
}
