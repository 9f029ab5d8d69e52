package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Table;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.data.Plan.Lot;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanEvaluatorTest {

    private static final Line LINE = Solving.line(Solving.instance("""
            'items': [{'name': 'Red', 'demand': [4, 0], 'holdingCost': 2, 'minBatch': 3, 'initialInventory': 1},
                      {'name': 'Blue', 'demand': [0, 6], 'holdingCost': 1, 'minBatch': 5, 'productionCost': 3}],
            'periods': [{'name': 'May', 'capacity': 8, 'positions': 2, 'overtimeCost': 10, 'maxOvertimeShare': 0.25},
                        {'name': 'June', 'capacity': 8, 'positions': 2}],
            'changeoverCost': [[0, 20], [30, 0]], 'changeoverTime': [[0, 2], [1, 0]],
            'initialChangeoverCost': [7, 9], 'initialChangeoverTime': [1, 1]"""));
    private static final Plan GOOD = new Plan(List.of(new Lot(0, 0, 4), new Lot(0, 1, 2), new Lot(1, 1, 4)));

    private static List<String> violations(Lot... lots) {
        return PlanEvaluator.evaluate(LINE, new Plan(List.of(lots))).violations();
    }

    @Test
    void addsUpEveryKindOfCost() {
        Evaluation evaluation = PlanEvaluator.evaluate(LINE, GOOD);
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.breakdown()).isEqualTo(new PlanEvaluator.Costs(27, 6, 18, 10));
        assertThat(evaluation.objective()).isEqualTo(61);
        assertThat(evaluation.measures()).isEqualTo(new PlanEvaluator.Measures(3, 2, 3, 1, 13 / 16.0));
    }

    @Test
    void demandMustBeMetOnTime() {
        assertThat(violations(new Lot(0, 0, 3), new Lot(1, 1, 5)))
                .containsExactly("Blue is 1 short at the end of June");
    }

    @Test
    void overtimeIsLimited() {
        assertThat(violations(new Lot(0, 0, 3), new Lot(0, 1, 6)))
                .containsExactly("May needs 12 hours, and has 10 with overtime");
    }

    @Test
    void onlyAPeriodsLastLotMayShareItsBatch() {
        assertThat(violations(new Lot(0, 1, 1), new Lot(0, 0, 3), new Lot(1, 1, 5)))
                .containsExactly("lot 0 (Blue in May) makes 1, below the minimum batch of 5");
    }

    @Test
    void aBatchIsSharedWithOneLotOnly() {
        assertThat(violations(new Lot(0, 0, 3), new Lot(0, 1, 1), new Lot(1, 1, 2), new Lot(1, 1, 3)))
                .singleElement()
                .asString()
                .contains("makes 3 with the next period's first lot");
    }

    @Test
    void listsEveryBrokenRule() {
        assertThat(violations(new Lot(1, 1, 6), new Lot(0, 0, 4), new Lot(0, 0, 0), new Lot(0, 0, -1)))
                .containsExactly(
                        "lot 1 is in May but follows one in June; list the lots in production order",
                        "lot 3 (Red in May) has the negative quantity -1",
                        "May has 3 lots, and positions for 2");
    }

    @Test
    void theTablesUseThePlannersNames() {
        List<Table> tables = PlanTables.describe(LINE, GOOD);
        assertThat(tables).extracting(Table::title).containsExactly("Lots", "Capacity", "Stock");
        assertThat(tables.get(0).rows().get(1))
                .extracting(Table.Cell::shown)
                .containsExactly("May", "Blue", "2", "2", "20", "5", "9");
        assertThat(tables.get(1).rows().get(0))
                .extracting(Table.Cell::shown)
                .containsExactly("May", "8", "6", "3", "0", "1");
        assertThat(tables.get(2).rows().get(0))
                .extracting(Table.Cell::shown)
                .containsExactly("Red", "May", "4", "4", "1");
    }
}
