package io.tightbound.knapsack;

import static io.tightbound.knapsack.Instances.ENGINE;
import static io.tightbound.knapsack.Instances.generate;
import static io.tightbound.knapsack.Instances.instance;
import static io.tightbound.knapsack.Instances.json;
import static io.tightbound.knapsack.Instances.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.Run;
import io.tightbound.core.Stage;
import io.tightbound.core.Status;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.knapsack.Instances.Rates;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AutoMethodTest {

    @Property(tries = 1000, seed = "1")
    void findsTheOptimumOfEnumerationWithAndWithoutMemory(@ForAll long seed, @ForAll Rates rates) {
        ObjectNode instance = Instances.random(seed, rates, 11);
        double optimum = Reference.byEnumeration(instance);
        assertProves(solve(instance, "'gap': 0"), optimum);
        assertProves(solve(instance, "'gap': 0, 'memory': 0"), optimum);
    }

    @Property(tries = 150, seed = "2")
    void findsTheOptimumOfATableOverAllLoads(@ForAll long seed, @ForAll boolean small) {
        ObjectNode instance =
                small ? Instances.random(seed, Rates.SMALL, 400) : Instances.random(seed, Rates.WHOLE, 80);
        assertProves(solve(instance, "'gap': 0"), Reference.byTable(instance));
    }

    @Property(tries = 150, seed = "3")
    void keepsItsBoundValidWhenItStopsAtAWideGap(@ForAll long seed) {
        ObjectNode instance = Instances.random(seed, Rates.WHOLE, 30);
        double optimum = Reference.byTable(instance);
        Result result = solve(instance, "'gap': 0.01");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isGreaterThanOrEqualTo(optimum - 1e-8);
    }

    @Property(tries = 60, seed = "4")
    void givesTheSameAnswerWhenItsStagesTravelAsJson(@ForAll long seed) {
        ObjectNode instance = Instances.random(seed, Rates.WHOLE, 60);
        Step step = Job.of("staged", instance);
        while (step instanceof Job job) {
            step = ENGINE.start(Json.read(Json.bytes(job), Job.class), progress -> {})
                    .step();
        }
        Result whole = ENGINE.solve(instance);
        assertThat(((Result) step).status()).isEqualTo(Status.OPTIMAL);
        assertThat(((Result) step).bound()).isEqualTo(whole.bound());
        assertThat(String.valueOf(((Result) step).solution())).isEqualTo(String.valueOf(whole.solution()));
    }

    @Test
    void goesOnDepthFirstAndLosesNoUnitOfHugeRates() {
        ObjectNode instance = subsetSum(32);
        Result result = solve(instance, "'gap': 0, 'memory': 1");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective())
                .isEqualTo(instance.at("/levels/0/serviceRate").doubleValue());
        assertThat(result.statistics().get("nodes").longValue()).isPositive();
        assertThat(result.statistics().get("mostStates").longValue()).isLessThan(11_000);
    }

    @Test
    void stopsInTheMiddleOfASearchWithAValidBound() {
        ObjectNode instance = subsetSum(50);
        instance.set("options", json("{'gap': 0, 'memory': 0}"));
        double optimum = instance.at("/levels/0/serviceRate").doubleValue();
        AtomicReference<Run> run = new AtomicReference<>();
        AtomicInteger reports = new AtomicInteger();
        // The first report of a stage announces it, and the second tells of a better solution.
        run.set(ENGINE.start(Job.of("stopped", instance), progress -> {
            if (progress.stage() == Stage.MILP && reports.incrementAndGet() == 2) {
                Objects.requireNonNull(run.get()).cancel();
            }
        }));
        Result result = Objects.requireNonNull(run.get()).solve();
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.objective()).isLessThan(optimum);
        assertThat(result.bound()).isGreaterThanOrEqualTo(optimum);
    }

    @Test
    void refusesALoadThatIsOneUnitTooLarge() {
        Result result = solve(instance("""
                'waitingCost': 0, 'levels': [{'serviceRate': 1000000000000}], 'customers': [
                 {'arrivalRate': 999999999999, 'revenue': 10}, {'arrivalRate': 2, 'revenue': 5},
                 {'arrivalRate': 1, 'revenue': 1}]"""), "");
        assertProves(result, 11);
    }

    @Test
    void countsARateThatIsTooSmallForItsUnitOfLoad() {
        Result result = solve(instance("""
                'waitingCost': 0, 'levels': [{'serviceRate': 1e12}], 'customers': [
                 {'arrivalRate': 1e12, 'revenue': 10}, {'arrivalRate': 1e-20, 'revenue': 3},
                 {'arrivalRate': 5e11, 'revenue': 8}]"""), "");
        assertProves(result, 11);
    }

    @Test
    void servesEveryoneAtALevelThatDwarfsThem() {
        ObjectNode instance = instance("""
                'waitingCost': 1, 'levels': [{'serviceRate': 1e6, 'cv': 1}], 'customers': [
                 {'arrivalRate': 0.30000000000000004, 'revenue': 2}, {'arrivalRate': 1, 'revenue': 3}]""");
        assertProves(solve(instance, "'gap': 0"), 5 - 1.3 / (1e6 - 1.3));
    }

    @Test
    void needsFewStatesForStronglyCorrelatedData() {
        ObjectNode instance =
                generate("'customers': 5000, 'range': 10000, 'correlation': 'strong', 'wide': true, 'a': 0", 1);
        Result result = solve(instance, "'gap': 0");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.statistics().path("states").longValue()).isLessThan(500_000);
    }

    @Test
    void presolveDropsLevelsAndCustomers() {
        Result result = solve(generate("'customers': 5000", 1), "");
        assertThat(result.statistics().get("levelsLeft").intValue()).isLessThan(3);
        assertThat(result.statistics().get("customersLeft").intValue()).isLessThan(200);
    }

    @Test
    void aGoodStartSettlesAWideGapInPresolve() {
        ObjectNode instance = instance("""
                'waitingCost': 0, 'levels': [{'serviceRate': 10}], 'customers': [
                 {'arrivalRate': 6, 'revenue': 61}, {'arrivalRate': 5, 'revenue': 50}, {'arrivalRate': 5, 'revenue': 50}]""");
        instance.set("start", json("{'level': 0, 'served': [1, 2]}"));
        Result result = solve(instance, "'gap': 0.02");
        assertThat(result.objective()).isEqualTo(100);
        assertThat(result.statistics().has("heuristicSeconds")).isFalse();
    }

    /** Revenues equal to 12-digit rates, and a service rate that every other customer fills exactly. */
    private static ObjectNode subsetSum(int size) {
        SplittableRandom random = new SplittableRandom(size);
        ObjectNode instance = instance("'waitingCost': 0");
        ArrayNode customers = instance.putArray("customers");
        long capacity = 0;
        for (int i = 0; i < size; i++) {
            long rate = random.nextLong(1, 1_000_000_000_000L);
            customers.addObject().put("arrivalRate", rate).put("revenue", rate);
            capacity += i % 2 * rate;
        }
        instance.putArray("levels").addObject().put("serviceRate", capacity);
        return instance;
    }

    private static void assertProves(Result result, double optimum) {
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(optimum, within(1e-9 + 1e-12 * optimum));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.statistics().has("refusedSolutions")).isFalse();
    }
}
