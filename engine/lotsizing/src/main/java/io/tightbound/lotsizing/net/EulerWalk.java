package io.tightbound.lotsizing.net;

import java.util.Arrays;
import java.util.Optional;

/** Orders each period's changeovers into one walk, by Hierholzer's algorithm, in time quadratic in the items. */
public final class EulerWalk {

    private EulerWalk() {}

    /**
     * The sequence that makes exactly these changeovers, or nothing if some period's do not form a walk.
     *
     * @param counts by period, from-state and to-item; the call uses them up
     */
    public static Optional<Sequence> through(NetProblem problem, int[][][] counts) {
        int[][] lots = new int[problem.periods()][];
        int state = problem.startingState();
        for (int t = 0; t < lots.length; t++) {
            int[][] wanted = Arrays.stream(counts[t]).map(int[]::clone).toArray(int[][]::new);
            lots[t] = walk(counts[t], state);
            for (int item : lots[t]) {
                wanted[state][item]--;
                state = item;
            }
            if (Arrays.stream(wanted).flatMapToInt(Arrays::stream).anyMatch(left -> left != 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Sequence(problem, lots));
    }

    private static int[] walk(int[][] counts, int start) {
        int length = Arrays.stream(counts).flatMapToInt(Arrays::stream).sum();
        int[] walk = new int[length];
        int[] stack = new int[length + 1];
        int[] next = new int[counts.length];
        int top = 0;
        int free = length;
        stack[0] = start;
        while (true) {
            int state = stack[top];
            int[] row = counts[state];
            while (next[state] < row.length && row[next[state]] == 0) {
                next[state]++;
            }
            if (next[state] < row.length) {
                row[next[state]]--;
                stack[++top] = next[state];
            } else if (top > 0) {
                walk[--free] = stack[top--];
            } else {
                return Arrays.copyOfRange(walk, free, length);
            }
        }
    }
}
