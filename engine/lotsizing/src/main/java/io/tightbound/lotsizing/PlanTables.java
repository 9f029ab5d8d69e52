package io.tightbound.lotsizing;

import io.tightbound.core.Table;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import io.tightbound.lotsizing.data.Plan;
import java.util.List;

/** A plan as a planner reads it: the lots in order, how full each period is, and each item's stock. */
final class PlanTables {

    private PlanTables() {}

    static List<Table> describe(Line line, Plan plan) {
        Ledger ledger = new Ledger(line, plan);
        return List.of(lots(line, ledger), capacity(line, ledger), stock(line, ledger));
    }

    private static Table lots(Line line, Ledger ledger) {
        Table table =
                Table.of("Lots", "Period", "Item", "Quantity", "Changeover time", "Changeover cost", "Start", "End");
        for (Ledger.Entry entry : ledger.entries) {
            table.add(
                    line.periods().get(entry.lot().period()).name(),
                    line.items().get(entry.lot().item()).name(),
                    entry.lot().quantity(),
                    entry.changesOver() ? entry.changeoverTime() : Double.NaN,
                    entry.changesOver() ? entry.changeoverCost() : Double.NaN,
                    entry.start(),
                    entry.end());
        }
        return table;
    }

    private static Table capacity(Line line, Ledger ledger) {
        Table table = Table.of("Capacity", "Period", "Capacity", "Production", "Changeovers", "Idle", "Overtime");
        for (int t = 0; t < line.periods().size(); t++) {
            Period period = line.periods().get(t);
            double idle = period.capacity() - ledger.timeUsed(t);
            table.add(
                    period.name(),
                    period.capacity(),
                    ledger.productionTime[t],
                    ledger.changeoverTime[t],
                    idle > 1e-9 * period.capacity() ? idle : 0,
                    ledger.overtime(t));
        }
        return table;
    }

    private static Table stock(Line line, Ledger ledger) {
        Table table = Table.of("Stock", "Item", "Period", "Made", "Demand", "Closing stock");
        for (int j = 0; j < line.items().size(); j++) {
            Item item = line.items().get(j);
            for (int t = 0; t < line.periods().size(); t++) {
                double stock = Math.abs(ledger.stock[j][t]) > 1e-12 * ledger.totalDemand[j] ? ledger.stock[j][t] : 0;
                if (ledger.made[j][t] != 0 || item.demand()[t] != 0 || stock != 0) {
                    table.add(item.name(), line.periods().get(t).name(), ledger.made[j][t], item.demand()[t], stock);
                }
            }
        }
        return table;
    }
}
