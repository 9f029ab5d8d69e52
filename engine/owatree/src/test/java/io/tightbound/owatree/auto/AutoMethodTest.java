package io.tightbound.owatree.auto;

import static io.tightbound.owatree.Fixtures.ENGINE;
import static io.tightbound.owatree.Fixtures.json;
import static io.tightbound.owatree.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.Run;
import io.tightbound.core.Stage;
import io.tightbound.core.Status;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.owatree.Fixtures;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AutoMethodTest {
    private static final ObjectNode MEDIUM =
            ENGINE.generate("owa-tree", json("{'nodes': 30, 'p': 8, 'alpha': 0.8}"), 1);

    @Property(tries = 500, seed = "5")
    void agreesWithEnumerationOnAnyWeightsAndCosts(@ForAll long seed, @ForAll Fixtures.Costs costs) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = Fixtures.weights(random, random.nextInt(1, 7));
        ObjectNode document = Fixtures.random(random, random.nextInt(2, 9), random.nextInt(12), weights, costs);
        double optimum = Fixtures.optimum(Fixtures.network(document));

        Result result = solve(document, "{'gap': 0}");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(optimum, within(1e-9 + 1e-12 * Math.abs(optimum)));
        assertThat(result.statistics().has("refusedSolutions")).isFalse();
        assertThat(solve(document, "{'gap': 0.1}").bound())
                .isLessThanOrEqualTo(optimum + 1e-9 + 1e-12 * Math.abs(optimum));
    }

    @Example
    void closesAGapOfZeroWhenTheCutoffIsRoundedAwayFromTheObjective() {
        for (long seed : new long[] {1670, 2054, 3230}) {
            agreesWithEnumerationOnAnyWeightsAndCosts(seed, Fixtures.Costs.FAR_FROM_ZERO);
        }
    }

    @Example
    void takesTheSamePathWhenItsStagesRunApart() {
        Result together = ENGINE.solve(MEDIUM);
        Step step = Job.of("apart", MEDIUM);
        while (step instanceof Job job) {
            step = ENGINE.start(Json.read(Json.bytes(job), Job.class), progress -> {})
                    .step();
        }
        Result apart = (Result) step;
        assertThat(together.status()).isEqualTo(Status.OPTIMAL);
        assertThat(together.statistics().get("passes").asLong()).isGreaterThan(1);
        assertThat(together.statistics().get("edgesLeft").asInt())
                .isLessThan(MEDIUM.get("edges").size());
        assertThat(apart.solution()).isEqualTo(together.solution());
        assertThat(apart.statistics().get("nodes"))
                .isEqualTo(together.statistics().get("nodes"));
        assertThat(apart.statistics().get("passes"))
                .isEqualTo(together.statistics().get("passes"));
    }

    @Example
    void provesTheSameOptimumOnSeveralThreads() {
        Result result = solve(MEDIUM, "{'threads': 4}");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(ENGINE.solve(MEDIUM).objective(), within(1e-9));
    }

    @Example
    void closesAWideGapByTakingTreesThatAreWithinIt() {
        ObjectNode document = ENGINE.generate("owa-tree", json("{'nodes': 100, 'p': 10, 'alpha': 0.8}"), 2);
        Result result = solve(document, "{'gap': 0.003}");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.statistics().get("nodes").asLong()).isLessThan(10_000);
    }

    @Example
    void fixesMoreEdgesFromAGoodStart() {
        ObjectNode document = MEDIUM.deepCopy();
        document.set("start", ENGINE.solve(MEDIUM).solution());
        assertThat(edgesAfterPresolve(document)).isLessThan(edgesAfterPresolve(MEDIUM));
    }

    private static int edgesAfterPresolve(ObjectNode document) {
        Job job = (Job) ENGINE.start(Job.of("start", document), progress -> {}).step();
        return job.checkpoint().statistics().get("edgesLeft").asInt();
    }

    @Example
    void keepsItsTreeAndItsBoundWhenCancelled() {
        ObjectNode hard = ENGINE.generate("owa-tree", json("{'nodes': 40, 'p': 30, 'weights': 'min-max'}"), 1);
        Run[] run = new Run[1];
        run[0] = ENGINE.start(Job.of("cancelled", hard), progress -> {
            if (progress.stage() == Stage.MILP) {
                run[0].cancel();
            }
        });
        Result result = run[0].solve();
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.gap()).isStrictlyBetween(0.0, 0.1);
    }
}
