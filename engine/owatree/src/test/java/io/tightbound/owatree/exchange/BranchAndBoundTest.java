package io.tightbound.owatree.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import io.tightbound.owatree.Fixtures;
import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Piece;
import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.convex.Rankings;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.model.Network;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The search alone, with a limit that only an optimal tree meets, so that no heuristic can hide a wrong cut. */
class BranchAndBoundTest {

    @Property(tries = 250, seed = "3")
    void findsTheOneTreeWithinTheLimit(@ForAll long seed, @ForAll Fixtures.Costs costs, @ForAll boolean listing) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = Fixtures.fallingWeights(random, random.nextInt(2, 16));
        Network network =
                Fixtures.network(Fixtures.random(random, random.nextInt(4, 9), random.nextInt(6, 14), weights, costs));
        double optimum = Fixtures.optimum(network);

        assertThat(search(network, optimum + 1e-11 * Math.abs(optimum), listing))
                .isCloseTo(optimum, within(1e-10 * Math.abs(optimum)));
    }

    @Property(tries = 30, seed = "4")
    void agreesWithDynamicProgrammingOnCyclesOfManyWords(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode document = Fixtures.json("{'problem': 'owa-tree', 'weights': [1, 0]}");
        ArrayNode edges = document.putArray("edges");
        // A chain of rings. For each first total, the least second total of leaving one edge out of each ring so far.
        double[] least = new double[40_000];
        Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
        int nodes = 1;
        while (nodes < 200) {
            int[] first = random.ints(random.nextInt(2, 80), 0, 100).toArray();
            int[] second = Arrays.stream(first)
                    .map(cost -> 100 - cost + random.nextInt(4))
                    .toArray();
            for (int i = 0; i < first.length; i++) {
                edges.addObject()
                        .put("from", nodes - 1 + i)
                        .put("to", nodes - 1 + (i + 1) % first.length)
                        .set("costs", Json.array(first[i], second[i]));
            }
            nodes += first.length - 1;
            least = withRing(least, first, second);
        }
        double optimum = Double.POSITIVE_INFINITY;
        for (int total = 0; total < least.length; total++) {
            optimum = Math.min(optimum, Math.max(total, least[total]));
        }

        assertThat(search(Fixtures.network(document.put("nodes", nodes)), optimum + 0.01, true))
                .isEqualTo(optimum);
    }

    private static double[] withRing(double[] least, int[] first, int[] second) {
        double[] next = new double[least.length];
        Arrays.fill(next, Double.POSITIVE_INFINITY);
        for (int left = 0; left < first.length; left++) {
            int addedFirst = Arrays.stream(first).sum() - first[left];
            int addedSecond = Arrays.stream(second).sum() - second[left];
            for (int total = addedFirst; total < next.length; total++) {
                next[total] = Math.min(next[total], least[total - addedFirst] + addedSecond);
            }
        }
        return next;
    }

    private static double search(Network network, double limit, boolean listing) {
        Piece piece = new Rankings(network.weights(), new double[network.scenarios()]).piece(new int[0]);
        PricedTree start = new PricedTree(Graph.of(network), piece, new ConvexOwa(piece.weights()).centre());
        double slack = limit - start.bound();
        Node root = new Node(new Core(start, start.within(slack), slack));
        root.listable = listing ? root.listable : 0;
        Watcher watcher = new Watcher(network, limit);
        BranchAndBound.search(root, watcher, watcher);
        while (!watcher.shared.isEmpty()) {
            watcher.shared.pop().run();
        }
        return watcher.best;
    }

    /** Takes every part that is offered for sharing, and drops the search at the first tree within the limit. */
    private static final class Watcher extends FixedLimit {
        private double best = Double.POSITIVE_INFINITY;

        Watcher(Network network, double limit) {
            super(network, limit);
        }

        @Override
        public void offer(Graph graph, int[] tree) {
            best = Math.min(best, checkedValue(graph.solution(tree)));
        }

        @Override
        public boolean shouldStop() {
            return best <= limit();
        }

        @Override
        public boolean spend(long work, long nodes) {
            return !shouldStop();
        }

        @Override
        public boolean hungry() {
            return true;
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
            return 1 << 20;
        }

        @Override
        public void outOfMemory() {
            throw new AssertionError("there is no limit on memory");
        }
    }
}
