package io.tightbound.knapsack;

import static io.tightbound.knapsack.Instances.generate;
import static io.tightbound.knapsack.Instances.instance;
import static io.tightbound.knapsack.Instances.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.knapsack.Instances.Rates;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperMethodTest {

    @Property(tries = 60, seed = "1")
    void eachFindsTheOptimumOfEnumeration(@ForAll long seed, @ForAll Rates rates) {
        ObjectNode instance = Instances.random(seed, rates, 8);
        double optimum = Reference.byEnumeration(instance);
        for (String method : List.of("gbd", "aoa1", "aoa2")) {
            assertProves(instance, method, optimum);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gbd", "aoa1", "aoa2"})
    void cutsOffAMasterThatFillsItsLevel(String method) {
        Result result = assertProves(twoCustomers(0.001, 0), method, 30 - 0.001 * 1.5);
        assertThat(result.statistics().get("iterations").intValue()).isGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gbd", "aoa1", "aoa2"})
    void fillsItsLevelInOneIterationWhenWaitingIsFree(String method) {
        Result result = assertProves(twoCustomers(0, 0), method, 50);
        assertThat(result.statistics().get("iterations").intValue()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gbd", "aoa1", "aoa2"})
    void staysClosedWhenNoLevelPays(String method) {
        Result result = assertProves(twoCustomers(10, 25), method, 0);
        assertThat(result.solution()).hasToString("{\"level\":null,\"served\":[]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gbd", "aoa1", "aoa2"})
    void isNotMisledByRatesBelowTheSolversTolerance(String method) {
        ObjectNode instance = instance("""
                'waitingCost': 0,
                'customers': [{'arrivalRate': 0.0039, 'revenue': 0.19}, {'arrivalRate': 6.7e-9, 'revenue': 0.005}],
                'levels': [{'serviceRate': 1.4, 'fixedCost': 0.59}, {'serviceRate': 0.0039, 'fixedCost': 0.13}]""");
        assertProves(instance, method, 0.06);
    }

    @Test
    void firstTangentsSaveIterations() {
        ObjectNode instance = generate("'customers': 40, 'cv': 2", 1);
        double optimum = Reference.byTable(instance);
        int without = assertProves(instance, "aoa1", optimum)
                .statistics()
                .get("iterations")
                .intValue();
        int with = assertProves(instance, "aoa2", optimum)
                .statistics()
                .get("iterations")
                .intValue();
        assertThat(with).isLessThan(without);
    }

    @Test
    void refusesSizesThatASolverCannotTellApart() {
        Result result = solve(twoCustomers(1e15, 0), "'method': 'gbd'");
        assertThat(result.status()).isEqualTo(Status.REJECTED);
        assertThat(String.valueOf(result.error())).contains("waitingCost", "use the method auto");
    }

    private static ObjectNode twoCustomers(double waitingCost, double fixedCost) {
        return instance("'waitingCost': " + waitingCost
                + ", 'levels': [{'serviceRate': 5, 'cv': 1, 'fixedCost': " + fixedCost + "}]"
                + ", 'customers': [{'arrivalRate': 3, 'revenue': 30}, {'arrivalRate': 2, 'revenue': 20}]");
    }

    private static Result assertProves(ObjectNode instance, String method, double optimum) {
        Result result = solve(instance, "'method': '" + method + "'");
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).as(method).isCloseTo(optimum, within(1e-9 + 1e-6 * optimum));
        assertThat(result.warnings()).isEmpty();
        return result;
    }
}
