package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import io.tightbound.lotsizing.data.Plan;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures and worked examples printed in A. Koçlar's thesis (Middle East Technical University, 2005). */
class ThesisFiguresTest {

    private static final String AUTO = "'method': 'auto'";
    private static final String INVENTORY = "'method': 'positions', 'variant': 100";
    private static final String TRANSPORTATION = "'method': 'positions', 'variant': 285";

    /** Table 4.1. */
    private static final ObjectNode THREE_ITEMS = Solving.instance("""
            'items': [{'demand': [1], 'minBatch': 1}, {'demand': [1], 'minBatch': 1}, {'demand': [1], 'minBatch': 1}],
            'periods': [{'capacity': 6, 'positions': 3}],
            'changeoverTime': [[0, 1, 2], [2, 0, 1], [1, 2, 0]], 'initialChangeoverTime': [1, 2, 2],
            'changeoverCost': [[0, 1, 2], [2, 0, 1], [1, 2, 0]], 'initialChangeoverCost': [1, 2, 2]""");

    private static List<Plan.Lot> optimalLots(ObjectNode instance, String options, double cost) {
        Result result = Solving.solve(instance, options);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(cost, within(0.005));
        return Json.read(Objects.requireNonNull(result.solution()), Plan.class).lots();
    }

    private static Result relax(ObjectNode instance, int variant) {
        return Solving.solve(instance, "'method': 'positions', 'relax': true, 'variant': " + variant);
    }

    @Test
    void theFactoryOfAppendixA() {
        assertThat(optimalLots(Solving.example("koclar-factory"), AUTO, 52021.24))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "100, 15170.34",
        "110, 17048.88",
        "150, 49951.96",
        "180, 50130.44",
        "200, 15281.95",
        "210, 18340.58",
        "250, 50024.71",
        "280, 50319.89",
        "285, 50322.94"
    })
    void theFactorysPrintedRelaxations(int variant, double printed) {
        Result result = relax(Solving.example("koclar-factory"), variant);
        assertThat(result.bound()).isCloseTo(printed, within(0.2));
        assertThat(result.solution()).isNull();
    }

    /** §4.1.1. */
    @ParameterizedTest
    @CsvSource({"100, 0.042", "110, 0.278", "130, 0.167", "150, 3"})
    void theThreeItemRelaxations(int variant, double printed) {
        assertThat(relax(THREE_ITEMS, variant).bound()).isCloseTo(printed, within(0.0005));
    }

    /** §3.4.1. */
    @ParameterizedTest
    @ValueSource(strings = {AUTO, INVENTORY, TRANSPORTATION})
    void aMinimumBatchIsSplitOverTwoPeriods(String options) {
        ObjectNode instance = Solving.instance("""
                'items': [{'demand': [1, 0], 'holdingCost': 1, 'minBatch': 1},
                          {'demand': [0, 3], 'holdingCost': 1, 'minBatch': 2}],
                'periods': [{'capacity': 2, 'positions': 2}, {'capacity': 2, 'positions': 2}]""");
        assertThat(optimalLots(instance, options, 1))
                .containsExactly(new Plan.Lot(0, 0, 1), new Plan.Lot(0, 1, 1), new Plan.Lot(1, 1, 2));
    }

    /** §3.4.2. */
    @ParameterizedTest
    @ValueSource(strings = {AUTO, INVENTORY, TRANSPORTATION})
    void theFirstChangeoverMayComeLate(String options) {
        ObjectNode instance = Solving.instance("""
                'items': [{'demand': [1, 1], 'minBatch': 2, 'productionCost': 1}], 'initialChangeoverTime': [1],
                'periods': [{'capacity': 2, 'positions': 2}, {'capacity': 2, 'positions': 2}]""");
        assertThat(optimalLots(instance, options, 2)).containsExactly(new Plan.Lot(0, 0, 1), new Plan.Lot(1, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {AUTO, INVENTORY, TRANSPORTATION})
    void threeItemsFollowTheirIdealTransitions(String options) {
        assertThat(optimalLots(THREE_ITEMS, options, 3))
                .extracting(Plan.Lot::item)
                .containsExactly(0, 1, 2);
    }
}
