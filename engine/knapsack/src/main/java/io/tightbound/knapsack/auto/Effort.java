package io.tightbound.knapsack.auto;

import io.tightbound.core.Statistics;

/** Counts the work of the exact stage, away from the lock of the shared statistics. */
final class Effort {
    private long levels;
    private long steps;
    private long states;
    private long mostStates;
    private long nodes;

    void countLevel() {
        levels++;
    }

    void countStep(int statesKept) {
        steps++;
        states += statesKept;
        mostStates = Math.max(mostStates, statesKept);
    }

    void countNode() {
        nodes++;
    }

    void report(Statistics statistics) {
        statistics.add("levelsSearched", (double) levels);
        statistics.add("coreSteps", (double) steps);
        statistics.add("states", (double) states);
        statistics.set("mostStates", (double) mostStates);
        statistics.add(Statistics.NODES, (double) nodes);
    }
}
