package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import io.tightbound.lotsizing.anneal.Annealer;
import io.tightbound.lotsizing.price.Ascent;
import io.tightbound.lotsizing.price.BranchAndPrice;
import io.tightbound.lotsizing.walk.WalkModel;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method, and every exact part of auto on its own, on the same seeded instances. */
class AgainstEnumerationTest {

    private record Case(ObjectNode document, Enumeration truth) {
        Case(ObjectNode document) {
            this(document, new Enumeration(Solving.line(document)));
        }

        boolean feasible() {
            return Double.isFinite(truth.optimum);
        }

        ObjectNode withPoorStart() {
            return document.deepCopy().set("start", Json.tree(truth.firstPlan));
        }
    }

    private static final int COUNT = Integer.getInteger("lotsizing.cases", 48);
    private static final List<Case> CASES = Stream.concat(
                    LongStream.range(0, COUNT).mapToObj(RandomLines::tiny),
                    LongStream.range(0, COUNT / 8).mapToObj(RandomLines::unitOrders))
            .map(Case::new)
            .toList();

    private static void assertExact(Case known, Result result, double costFactor) {
        String instance = known.document().toString();
        assertThat(result.warnings()).as(instance).isEmpty();
        assertThat(result.status()).as(instance).isEqualTo(known.feasible() ? Status.OPTIMAL : Status.INFEASIBLE);
        if (known.feasible()) {
            assertThat(Objects.requireNonNull(result.objective()) / costFactor)
                    .as(instance)
                    .isCloseTo(known.truth().optimum, within(1e-6 * (1 + known.truth().optimum)));
        } else {
            assertThat(result.reason()).isNotBlank();
        }
    }

    private static Stream<Case> feasibleCases() {
        return CASES.stream().filter(Case::feasible);
    }

    @Test
    void theCasesAreMixed() {
        assertThat(feasibleCases().count()).isBetween(CASES.size() / 2L, CASES.size() - 3L);
    }

    @Test
    void autoIsExact() {
        CASES.forEach(known -> assertExact(known, Solving.solve(known.document(), ""), 1));
    }

    @Test
    void theWalkModelWithItsCutsIsExact() {
        for (Case known : CASES) {
            Result result = Solving.solveWith(known.document(), (search, problem) -> {
                WalkModel walk = new WalkModel(problem);
                search.offerBound(0);
                walk.cutRoot(search);
                walk.prove(search, walk.fromBestPlan(search));
            });
            assertExact(known, result, 1);
        }
    }

    @Test
    void branchAndPriceIsExactFromAPoorStart() {
        feasibleCases().forEach(known -> {
            Result result = Solving.solveWith(known.withPoorStart(), (search, problem) -> {
                new BranchAndPrice(search, problem).advance(100);
            });
            assertExact(known, result, 1);
        });
    }

    @Test
    void theAscentNeverPassesTheOptimum() {
        feasibleCases().forEach(known -> {
            Result result = Solving.solveWith(
                    known.withPoorStart(), (search, problem) -> new Ascent(search, problem).advance(0.002));
            assertThat(result.warnings()).isEmpty();
            assertThat(result.bound()).as(known.document().toString()).isLessThan(known.truth().optimum + 1e-6);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 135, 145, 185, 200, 225, 270, 285})
    void positionsIsExact(int variant) {
        for (int at = variant % 4; at < CASES.size(); at += 4) {
            Case known = CASES.get(at);
            assertExact(known, Solving.solve(known.document(), "'method': 'positions', 'variant': " + variant), 1);
        }
    }

    @Test
    void annealingOffersOnlyFeasiblePlansAndMostlyTheBest() {
        long optimal = feasibleCases()
                .filter(known -> {
                    Result result = Solving.solveWith(
                            known.document(),
                            (search, problem) ->
                                    new Annealer(problem, 1, search::shouldStop, search::offer).explore(20_000));
                    assertThat(result.statistics().has("refusedSolutions"))
                            .as(known.document().toString())
                            .isFalse();
                    return result.objective() != null && result.objective() < known.truth().optimum + 1e-6;
                })
                .count();
        assertThat(optimal).isGreaterThan(feasibleCases().count() * 3 / 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"k-nearest", "two-step", "fix-and-optimize"})
    void aHeuristicFindsPlansAndClaimsNothing(String method) {
        int planned = 0;
        int feasible = 0;
        for (int at = 0; at < CASES.size(); at += 2) {
            Case known = CASES.get(at);
            Result result = Solving.solve(known.document(), "'method': '" + method + "'");
            assertThat(result.bound()).isNull();
            assertThat(result.status()).as(known.document().toString()).isIn(Status.FEASIBLE, Status.UNKNOWN);
            if (result.objective() != null) {
                assertThat(result.objective()).isGreaterThan(known.truth().optimum - 1e-6);
                planned++;
            } else {
                assertThat(result.warnings()).anyMatch(warning -> warning.contains("says nothing of the instance"));
            }
            feasible += known.feasible() ? 1 : 0;
        }
        assertThat(planned).isGreaterThan(feasible / 2);
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1e-4, 1e7", "1e-7, 3600, 1e-4", "1e9, 1e9, 1"})
    void theUsersUnitsDoNotMatter(double quantity, double time, double cost) {
        for (int at = 0; at < CASES.size(); at += 2) {
            ObjectNode document = CASES.get(at).document().deepCopy();
            for (JsonNode item : document.get("items")) {
                ((ObjectNode) item)
                        .put("processingTime", item.path("processingTime").asDouble(1));
                scale(item, quantity, "demand", "minBatch", "initialInventory");
                scale(item, cost / quantity, "holdingCost", "productionCost");
                scale(item, time / quantity, "processingTime");
            }
            for (JsonNode period : document.get("periods")) {
                scale(period, time, "capacity");
                scale(period, cost / time, "overtimeCost");
            }
            scale(document, time, "changeoverTime", "initialChangeoverTime");
            scale(document, cost, "changeoverCost", "initialChangeoverCost");
            assertExact(CASES.get(at), Solving.solve(document, ""), cost);
        }
    }

    private static void scale(JsonNode owner, double factor, String... names) {
        for (String name : names) {
            if (owner.has(name)) {
                ((ObjectNode) owner).set(name, scaled(owner.get(name), factor));
            }
        }
    }

    private static JsonNode scaled(JsonNode value, double factor) {
        ArrayNode list = Json.array();
        value.forEach(entry -> list.add(scaled(entry, factor)));
        return value.isArray() ? list : Json.number(value.doubleValue() * factor);
    }
}
