package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Result;
import io.tightbound.core.Status;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PresolveTest {

    private static @Nullable String reason(String fields) {
        Result result = Solving.solve(Solving.instance(fields), "");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        return result.reason();
    }

    @Test
    void namesThePeriodThatIsShortOfTime() {
        assertThat(reason("""
                'items': [{'demand': [100, 115], 'processingTime': 2, 'initialInventory': 10}],
                'periods': [{'capacity': 200, 'maxOvertimeShare': 0.1}, {'name': 'June', 'capacity': 160}]""")).isEqualTo("by June demand needs 410 hours; there are 380");
    }

    @Test
    void countsChangeovers() {
        assertThat(reason("'items': [{'demand': [9]}], 'periods': [{'capacity': 10}], 'initialChangeoverTime': [2]"))
                .isEqualTo("by period 0 demand needs 9 hours and changeovers at least 2 more; there are 10");
    }

    @Test
    void countsMinimumBatches() {
        assertThat(
                        reason(
                                "'items': [{'demand': [1], 'minBatch': 6}, {'demand': [1], 'minBatch': 6}], 'periods': [{'capacity': 10}]"))
                .contains("at least 12 hours", "minimum batches");
    }

    @Test
    void countsPositions() {
        assertThat(reason("'items': [{'demand': [1]}, {'demand': [1]}], 'periods': [{'capacity': 10, 'positions': 1}]"))
                .isEqualTo("by period 0 demand needs a lot of each of 2 items; there are positions for 1");
    }

    @Test
    void namesABatchThatSpansTooManyPeriods() {
        assertThat(reason("""
                'items': [{'name': 'Resin', 'demand': [0, 0, 1], 'minBatch': 25}],
                'periods': [{'capacity': 10}, {'capacity': 10}, {'capacity': 10}]""")).contains("Resin", "25 hours", "at most 20");
    }

    /** HiGHS's own presolve reads past the end of a list on this model. */
    @Test
    void thePositionsModelSurvivesAnInstanceThatIsPlainlyInfeasible() {
        Result result = Solving.solve(Solving.instance("""
                'items': [{'demand': [4, 1], 'minBatch': 4},
                          {'demand': [4, 0], 'holdingCost': 4, 'minBatch': 9, 'processingTime': 2,
                           'productionCost': 1, 'initialInventory': 3},
                          {'demand': [3, 0], 'holdingCost': 3, 'minBatch': 9, 'processingTime': 2, 'productionCost': 1}],
                'periods': [{'capacity': 13, 'positions': 4, 'overtimeCost': 15},
                            {'capacity': 9, 'positions': 3, 'overtimeCost': 20, 'maxOvertimeShare': 0.3}],
                'changeoverCost': [[0, 0, 1], [60, 0, 90], [60, 60, 0]], 'initialChangeoverCost': [5, 5, 0],
                'changeoverTime': [[0, 2, 0], [2, 0, 0], [2, 2, 0]], 'initialChangeoverTime': [3, 1, 3]"""), "'method': 'positions', 'variant': 185");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).startsWith("by period 0");
    }

    @Test
    void saysSoWhenOnlyTheSearchCanTell() {
        assertThat(reason("""
                'items': [{'demand': [1]}, {'demand': [1]}], 'periods': [{'capacity': 5}],
                'changeoverTime': [[0, 9], [9, 0]]""")).startsWith("no order of lots");
    }
}
