package io.tightbound.owatree.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.owatree.Fixtures;
import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.Piece;
import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.convex.Rankings;
import io.tightbound.owatree.convex.Vectors;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.model.Network;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PartitionTest {
    private static final int POINTS = 300;
    private static final int DEPTH = 7;
    private static final double COST_UNIT = 0.001;

    @Property(tries = 100, seed = "7")
    void reachesTheLeafOfACompletionThatUsesAllTheSlack(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = Fixtures.fallingWeights(random, random.nextInt(3, 15));
        Network network = Fixtures.network(Fixtures.random(random, 3, 2, weights, Fixtures.Costs.REAL));
        Piece piece = new Rankings(weights, new double[weights.length]).piece(new int[0]);
        ConvexOwa average = new ConvexOwa(piece.weights());
        double[] multipliers = amongCorners(average, weights.length, random);
        Node node = new Node(new Core(new PricedTree(Graph.of(network), piece, multipliers), new int[0], 0));
        Chart chart = new Chart(Swaps.of(node, 0).orElseThrow(), average, true);
        double[] stored = random.doubles((long) POINTS * chart.dimensions).toArray();
        Partition partition = new Partition(chart, stored, chart.axes.isEmpty() ? 0 : DEPTH);
        int[] leaves = new int[POINTS];
        partition.place(stored, POINTS, leaves, 0);
        int[] costs = random.ints(partition.leaves, 0, 100).toArray();
        partition.setLeastCosts(costs, COST_UNIT);
        Partition.Descent descent = partition.new Descent();

        for (int i = 0; i < POINTS; i++) {
            double[] image = atTheLimit(average, weights.length, random);
            double[] point = new double[chart.dimensions];
            for (int axis = chart.firstAxis; axis < point.length; axis++) {
                double sum = Vectors.dot(chart.axes.get(axis - chart.firstAxis).form(), image);
                point[axis] = sum - stored[i * chart.dimensions + axis];
            }
            double[] slack = {COST_UNIT * costs[leaves[i]] - Vectors.dot(multipliers, image) + 1e-9};
            int pairs = descent.run(point, slack, 1, new double[point.length]);
            assertThat(IntStream.range(0, pairs).map(descent::leaf).toArray()).contains(leaves[i]);
        }
    }

    private static double[] amongCorners(ConvexOwa average, int size, SplittableRandom random) {
        double[] point = new double[size];
        double[] corner = new double[size];
        int corners = random.nextInt(2, 30);
        for (int i = 0; i < corners; i++) {
            average.cornerToward(random.doubles(size).toArray(), corner);
            Vectors.add(point, 1.0 / corners, corner, 0);
        }
        return point;
    }

    /** An image, level but for a few entries, whose average is just below a limit of 0. */
    private static double[] atTheLimit(ConvexOwa average, int size, SplittableRandom random) {
        double[] image = new double[size];
        for (int uneven = random.nextInt(1, 4); uneven > 0; uneven--) {
            image[random.nextInt(size)] = random.nextDouble(-2, 2);
        }
        double value = average.value(image) + 1e-12;
        Arrays.setAll(image, i -> image[i] - value);
        return image;
    }
}
