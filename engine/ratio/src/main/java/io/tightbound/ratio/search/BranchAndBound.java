package io.tightbound.ratio.search;

import io.tightbound.ratio.search.endgame.Endgame;
import io.tightbound.ratio.search.endgame.Flips;
import io.tightbound.ratio.search.node.Branch;
import io.tightbound.ratio.search.node.Core;
import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.ScaledProblem;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search for the points that a {@link Target} wants.
 *
 * <p>It splits on the signs of the denominators, then on the values of coarse forms, then on variables. Reduced costs
 * fix variables at every node, and the search moves to a smaller core whenever that halves the columns. A node whose
 * denominators are pinned to a few values is left to the {@link Endgame}.
 */
final class BranchAndBound {
    private static final int SMALLEST_CORE = 24;

    private final Target target;
    private final Effort effort;
    private final PseudoCosts costs;
    private final Endgame endgame;
    private final @Nullable Crew crew;

    /** The cores being searched, largest first. */
    private final List<Frame> frames = new ArrayList<>();

    private int coreLimit;
    private boolean aborted;
    private boolean restricted;

    /** A split with the state of its node: the trail's mark, the basis, the split column's value, and the room left. */
    private record Open(Branch branch, int mark, int[] basis, double value, double room) {}

    /** A core with its open splits, newest first. */
    private record Frame(Relaxation relaxation, Deque<Open> open) {}

    BranchAndBound(ScaledProblem problem, Target target, Effort effort, @Nullable Crew crew) {
        this.crew = crew != null && crew.isShared() ? crew : null;
        this.target = target;
        this.effort = effort;
        costs = new PseudoCosts(problem.variables);
        endgame = new Endgame(target, effort);
    }

    /** Searches, and leaves the core as it was. True if it got to the end within the effort allowed. */
    boolean search(Relaxation root) {
        return search(root, Integer.MAX_VALUE);
    }

    /** The same, but only {@code limit} variables of least reduced cost may move in each sign pattern. */
    boolean search(Relaxation root, int limit) {
        coreLimit = limit;
        aborted = false;
        restricted = false;
        endgame.begin(limit < Integer.MAX_VALUE);
        int mark = root.core.mark();
        explore(root);
        root.core.undo(mark);
        return !aborted;
    }

    /** Whether the core limit left variables out, so that reaching the end proves nothing. */
    boolean wasRestricted() {
        return restricted || endgame.wasRestricted();
    }

    private void explore(Relaxation relaxation) {
        Core core = relaxation.core;
        Deque<Open> open = new ArrayDeque<>();
        frames.add(new Frame(relaxation, open));
        Branch branch = solve(relaxation) ? visit(relaxation) : null;
        int[] firstBasis = relaxation.basis();
        while (!aborted && (branch != null || !open.isEmpty())) {
            if (branch != null) {
                double value = branch.index() < core.columns ? relaxation.values()[branch.index()] : 0;
                Open split = new Open(branch, core.mark(), relaxation.basis(), value, relaxation.room());
                open.push(split);
                cooperate();
                branch = enter(relaxation, split, true);
            } else {
                Open split = open.pop();
                core.undo(split.mark());
                relaxation.startFrom(split.basis());
                branch = enter(relaxation, split, false);
            }
        }
        frames.remove(frames.size() - 1);
        relaxation.startFrom(firstBasis);
    }

    /** Takes up what other threads found, and gives one that waits the second part of the oldest split. */
    private void cooperate() {
        if (crew == null) {
            return;
        }
        crew.takeUpBest(target);
        aborted |= crew.isAborted();
        for (Frame frame : frames) {
            if (crew.wantsWork() && !frame.open().isEmpty()) {
                Open split = frame.open().removeLast();
                Core part = new Core(frame.relaxation().core, split.mark());
                split.branch().enter(part, false);
                crew.handOver(
                        new Crew.Task(part, split.basis(), frame.relaxation().reference()));
            }
        }
    }

    /** Moves to one part of a split, notes what that did to the relaxation, and visits the node. */
    private @Nullable Branch enter(Relaxation relaxation, Open split, boolean first) {
        Branch branch = split.branch();
        branch.enter(relaxation.core, first);
        boolean alive = solve(relaxation);
        if (split.value() > 1e-3 && split.value() < 1 - 1e-3) {
            boolean up = first == branch.upFirst();
            double gain = Math.max(0, split.room() - (alive ? relaxation.room() : Math.min(0, relaxation.room())));
            costs.record(relaxation.core.origin[branch.index()], up, gain / (up ? 1 - split.value() : split.value()));
        }
        return alive ? visit(relaxation) : null;
    }

    /** False if the current node holds no wanted point. */
    private boolean solve(Relaxation relaxation) {
        effort.nodes++;
        effort.add(500);
        return relaxation.core.propagate(target) && relaxation.solve();
    }

    /** Works on a solved node. Returns its split, or null if it is finished or the search is aborted. */
    private @Nullable Branch visit(Relaxation relaxation) {
        Core core = relaxation.core;
        do {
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
        } while (solve(relaxation));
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
        Branch branch = relaxation.isSolved() ? Branching.onFraction(relaxation, costs) : null;
        if (branch == null) {
            target.offer(relaxation.core.selection(relaxation.values()));
            branch = Branching.onHeaviest(relaxation);
            if (branch == null) {
                target.offer(relaxation.core.selection(relaxation.core.lower));
            }
            return branch;
        }
        if (endgame.finish(relaxation)) {
            return null;
        }
        Branch advised = endgame.advice();
        Branch onForm = advised != null ? advised : Branching.onCoarseForm(relaxation);
        return onForm != null ? onForm : branch;
    }
}
