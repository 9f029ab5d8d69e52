package io.tightbound.ratio.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search for the points that a {@link Target} wants.
 *
 * <p>It splits on the signs of the denominators, then on the values of coarse forms, then on variables. Reduced costs
 * fix variables at every node, and the search moves to a smaller core whenever that halves the columns. A node whose
 * denominators are pinned to a few values is finished by {@link MeetInTheMiddle}.
 */
final class BranchAndBound {
    private static final int SMALLEST_CORE = 24;

    private final Target target;
    private final Effort effort;
    private final int coreLimit;
    private boolean aborted;
    private boolean restricted;
    private boolean matching = true;

    /** The second part of a split, still to be searched. */
    private record Open(Branch branch, int mark, int[] basis) {}

    /** With a {@code coreLimit}, only that many variables of least reduced cost may move in each sign pattern. */
    BranchAndBound(Target target, Effort effort, int coreLimit) {
        this.target = target;
        this.effort = effort;
        this.coreLimit = coreLimit;
    }

    /** Searches, and leaves the core as it was. True if it got to the end within the effort allowed. */
    boolean search(Relaxation root) {
        int mark = root.core.mark();
        explore(root);
        root.core.undo(mark);
        return !aborted;
    }

    /** Whether the core limit left variables out, so that reaching the end proves nothing. */
    boolean wasRestricted() {
        return restricted;
    }

    private void explore(Relaxation relaxation) {
        Core core = relaxation.core;
        Deque<Open> open = new ArrayDeque<>();
        int[] firstBasis = null;
        while (!aborted) {
            Branch branch = visit(relaxation);
            if (firstBasis == null) {
                firstBasis = relaxation.basis();
            }
            if (branch != null) {
                open.push(new Open(branch, core.mark(), relaxation.basis()));
                branch.enter(core, true);
            } else if (open.isEmpty()) {
                break;
            } else {
                Open next = open.pop();
                core.undo(next.mark());
                relaxation.startFrom(next.basis());
                next.branch().enter(core, false);
            }
        }
        if (firstBasis != null) {
            relaxation.startFrom(firstBasis);
        }
    }

    /** Works on the current node. Returns its split, or null if it is finished or the search is aborted. */
    private @Nullable Branch visit(Relaxation relaxation) {
        Core core = relaxation.core;
        effort.nodes++;
        effort.add(500);
        while (core.propagate(target) && relaxation.solve()) {
            if (effort.isOut()) {
                aborted = true;
                return null;
            }
            int version = target.version();
            relaxation.narrowByReducedCosts();
            if (!core.propagate(target)) {
                return null;
            }
            int openSign = core.openSign();
            if (openSign >= 0) {
                return Branching.onSign(relaxation, openSign);
            }
            if (core.columns > coreLimit) {
                restrict(relaxation);
            }
            if (core.columns > SMALLEST_CORE && 2 * relaxation.neededColumns() <= core.columns) {
                explore(relaxation.shrink());
                return null;
            }
            Branch branch = split(relaxation);
            if (branch == null || version == target.version()) {
                return branch;
            }
        }
        return null;
    }

    private void restrict(Relaxation relaxation) {
        Core core = relaxation.core;
        int[] order = Flips.cheapestFirst(relaxation, coreLimit + 1);
        if (order.length <= coreLimit) {
            return;
        }
        restricted = true;
        new LocalSearch(relaxation, order, effort).offerTo(target);
        boolean[] stays = new boolean[core.columns];
        for (int i = 0; i < coreLimit; i++) {
            stays[order[i]] = true;
        }
        for (int j = 0; j < core.columns; j++) {
            if (!stays[j] && core.isFree(j) && !relaxation.isBasic(j)) {
                double value = relaxation.values()[j] > 0.5 ? 1 : 0;
                core.narrow(j, value, value);
            }
        }
    }

    /** Finishes the node directly and returns null, or returns a split. Either may improve the target. */
    private @Nullable Branch split(Relaxation relaxation) {
        Branch branch = relaxation.isSolved() ? Branching.onFraction(relaxation) : null;
        if (branch == null) {
            target.offer(relaxation.core.selection(relaxation.values()));
            branch = Branching.onHeaviest(relaxation);
            if (branch == null) {
                target.offer(relaxation.core.selection(relaxation.core.lower));
            }
            return branch;
        }
        MatchPlan plan = matching ? MatchPlan.of(relaxation, effort) : null;
        if (plan != null && plan.isAffordable()) {
            if (plan.work() > effort.left()) {
                aborted = true;
                return null;
            }
            int version = target.version();
            if (new MeetInTheMiddle(relaxation, plan, target, effort).run()) {
                return null;
            }
            // Forms that move together match far more often than planned, and will at other nodes too.
            matching = version != target.version();
            return branch;
        }
        Branch onForm = plan != null ? plan.narrowingBranch() : Branching.onCoarseForm(relaxation);
        return onForm != null ? onForm : branch;
    }
}
