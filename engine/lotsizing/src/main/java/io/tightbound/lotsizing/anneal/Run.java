package io.tightbound.lotsizing.anneal;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;

/** One period's lots in order, and what follows from them once the state entering the period is known. */
final class Run {

    final int[] lots;
    int size;

    int entering;
    int leaving;
    double cost;
    double time;

    /** For each item, twice its changeovers, plus one if it is carried in. Zero means that it is not made. */
    final int[] pattern;

    /** The item of the last lot if that follows a changeover, else -1. */
    int lastChangeover = -1;

    Run(int items, int positions) {
        lots = new int[positions];
        pattern = new int[items];
    }

    void copyLots(Run other) {
        size = other.size;
        System.arraycopy(other.lots, 0, lots, 0, size);
    }

    boolean isFull() {
        return size == lots.length;
    }

    int indexOf(int item) {
        for (int at = 0; at < size; at++) {
            if (lots[at] == item) {
                return at;
            }
        }
        return -1;
    }

    void insert(int at, int item) {
        System.arraycopy(lots, at, lots, at + 1, size - at);
        lots[at] = item;
        size++;
    }

    int remove(int at) {
        int item = lots[at];
        System.arraycopy(lots, at + 1, lots, at, --size - at);
        return item;
    }

    /** Swaps the neighbouring stretches [from, middle) and [middle, to), taking them from an equal run. */
    void exchange(Run original, int from, int middle, int to) {
        System.arraycopy(original.lots, middle, lots, from, to - middle);
        System.arraycopy(original.lots, from, lots, from + to - middle, middle - from);
    }

    /** Works out the changeovers, and merges neighbouring lots of one item. */
    void scan(NetProblem problem, int state) {
        entering = state;
        Arrays.fill(pattern, 0);
        double costs = 0;
        double times = 0;
        int last = -1;
        int running = state;
        int kept = 0;
        for (int at = 0; at < size; at++) {
            int item = lots[at];
            if (item != running) {
                costs += problem.changeoverCost(running, item);
                times += problem.changeoverTime(running, item);
                pattern[item] += 2;
                running = item;
                last = item;
                lots[kept++] = item;
            } else if (at == 0) {
                pattern[item] = 1;
                kept++;
            }
        }
        size = kept;
        cost = costs;
        time = times;
        leaving = running;
        lastChangeover = last;
    }
}
