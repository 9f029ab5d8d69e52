package io.tightbound.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {

    @Test
    void keepsTheBestFeasibleOfferAtTheEvaluatorsPrice() {
        Result result = solve(
                Sense.MINIMISE,
                search -> List.of(5.0, -1.0, 3.0, 4.0, Double.NaN).forEach(search::offer));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isEqualTo(103);
        assertThat(result.bound()).isNull();
    }

    @Test
    void aMaximisationIsOptimalWithinTheGap() {
        Result result = solve(Sense.MAXIMISE, search -> {
            search.offer(90.0);
            search.offer(100.0);
            search.offerBound(search.cutoff());
            search.offerBound(300);
        });

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isBetween(201.9, 202.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {17_960, 123_456.7, 3e6, 1e7, 1e12})
    void theCutoffClosesAGapOfZeroWhateverTheRounding(double cost) {
        for (Sense sense : Sense.values()) {
            ScriptedFamily family = new ScriptedFamily(sense, Set.of(Stage.MILP), (stage, search) -> {
                search.offer(cost);
                search.offerBound(search.cutoff());
            });

            Result result = new Engine(List.of(family))
                    .solve("{\"problem\": \"scripted\", \"fixedCost\": 0, \"options\": {\"gap\": 0}}");

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void aBoundThatPassesASolutionIsDroppedWithAllLaterOnes() {
        Result result = solve(Sense.MINIMISE, search -> {
            search.offerBound(110);
            search.offer(5.0);
            search.proveOptimal();
        });

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isNull();
        assertThat(result.warnings()).singleElement().asString().contains("110", "105", "dropped");
    }

    @Test
    void aBoundOffByRoundingIsNotAContradiction() {
        Result result = solve(Sense.MINIMISE, search -> {
            search.offer(5.0);
            search.offerBound(105 + 1e-11);
        });

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aBoundOnTheRemainderNeverPassesTheIncumbent() {
        Result result = solve(Sense.MINIMISE, search -> {
            search.offer(5.0);
            search.offerRemainingBound(Double.POSITIVE_INFINITY);
        });

        assertThat(result.bound()).isEqualTo(105);
    }

    @Test
    void aCheckedSolutionOverrulesAClaimOfInfeasibility() {
        Result result = solve(Sense.MINIMISE, search -> {
            search.proveInfeasible("none");
            search.offer(5.0);
        });

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).hasSize(1);
    }

    @Test
    void infeasibilityComesWithItsReason() {
        Result result = solve(Sense.MINIMISE, search -> search.proveInfeasible("too little capacity"));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).isEqualTo("too little capacity");
    }

    @Test
    void statisticsAreStrictJson() {
        Result result = solve(Sense.MINIMISE, search -> search.statistics().set("ratio", Double.NaN));

        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.statistics().get("ratio").isNull()).isTrue();
    }

    private static Result solve(Sense sense, Consumer<Search<Double, Double>> script) {
        ScriptedFamily family = new ScriptedFamily(sense, Set.of(Stage.MILP), (stage, search) -> script.accept(search));
        return new Engine(List.of(family))
                .solve("{\"problem\": \"scripted\", \"fixedCost\": 100, \"options\": {\"gap\": 0.01}}");
    }
}
