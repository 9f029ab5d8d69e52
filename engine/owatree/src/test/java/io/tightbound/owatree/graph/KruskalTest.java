package io.tightbound.owatree.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.owatree.Fixtures;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KruskalTest {

    @Property(tries = 40, seed = "1")
    void noEdgeIsLighterThanTheHeaviestOnItsCycle(@ForAll long seed, @ForAll Fixtures.Costs costs) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = Graph.of(Fixtures.network(
                Fixtures.random(random, random.nextInt(2, 60), random.nextInt(300), new double[] {1}, costs)));
        double[] weights = graph.column(0, 1);
        Kruskal kruskal = new Kruskal(graph);
        int[] tree = kruskal.minimumTree(weights);
        assertThat(tree).hasSize(graph.nodes() - 1);
        assertThat(Arrays.stream(tree).mapToDouble(edge -> weights[edge]).toArray())
                .isSorted();

        RootedTree rooted = RootedTree.of(graph, tree);
        for (int edge = 0; edge < graph.edges(); edge++) {
            int one = graph.from()[edge];
            int other = graph.to()[edge];
            double heaviest = Double.NEGATIVE_INFINITY;
            while (one != other) {
                int deeper = rooted.depth()[one] > rooted.depth()[other] ? one : other;
                other = one + other - deeper;
                heaviest = Math.max(heaviest, weights[rooted.edge()[deeper]]);
                one = rooted.parent()[deeper];
            }
            assertThat(kruskal.bottleneck(edge)).isEqualTo(heaviest).isLessThanOrEqualTo(weights[edge]);
        }
    }
}
