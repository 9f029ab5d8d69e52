package io.tightbound.lotsizing;

import static io.tightbound.core.input.Numbers.show;

import io.tightbound.core.Evaluation;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import io.tightbound.lotsizing.data.Plan;
import java.util.ArrayList;
import java.util.List;

/** Prices a plan and lists the rules that it breaks, from the instance alone. */
final class PlanEvaluator {

    private static final double TOLERANCE = 1e-6;

    /** The parts of the objective. */
    record Costs(double changeover, double holding, double production, double overtime) {}

    /** Figures that planners compare; {@code utilisation} is the time used as a share of the regular capacity. */
    record Measures(int lots, int changeovers, double changeoverTime, double overtime, double utilisation) {}

    private final Line line;
    private final Ledger ledger;
    private final List<String> violations = new ArrayList<>();

    private PlanEvaluator(Line line, Plan plan) {
        this.line = line;
        this.ledger = new Ledger(line, plan);
    }

    static Evaluation evaluate(Line line, Plan plan) {
        PlanEvaluator evaluator = new PlanEvaluator(line, plan);
        evaluator.checkLots();
        evaluator.checkPeriods();
        evaluator.checkDemand();
        Costs costs = evaluator.costs();
        double total = costs.changeover() + costs.holding() + costs.production() + costs.overtime();
        return new Evaluation(total, costs, evaluator.measures(), evaluator.violations);
    }

    private void checkLots() {
        List<Ledger.Entry> entries = ledger.entries;
        for (int at = 0; at < entries.size(); at++) {
            Plan.Lot lot = entries.get(at).lot();
            Item item = line.items().get(lot.item());
            Plan.Lot next = entries.get(Math.min(at + 1, entries.size() - 1)).lot();
            if (next.period() < lot.period()) {
                violations.add("lot " + (at + 1) + " is in " + periodName(next.period()) + " but follows one in "
                        + periodName(lot.period()) + "; list the lots in production order");
            }
            if (lot.quantity() < -0.1 * slack(ledger.totalDemand[lot.item()])) {
                violations.add(place(at) + " has the negative quantity " + show(lot.quantity()));
            }
            boolean runsOn = next.period() == lot.period() + 1 && next.item() == lot.item();
            double batch = lot.quantity() + (runsOn ? next.quantity() : 0);
            if (entries.get(at).changesOver() && batch < item.minBatch() - slack(item.minBatch())) {
                violations.add(place(at) + " makes " + show(batch) + (runsOn ? " with the next period's first lot" : "")
                        + ", below the minimum batch of " + show(item.minBatch()));
            }
        }
    }

    private void checkPeriods() {
        for (int t = 0; t < line.periods().size(); t++) {
            Period period = line.periods().get(t);
            if (ledger.lots[t] > period.positions()) {
                violations.add(
                        period.name() + " has " + ledger.lots[t] + " lots, and positions for " + period.positions());
            }
            if (ledger.timeUsed(t) > period.timeLimit() + TOLERANCE * period.capacity()) {
                violations.add(period.name() + " needs " + show(ledger.timeUsed(t)) + " hours, and has "
                        + show(period.timeLimit()) + (period.maxOvertime() > 0 ? " with overtime" : ""));
            }
        }
    }

    private void checkDemand() {
        for (int j = 0; j < line.items().size(); j++) {
            for (int t = 0; t < line.periods().size(); t++) {
                if (ledger.stock[j][t] < -slack(ledger.totalDemand[j])) {
                    violations.add(line.items().get(j).name() + " is " + show(-ledger.stock[j][t])
                            + " short at the end of " + periodName(t));
                }
            }
        }
    }

    /** Relative for small quantities, absolute for ordinary ones, and never finer than a double can tell. */
    private static double slack(double scale) {
        return Math.max(Math.min(TOLERANCE * scale, 5 * TOLERANCE), 1e-14 * scale);
    }

    private Costs costs() {
        double changeover = 0;
        double production = 0;
        for (Ledger.Entry entry : ledger.entries) {
            changeover += entry.changeoverCost();
            production += entry.lot().quantity()
                    * line.items().get(entry.lot().item()).productionCost();
        }
        double holding = 0;
        double overtime = 0;
        for (int t = 0; t < line.periods().size(); t++) {
            overtime += ledger.overtime(t) * line.periods().get(t).overtimeCost();
            for (int j = 0; j < line.items().size(); j++) {
                holding += ledger.held(j, t) * line.items().get(j).holdingCost();
            }
        }
        return new Costs(changeover, holding, production, overtime);
    }

    private Measures measures() {
        double changeoverTime = 0;
        double overtime = 0;
        double used = 0;
        double capacity = 0;
        for (int t = 0; t < line.periods().size(); t++) {
            changeoverTime += ledger.changeoverTime[t];
            overtime += ledger.overtime(t);
            used += ledger.timeUsed(t);
            capacity += line.periods().get(t).capacity();
        }
        int changeovers =
                (int) ledger.entries.stream().filter(Ledger.Entry::changesOver).count();
        return new Measures(
                ledger.entries.size(), changeovers, changeoverTime, overtime, capacity > 0 ? used / capacity : 0);
    }

    private String place(int at) {
        Plan.Lot lot = ledger.entries.get(at).lot();
        return "lot " + at + " (" + line.items().get(lot.item()).name() + " in " + periodName(lot.period()) + ")";
    }

    private String periodName(int period) {
        return line.periods().get(period).name();
    }
}
