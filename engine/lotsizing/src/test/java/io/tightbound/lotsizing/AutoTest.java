package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.anneal.Annealer;
import io.tightbound.lotsizing.auto.Auto;
import io.tightbound.lotsizing.price.Ascent;
import io.tightbound.lotsizing.price.BranchAndPrice;
import io.tightbound.lotsizing.walk.WalkModel;
import java.util.Objects;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class AutoTest {

    @Property(tries = 6, seed = "1", shrinking = ShrinkingMode.OFF)
    void agreesWithTheWalkModelBeyondEnumeration(@ForAll long seed) {
        ObjectNode instance = RandomLines.of(new SplittableRandom(seed), 4, 4, 5);
        Result walked = Solving.solveWith(instance, (search, problem) -> {
            WalkModel walk = new WalkModel(problem);
            walk.prove(search, walk.fromBestPlan(search));
        });
        Result result = Solving.solve(instance, "");
        assertThat(result.status()).isEqualTo(walked.status());
        assertThat(result.warnings()).isEmpty();
        if (walked.objective() != null) {
            assertThat(result.objective()).isCloseTo(walked.objective(), within(1e-3));
        }
    }

    @Test
    void isRepeatable() {
        Result first = Solving.solve(Solving.generated(8, 5, 3), "");
        Result second = Solving.solve(Solving.generated(8, 5, 3), "");
        assertThat(first.status()).isEqualTo(Status.OPTIMAL);
        assertThat(second.solution()).isEqualTo(first.solution());
        assertThat(second.statistics().get("iterations"))
                .isEqualTo(first.statistics().get("iterations"));
    }

    @Test
    void provesAFactorySizedPlanWithinTwoPerCentOnTwoThreads() {
        Result result = Solving.solve(Solving.generated(15, 10, 1), "'gap': 0.02, 'threads': 2, 'timeLimit': 600");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theTreeClosesAGapOfZero() {
        for (int seed = 1; seed <= 10; seed++) {
            ObjectNode instance = Solving.generated(7, 5, seed).set("options", Solving.json("{'gap': 0}"));
            Result result = Solving.solveWith(instance, (search, problem) -> {
                new Annealer(problem, 1, search::shouldStop, search::offer).explore(Annealer.briefMoves(problem));
                new BranchAndPrice(search, problem).advance(100);
            });
            assertThat(result.status()).as("seed " + seed).isEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void twoThreadsShareATreeToTheSameOptimum() {
        ObjectNode instance = Solving.generated(10, 8, 4);
        Result shared = Solving.solve(instance, "'threads': 2, 'timeLimit': 600");
        assertThat(shared.status()).isEqualTo(Status.OPTIMAL);
        assertThat(shared.warnings()).isEmpty();
        assertThat(shared.objective())
                .isCloseTo(Objects.requireNonNull(Solving.solve(instance, "").objective()), within(0.02));
    }

    @Test
    void theAscentBoundsALongHorizonClosely() {
        ObjectNode instance = Solving.ENGINE.generate(
                "lot-sizing", Solving.json("{'items': 12, 'periods': 52, 'minBatchShare': 0.02}"), 1);
        Result result = Solving.solveWith(instance, (search, problem) -> {
            new Annealer(problem, 1, search::shouldStop, search::offer).explore(Annealer.glanceMoves(problem));
            new Ascent(search, problem).advance(10);
        });
        // Auto finds a plan that costs 91,120.58.
        assertThat(result.bound()).isBetween(0.98 * 91_120.58, 91_120.58);
    }

    @Test
    void theExportedModelHasTheOptimumInTheUsersUnits() {
        ObjectNode instance = Solving.instance("""
                'items': [{'demand': [5e5, 7e5], 'holdingCost': 2, 'initialInventory': 6e5},
                          {'demand': [1e5, 1e5], 'holdingCost': 1, 'minBatch': 3e5}],
                'periods': [{'capacity': 1e6}, {'capacity': 1e6}], 'changeoverCost': [[0, 4e5], [9e5, 0]]""");
        Options options = Solving.ENGINE.read(instance).options();
        double exported = Highs.solve(new Auto().formulate(Solving.line(instance), options), Solve.unlimited())
                .objective();
        assertThat(exported)
                .isCloseTo(Objects.requireNonNull(Solving.solve(instance, "").objective()), within(1e-3));
    }

    @Test
    void stockThatCoversDemandExactlyNeedsNoLot() {
        Result result = Solving.solve(Solving.instance("""
                'items': [{'demand': [0.1, 0.2], 'initialInventory': 0.3}], 'initialChangeoverCost': [100],
                'periods': [{'capacity': 1}, {'capacity': 1}]"""), "");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isZero();
    }

    @Test
    void hugeNumbersMayStandForForbiddenAndUnlimited() {
        Result result = Solving.solve(Solving.instance("""
                'items': [{'demand': [4, 4], 'holdingCost': 1}, {'demand': [3, 3], 'holdingCost': 1, 'minBatch': 5},
                          {'demand': [0, 2], 'holdingCost': 1}],
                'periods': [{'capacity': 1e18, 'positions': 2000000000}, {'capacity': 5}],
                'changeoverCost': [[0, 10, 1e15], [1e15, 0, 10], [10, 1e15, 0]],
                'changeoverTime': [[0, 1, 1], [1, 0, 1], [1e20, 1, 0]]"""), "");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(25, within(1e-6));
    }
}
