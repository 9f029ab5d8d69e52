package io.tightbound.owatree.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.owatree.Fixtures;
import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Piece;
import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.convex.Rankings;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A meeting must hand in every tree within its limit, not just one, which gives a wrong cut many chances to show. */
class MeetingTest {
    private static final int WANTED = 40;

    @Property(tries = 16, seed = "6", maxDiscardRatio = 1)
    void findsEveryTreeWithinTheLimit(@ForAll long seed, @ForAll Fixtures.Costs costs) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = Fixtures.fallingWeights(random, random.nextInt(3, 15));
        Network network = Fixtures.network(Fixtures.random(random, 10, 23, weights, costs));
        double[] best = bestValues(network);
        double limit = best[WANTED - 1] - 1e-13 * Math.abs(best[WANTED - 1]);
        double surelyWithin = limit - 1e-13 * Math.abs(limit);
        Piece piece = new Rankings(network.weights(), new double[network.scenarios()]).piece(new int[0]);
        ConvexOwa average = new ConvexOwa(piece.weights());
        PricedTree start = new PricedTree(Graph.of(network), piece, average.centre());
        double slack = limit - start.bound();
        Core core = new Core(start, start.within(slack), slack);
        Node node = new Node(core);
        Collector collector = new Collector(network, limit, random.nextBoolean() ? 1L << 30 : 100_000);
        if (random.nextBoolean()) {
            Assume.that(new TieSimplex(core, average, collector).raise(node, limit + core.margin));
        }

        Planner planner = new Planner(collector, collector, average);
        Assume.that(planner.plan(node, limit + core.margin, Double.POSITIVE_INFINITY)
                .map(planner::hold)
                .orElse(false));
        while (!collector.shared.isEmpty()) {
            collector.shared.pop().run();
        }

        assertThat(collector.found.stream().filter(tree -> tree.objective() < surelyWithin))
                .hasSize((int) Arrays.stream(best)
                        .filter(value -> value < surelyWithin)
                        .count());
    }

    private static double[] bestValues(Network network) {
        PriorityQueue<Double> best = new PriorityQueue<>(Comparator.reverseOrder());
        Fixtures.minimum(network, totals -> {
            double value = Fixtures.average(network.weights(), totals);
            if (best.size() < WANTED || value < best.element()) {
                best.add(value);
            }
            if (best.size() > WANTED) {
                best.remove();
            }
            return value;
        });
        return best.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private record Found(List<Integer> edges, double objective) {}

    private static final class Collector extends FixedLimit {
        private final Set<Found> found = new HashSet<>();
        private final long tableBytes;

        Collector(Network network, double limit, long tableBytes) {
            super(network, limit);
            this.tableBytes = tableBytes;
        }

        @Override
        public void offer(Graph graph, int[] edges) {
            Tree tree = graph.solution(edges);
            found.add(new Found(Arrays.stream(tree.edges()).boxed().toList(), checkedValue(tree)));
        }

        @Override
        public boolean shouldStop() {
            return false;
        }

        /** A helper that was invited takes all the branches that are left, in the middle of the first walk's. */
        @Override
        public boolean spend(long work, long nodes) {
            if (!shared.isEmpty()) {
                shared.pop().run();
            }
            return true;
        }

        @Override
        public boolean hungry() {
            return shared.isEmpty();
        }

        @Override
        public void share(Runnable part) {
            shared.push(part);
        }

        @Override
        public long bytes() {
            return Long.MAX_VALUE;
        }

        @Override
        public long tableBytes() {
            return tableBytes;
        }

        @Override
        public void outOfMemory() {
            throw new AssertionError("there is no limit on the nodes' memory");
        }
    }
}
