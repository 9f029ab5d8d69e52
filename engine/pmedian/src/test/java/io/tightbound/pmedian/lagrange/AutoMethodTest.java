package io.tightbound.pmedian.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.Status;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.pmedian.Cities;
import io.tightbound.pmedian.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AutoMethodTest {
    private static final String NEEDS_BRANCHING = "{'zones':60,'class':3}";

    @Property(tries = 300, seed = "3")
    void provesTheOptimumOfEnumeration(@ForAll(supplier = Seeds.class) long seed) {
        assertProves(Cities.ordinary(seed, 30, 12), 0);
    }

    @Property(tries = 600, seed = "4")
    void provesTheOptimumOfAwkwardData(@ForAll(supplier = Seeds.class) long seed) {
        assertProves(Cities.awkward(seed, 20, 10), 1e-6);
    }

    @Property(tries = 100, seed = "5")
    void aWideGapStillGivesATrueBound(@ForAll(supplier = Seeds.class) long seed) {
        assertProves(Cities.ordinary(seed, 30, 12), 0.05);
    }

    /** Two have a bound equal to the optimum among many ties, and the last has demands from 0.00002 to 55. */
    @Example
    void tiesAndUnevenDemandsNeedLittleBranching() {
        for (long seed : new long[] {7, 193, 367}) {
            Result result = Cities.ENGINE.solve(Cities.awkward(seed, 70, 50));
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.statistics().path("nodes").asInt()).isLessThan(100);
        }
    }

    /** In these the multipliers creep at the usual penalty, and thousands of nodes followed. */
    @Example
    void creepingMultipliersStillReachTheBound() {
        for (long seed : new long[] {208, 396, 1197}) {
            Result result = Cities.ENGINE.solve(Cities.awkward(seed, 70, 50));
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.statistics().path("nodes").asInt()).isLessThan(500);
        }
    }

    @Example
    void threadsAgreeWithOneThread() {
        ObjectNode city = Cities.generated(NEEDS_BRANCHING, 4);
        Result alone = Cities.ENGINE.solve(city);
        city.putObject("options").put("threads", 3);
        Result together = Cities.ENGINE.solve(city);
        assertThat(together.statistics().path("nodes").asInt()).isPositive();
        assertThat(together.status()).isEqualTo(Status.OPTIMAL);
        assertThat(together.objective()).isCloseTo(Objects.requireNonNull(alone.objective()), within(0.03));
    }

    @Example
    void stagesPassedOnAsJsonRepeatTheRunInOneProcess() {
        ObjectNode city = Cities.generated(NEEDS_BRANCHING, 4);
        Result direct = Cities.ENGINE.solve(city);
        List<Stage> stages = new ArrayList<>();
        Step step = Job.of("staged", city);
        while (step instanceof Job job) {
            stages.add(job.stage());
            step = Cities.ENGINE
                    .start(Json.read(Json.bytes(job), Job.class), progress -> {})
                    .step();
        }
        Result staged = (Result) step;
        assertThat(stages).containsExactly(Stage.PRESOLVE, Stage.HEURISTIC, Stage.MILP);
        assertThat(staged.solution()).isEqualTo(direct.solution());
        assertThat(staged.bound()).isEqualTo(direct.bound());
        assertThat(staged.statistics().get("nodes"))
                .isEqualTo(direct.statistics().get("nodes"));
    }

    @Example
    void aStartOfOpenSitesAloneIsAllocatedAndNeverWorsened() {
        ObjectNode city = Cities.generated(NEEDS_BRANCHING, 4);
        Result best = Cities.ENGINE.solve(city);
        city.putObject("start")
                .set("open", Objects.requireNonNull(best.solution()).get("open"));
        city.putObject("options").put("gap", 1);
        Result started = Cities.ENGINE.solve(city);
        assertThat(started.warnings()).isEmpty();
        assertThat(started.objective()).isCloseTo(Objects.requireNonNull(best.objective()), within(1e-6));
    }

    private static void assertProves(ObjectNode city, double gap) {
        double optimum = Cities.optimum(city);
        city.putObject("options").put("gap", gap);
        Result result = Cities.ENGINE.solve(city);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).isLessThanOrEqualTo(optimum * (1 + 1e-11) + 1e-12);
        assertThat(result.objective()).isGreaterThanOrEqualTo(optimum * (1 - 1e-8) - 1e-12);
    }
}
