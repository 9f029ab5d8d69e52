package io.tightbound.knapsack;

import static io.tightbound.knapsack.Instances.ENGINE;
import static io.tightbound.knapsack.Instances.instance;
import static io.tightbound.knapsack.Instances.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Problem;
import io.tightbound.core.Table;
import io.tightbound.knapsack.KnapsackEvaluator.Breakdown;
import io.tightbound.knapsack.KnapsackEvaluator.Measures;
import java.util.List;
import org.junit.jupiter.api.Test;

class KnapsackEvaluatorTest {

    @Test
    void pricesAnExponentialQueueAsTheTextbookDoes() {
        Evaluation evaluation = evaluate(10, "{'level': 0, 'served': [0]}");
        assertThat(evaluation.objective()).isEqualTo(18);
        assertThat(evaluation.breakdown()).isEqualTo(new Breakdown(50, 2, 30));
        assertThat(evaluation.measures()).isEqualTo(new Measures(1, 3, 0.75, 3.0, 1.0));
    }

    @Test
    void constantServiceTimesHalveTheQueue() {
        assertThat(evaluate(10, "{'level': 1, 'served': [0]}").measures())
                .isEqualTo(new Measures(1, 3, 0.75, 0.75 + 2.25 / 2, 0.625));
    }

    @Test
    void decimalRatesFillALevelExactlyWhenWaitingIsFree() {
        Evaluation evaluation = evaluate(0, "{'level': 2, 'served': [1, 2]}");
        assertThat(evaluation.feasible()).isTrue();
        assertThat(evaluation.measures()).isEqualTo(new Measures(2, 0.3, 1, null, null));
    }

    @Test
    void aFullLevelIsUnstableWhenWaitingCosts() {
        assertThat(evaluate(10, "{'level': 2, 'served': [1, 2]}").violations())
                .containsExactly(
                        "the load of 0.3 equals the service rate of level 2, 0.3, so the queue grows without end");
    }

    @Test
    void listsEveryBrokenRuleByName() {
        assertThat(evaluate(0, "{'level': 2, 'served': [0, 0]}").violations())
                .hasSize(2)
                .contains("North is listed more than once")
                .anyMatch(violation -> violation.startsWith("the load of 3 exceeds"));
    }

    @Test
    void aClosedFacilityServesNobody() {
        assertThat(evaluate(10, "{'level': null, 'served': []}").objective()).isZero();
        assertThat(evaluate(10, "{'level': null, 'served': [0]}").violations())
                .containsExactly("North is served, but no level is chosen");
    }

    @Test
    void describesEvenAnOverloadedPlanWithTheUsersNames() {
        List<Table> tables = problem(10).describe(json("{'level': 0, 'served': [0, 3]}"));
        assertThat(tables.get(0).rows().get(0).get(1).shown()).isEqualTo("One desk");
        assertThat(tables.get(1).rows()).extracting(row -> row.get(0).shown()).containsExactly("North", "customer 3");
    }

    private static Evaluation evaluate(int waitingCost, String solution) {
        return problem(waitingCost).evaluate(json(solution));
    }

    private static Problem<?, ?> problem(int waitingCost) {
        return ENGINE.read(instance("'waitingCost': " + waitingCost + """
                , 'customers': [{'name': 'North', 'arrivalRate': 3, 'revenue': 50}, {'arrivalRate': 0.1, 'revenue': 1},
                  {'arrivalRate': 0.2, 'revenue': 1}, {'arrivalRate': 9, 'revenue': 1}],
                'levels': [{'name': 'One desk', 'serviceRate': 4, 'cv': 1, 'fixedCost': 2},
                  {'serviceRate': 4, 'cv': 0}, {'serviceRate': 0.3, 'cv': 1}]"""));
    }
}
