package io.tightbound.owatree.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.owatree.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RankingsTest {

    @Property(tries = 600, seed = "2")
    void anyTotalsFitOneChainOfRankingsWhosePiecesRiseToTheirAverage(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int scenarios = random.nextInt(1, 9);
        double[] weights = Fixtures.weights(random, scenarios);
        double[] totals = random.doubles(scenarios, -50, 50).toArray();
        double[] minima =
                Arrays.stream(totals).map(total -> total - random.nextDouble(2)).toArray();
        double average = Fixtures.average(weights, totals);
        Rankings rankings = new Rankings(weights, minima);
        int[] fitting = rankings.of(totals);

        int[] ranking = {};
        while (!rankings.complete(ranking)) {
            assertThat(value(rankings.piece(ranking), totals)).isLessThanOrEqualTo(average + 1e-9);
            List<int[]> children = rankings.children(ranking).stream()
                    .filter(child -> Arrays.equals(child, Arrays.copyOf(fitting, child.length)))
                    .toList();
            assertThat(children).hasSize(1);
            ranking = children.get(0);
        }
        assertThat(value(rankings.piece(ranking), totals)).isCloseTo(average, within(1e-9));
        double[] others = random.doubles(scenarios, -50, 50).toArray();
        assertThat(value(rankings.piece(ranking), others))
                .isGreaterThanOrEqualTo(Fixtures.average(weights, others) - 1e-9);
    }

    private static double value(Piece piece, double[] totals) {
        for (int rank = 1; rank < piece.size(); rank++) {
            assertThat(piece.weights()[rank]).isBetween(0.0, piece.weights()[rank - 1]);
        }
        return new ConvexOwa(piece.weights()).value(piece.image(totals));
    }
}
