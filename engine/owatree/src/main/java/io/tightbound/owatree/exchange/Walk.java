package io.tightbound.owatree.exchange;

import java.util.Arrays;

/**
 * One thread's part in a {@link Meeting}. It adds swaps depth first, dearest first, until the table covers all that can
 * follow with the slack that is left, and hands each set on the way to its {@link Matcher}.
 */
final class Walk {
    /** The number of sets after which the limit is read again. */
    private static final int STRETCH = 1024;

    private final Meeting meeting;
    private final Swaps swaps;
    private final Chart chart;
    private final Matcher matcher;
    private final double unit;
    /** By depth: the swap made, the set's label, its point, and the swaps that go with all of it. */
    private final int[] made;

    private final int[] labels;
    private final double[] points;
    private final long[] allowed;
    /** What sets may still cost. It falls with the limit, and is negative once the meeting is abandoned. */
    private int ceiling;

    private int visits;

    Walk(Meeting meeting) {
        this.meeting = meeting;
        this.swaps = meeting.swaps;
        this.chart = meeting.table.chart;
        this.matcher = new Matcher(meeting);
        this.unit = swaps.slack / Swaps.BUDGET;
        this.made = new int[swaps.slots];
        this.labels = new int[swaps.slots + 1];
        this.points = new double[(swaps.slots + 1) * chart.dimensions];
        this.allowed = new long[(swaps.slots + 1) * swaps.words];
        Arrays.fill(allowed, 0, swaps.words, -1L);
    }

    /** Walks branches until all are claimed. The first walk also takes the empty set. */
    void run(boolean first) {
        refresh();
        if (first && ceiling >= 0) {
            matcher.add(Matcher.EMPTY, points, 0, slack(0));
        }
        for (int swap = meeting.claim(); swap < swaps.count && swaps.cost[swap] <= ceiling; swap = meeting.claim()) {
            visit(swap, 0, 0);
        }
        matcher.drain();
        meeting.book(matcher.work);
    }

    /** Adds a swap to the set of this depth and cost, and goes through the sets that add earlier swaps to that. */
    private void visit(int swap, int depth, int before) {
        int spent = before + swaps.cost[swap];
        int covered = meeting.staircase.covered(ceiling - spent);
        int at = (depth + 1) * chart.dimensions;
        chart.move(points, at - chart.dimensions, swap, at);
        matcher.add(label(swap, depth), points, at, slack(spent));
        if (++visits % STRETCH == 0) {
            refresh();
        }
        if (covered >= swap || spent + swaps.cost[covered] > ceiling) {
            return;
        }
        int words = swaps.words;
        for (int word = 0; word <= swap >> 6; word++) {
            allowed[(depth + 1) * words + word] = allowed[depth * words + word] & swaps.companions[swap * words + word];
        }
        for (int word = covered >> 6; word <= swap >> 6; word++) {
            long bits = allowed[(depth + 1) * words + word] & (word == covered >> 6 ? -1L << covered : -1L);
            for (; bits != 0; bits &= bits - 1) {
                int next = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (next >= swap || spent + swaps.cost[next] > ceiling) {
                    return;
                }
                visit(next, depth + 1, spent);
            }
        }
    }

    private int label(int swap, int depth) {
        if (matcher.outOfLabels()) {
            matcher.drain();
            for (int i = 0; i < depth; i++) {
                labels[i + 1] = matcher.label(labels[i], made[i]);
            }
        }
        made[depth] = swap;
        labels[depth + 1] = matcher.label(labels[depth], swap);
        return labels[depth + 1];
    }

    /** At least the slack that a set of this cost leaves, for costs and the fall of the limit are rounded down. */
    private double slack(int spent) {
        return (ceiling - spent + 1) * unit + swaps.core.margin;
    }

    private void refresh() {
        double limit = Math.min(meeting.limit, meeting.schedule.limit() + swaps.core.margin);
        double fall = limit < meeting.limit ? (meeting.limit - limit) / unit : 0;
        matcher.aimAt(limit);
        ceiling = matcher.going() ? Swaps.BUDGET - (int) Math.min(fall, Swaps.BUDGET + 1) : -1;
        meeting.invite();
    }
}
