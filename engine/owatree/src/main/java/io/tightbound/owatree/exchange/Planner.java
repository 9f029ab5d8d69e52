package io.tightbound.owatree.exchange;

import io.tightbound.owatree.convex.ConvexOwa;
import java.util.Optional;

/** Decides whether a node has few enough trees for a {@link Meeting}, and sets one up. An object serves one thread. */
final class Planner {
    /** With fewer sets than this, {@link Centring} would cost more than it saves. */
    private static final double WORTH_CENTRING = 3e5;
    /** Centring seldom divides the sets by more than this. */
    private static final double MOST_GAIN = 30;
    /** A meeting is not held if there are more sets than this for each pair of places in the largest table. */
    private static final double MOST_IMBALANCE = 100;
    /** A meeting is given up at this much work for each step that it should take. */
    private static final double MOST_WORK_PER_STEP = 2000;

    private final Incumbent incumbent;
    private final Schedule schedule;
    private final ConvexOwa average;
    private final int mostStored;
    long work;

    /** The makings of a meeting, for a limit that includes the margin. */
    record Plan(Swaps swaps, Staircase staircase, double limit) {

        /** About the work that it takes when all goes well. */
        double work() {
            return 120 * Math.sqrt(staircase.sets);
        }
    }

    Planner(Incumbent incumbent, Schedule schedule, ConvexOwa average) {
        this.incumbent = incumbent;
        this.schedule = schedule;
        this.average = average;
        this.mostStored = (int) Math.max(1, Math.min(CheapSets.MOST, schedule.tableBytes() / SetTable.BYTES));
    }

    /** A plan for a node, unless it has more sets of swaps than the most, or than memory allows. */
    Optional<Plan> plan(Node node, double limit, double mostSets) {
        double most = Math.min(mostSets, MOST_IMBALANCE * mostStored * mostStored);
        return planAsItIs(node, limit)
                .filter(plan -> plan.staircase.sets <= MOST_GAIN * most)
                .map(plan -> centred(node, plan))
                .filter(plan -> plan.staircase.sets <= most);
    }

    private Plan centred(Node node, Plan plan) {
        if (plan.staircase.sets < WORTH_CENTRING || node.multipliers.length > Centring.MOST_MULTIPLIERS) {
            return plan;
        }
        work += 60L * plan.swaps.count;
        return planAsItIs(node.at(Centring.multipliers(plan.swaps, average, plan.limit)), plan.limit)
                .filter(moved -> moved.staircase.sets < plan.staircase.sets)
                .orElse(plan);
    }

    private Optional<Plan> planAsItIs(Node node, double limit) {
        Optional<Swaps> found = Swaps.of(node, Math.max(0, limit - node.value()));
        int count = found.map(swaps -> swaps.count).orElse(0);
        work += 500 + 2L * node.table.rows + count * (20L + count / 8);
        return found.map(swaps -> new Plan(swaps, new Staircase(swaps), limit));
    }

    /** Returns whether every better tree of the plan's node within its limit has been offered. */
    boolean hold(Plan plan) {
        CheapSets cheap;
        double stored = mostStored;
        do {
            stored = plan.staircase.cut(0.8 * stored);
            cheap = new CheapSets(plan.swaps, plan.staircase, stored, mostStored);
            work += cheap.count();
        } while (!cheap.complete());
        double steps = cheap.count() + plan.staircase.sets / stored + 100;
        return new Meeting(plan.swaps, plan.staircase, cheap, plan.limit, incumbent, schedule)
                .hold((long) (MOST_WORK_PER_STEP * steps));
    }
}
