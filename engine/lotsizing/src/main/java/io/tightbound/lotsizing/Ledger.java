package io.tightbound.lotsizing;

import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import java.util.ArrayList;
import java.util.List;

/** What happens when a plan is carried out lot by lot: its changeovers, the time that it takes and the stock it leaves. */
final class Ledger {

    /**
     * A lot with the changeover before it, whose cost and time are 0 if the item was already running.
     *
     * @param start the time into its period at which its changeover, or else its production, begins
     */
    record Entry(
            Plan.Lot lot,
            boolean changesOver,
            double changeoverCost,
            double changeoverTime,
            double start,
            double end) {}

    final List<Entry> entries = new ArrayList<>();
    final int[] lots;
    final double[] productionTime;
    final double[] changeoverTime;
    final double[] totalDemand;
    final double[][] made;
    final double[][] stock;

    private final Line line;

    Ledger(Line line, Plan plan) {
        this.line = line;
        int periods = line.periods().size();
        lots = new int[periods];
        productionTime = new double[periods];
        changeoverTime = new double[periods];
        totalDemand = new double[line.items().size()];
        made = new double[line.items().size()][periods];
        stock = new double[line.items().size()][periods];
        int state = line.startingState();
        for (Plan.Lot lot : plan.lots()) {
            book(lot, state);
            state = lot.item();
        }
        for (int j = 0; j < made.length; j++) {
            Item item = line.items().get(j);
            double level = item.initialInventory();
            for (int t = 0; t < periods; t++) {
                level = level + made[j][t] - item.demand()[t];
                stock[j][t] = level;
                totalDemand[j] += item.demand()[t];
            }
        }
    }

    private void book(Plan.Lot lot, int state) {
        int t = lot.period();
        double start = timeUsed(t);
        double time = line.changeoverTime().of(state, lot.item());
        lots[t]++;
        changeoverTime[t] += time;
        productionTime[t] += lot.quantity() * line.items().get(lot.item()).processingTime();
        made[lot.item()][t] += lot.quantity();
        double cost = line.changeoverCost().of(state, lot.item());
        entries.add(new Entry(lot, state != lot.item(), cost, time, start, timeUsed(t)));
    }

    double timeUsed(int period) {
        return productionTime[period] + changeoverTime[period];
    }

    /** Time beyond the capacity, leaving out what is only rounding. */
    double overtime(int period) {
        double capacity = line.periods().get(period).capacity();
        double beyond = timeUsed(period) - capacity;
        return beyond > 1e-14 * capacity ? beyond : 0;
    }

    /** Stock at a period's end, leaving out what is only rounding. */
    double held(int item, int period) {
        double level = stock[item][period];
        return level > 1e-14 * totalDemand[item] ? level : 0;
    }
}
