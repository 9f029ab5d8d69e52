package io.tightbound.owatree.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MinimumCutTest {
    private static final int NODES = 7;

    @Property(tries = 200, seed = "1")
    void findsTheSmallestSideOfTheLeastCutOnlyBelowTheLimit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] capacity = new int[NODES][NODES];
        MinimumCut network = new MinimumCut(NODES);
        for (int from = 0; from < NODES; from++) {
            for (int to = 0; to < NODES; to++) {
                capacity[from][to] = Math.max(0, random.nextInt(-3, 4));
                network.addArc(from, to, capacity[from][to]);
            }
        }
        BitSet sink = new BitSet();
        sink.set(NODES - 1);
        BitSet least = LongStream.range(0, 1 << (NODES - 2))
                .mapToObj(others -> BitSet.valueOf(new long[] {2 * others + 1}))
                .min(Comparator.<BitSet>comparingInt(side -> leaving(capacity, side))
                        .thenComparingInt(BitSet::cardinality))
                .orElseThrow();

        assertThat(network.below(leaving(capacity, least) + 0.5, sink, 0)).contains(least);
        assertThat(network.below(leaving(capacity, least), sink, 0)).isEmpty();
    }

    private static int leaving(int[][] capacity, BitSet side) {
        int total = 0;
        for (int from = 0; from < NODES; from++) {
            for (int to = 0; to < NODES; to++) {
                total += side.get(from) && !side.get(to) ? capacity[from][to] : 0;
            }
        }
        return total;
    }
}
