package io.tightbound.lotsizing.price;

import io.tightbound.core.Search;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import io.tightbound.lotsizing.net.Tactic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * Improves the best plan by solving a window of periods again with branch and price, while the other periods keep their
 * changeovers and every quantity stays free. The windows widen whenever a sweep over the horizon finds nothing.
 */
public final class WindowSearch implements Tactic {

    private static final int STEPS_PER_PERIOD = 15;

    /** The first windows hold at most this many pairs of an item and a period. */
    private static final int FIRST_WINDOW_CELLS = 100;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final PseudoCosts pseudoCosts;
    private final Random random;
    private final Deque<Integer> sweep = new ArrayDeque<>();
    private int width;
    private double costBeforeSweep;

    public WindowSearch(Search<Line, Plan> search, NetProblem problem, long seed) {
        this.search = search;
        this.problem = problem;
        pseudoCosts = new PseudoCosts(problem, ColumnGeneration.lotCost(search, problem));
        random = new Random(seed);
        width = Math.max(1, Math.min(3, FIRST_WINDOW_CELLS / problem.items()));
        beginSweep(false);
    }

    private void beginSweep(boolean wider) {
        width += wider ? 1 : 0;
        costBeforeSweep = search.objective();
        List<Integer> starts = new ArrayList<>();
        for (int first = 0; first + width <= problem.periods() && width < problem.periods(); first++) {
            starts.add(first);
        }
        Collections.shuffle(starts, random);
        sweep.addAll(starts);
    }

    @Override
    public double advance(double work) {
        double done = 0;
        while (done < work && !isExhausted() && !search.shouldStop()) {
            done += solveWindow(sweep.remove());
            if (sweep.isEmpty()) {
                beginSweep(search.objective() >= costBeforeSweep);
            }
        }
        return done;
    }

    private double solveWindow(int first) {
        Sequence best = Sequence.of(problem, search.best().orElseThrow());
        Restrictions outside = new Restrictions(problem, problem.toModelCost(search.objective()));
        for (int t = 0; t < problem.periods(); t++) {
            if (t < first || t >= first + width) {
                outside.settle(t, best);
            }
        }
        ColumnGeneration relaxation = new ColumnGeneration(search, problem, outside);
        Tree tree = new Tree(
                new OpenNodes(),
                outside,
                relaxation,
                pseudoCosts,
                () -> problem.toModelCost(search.objective()) * (1 - 2e-5));
        int steps = STEPS_PER_PERIOD * width;
        while (steps > 0 && !search.shouldStop() && tree.step(relaxation.work() + 0.002 * problem.items())) {
            steps--;
        }
        return relaxation.work();
    }

    @Override
    public boolean isExhausted() {
        return sweep.isEmpty();
    }
}
