package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.lotsizing.anneal.Annealer;
import io.tightbound.lotsizing.price.WindowSearch;
import io.tightbound.lotsizing.walk.RelaxAndFix;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class HeuristicsTest {

    /** Items 0 and 1 are each other's nearest, and 2 is nobody's. Only starting with 0 is quick enough. */
    private static ObjectNode twoNeighboursAndAnOutsider(String demands, String periods) {
        return Solving.instance("'items': [" + demands + "], 'periods': [" + periods + "],"
                + "'changeoverTime': [[0, 1, 2], [1, 0, 2], [1, 2, 0]], 'initialChangeoverTime': [0, 99, 99],"
                + "'changeoverCost': [[0, 1, 2], [1, 0, 2], [1, 2, 0]]");
    }

    @Test
    void kNearestDoesNotPassOffItsOwnInfeasibility() {
        ObjectNode instance = twoNeighboursAndAnOutsider(
                "{'demand': [1]}, {'demand': [1]}, {'demand': [1]}", "{'capacity': 20, 'positions': 3}");
        Result restricted = Solving.solve(instance, "'method': 'k-nearest', 'k': 1");
        assertThat(restricted.status()).isEqualTo(Status.UNKNOWN);
        assertThat(restricted.warnings()).singleElement().asString().contains("k = 1");
        assertThat(Solving.solve(instance, "'method': 'k-nearest', 'k': 2").objective())
                .isEqualTo(3);
    }

    @Test
    void kNearestAllowsAnyChangeoverBetweenPeriods() {
        ObjectNode instance = twoNeighboursAndAnOutsider(
                "{'demand': [1, 0]}, {'demand': [1, 0]}, {'demand': [0, 1]}",
                "{'capacity': 20, 'positions': 2}, {'capacity': 20, 'positions': 2}");
        assertThat(Solving.solve(instance, "'method': 'k-nearest', 'k': 1").objective())
                .isEqualTo(3);
    }

    @Test
    void kNearestAllowsAnyChangeoverOutOfTheStartingState() {
        ObjectNode instance = Solving.instance("""
                'items': [{'demand': [0, 0]}, {'demand': [1, 1], 'minBatch': 2}], 'initialChangeoverTime': [0, 1],
                'changeoverTime': [[0, 9], [9, 0]],
                'periods': [{'capacity': 2, 'positions': 2}, {'capacity': 2, 'positions': 2}]""");
        assertThat(Solving.solve(instance, "'method': 'k-nearest', 'k': 1").status())
                .isEqualTo(Status.FEASIBLE);
    }

    @Test
    void twoStepMakesRoomForTheToursInItsSecondRound() {
        ObjectNode instance = Solving.instance("""
                'items': [{'demand': [1, 5], 'holdingCost': 1}, {'demand': [1, 5], 'holdingCost': 2}],
                'periods': [{'capacity': 10}, {'capacity': 10}], 'changeoverTime': [[0, 2], [2, 0]],
                'changeoverCost': [[0, 5], [7, 0]]""");
        Result result = Solving.solve(instance, "'method': 'two-step'");
        assertThat(result.statistics().get("iterations").intValue()).isEqualTo(2);
        assertThat(result.objective()).isEqualTo(14);
        assertThat(Solving.solve(instance, "'method': 'two-step', 'iterations': 1")
                        .status())
                .isEqualTo(Status.UNKNOWN);
    }

    @Test
    void fixAndOptimizeImprovesOnRelaxAndFix() {
        ObjectNode instance = Solving.generated(6, 6, 1);
        Result built = Solving.solveWith(instance, (search, problem) -> RelaxAndFix.run(search, problem, 600));
        assertThat(built.status()).isEqualTo(Status.FEASIBLE);
        instance.set("start", built.solution());
        Result improved = Solving.solve(instance, "'method': 'fix-and-optimize', 'timeLimit': 600");
        assertThat(improved.objective()).isLessThan(Objects.requireNonNull(built.objective()));
    }

    @Test
    void windowsImproveAHastyPlan() {
        double[] hasty = new double[1];
        Result result = Solving.solveWith(Solving.generated(8, 6, 2), (search, problem) -> {
            new Annealer(problem, 0, search::shouldStop, search::offer).explore(4000);
            hasty[0] = search.objective();
            new WindowSearch(search, problem, 0).advance(0.2);
        });
        assertThat(result.objective()).isLessThan(hasty[0]);
        assertThat(result.bound()).isNull();
    }
}
