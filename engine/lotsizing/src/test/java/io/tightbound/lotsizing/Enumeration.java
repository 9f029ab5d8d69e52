package io.tightbound.lotsizing;

import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import io.tightbound.lotsizing.data.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The optimum from every list of lots, each sized by a linear program written straight from the rules of a plan. */
final class Enumeration {

    /** Infinite if the instance is infeasible. */
    double optimum = Double.POSITIVE_INFINITY;

    /** The first feasible plan met, which is seldom good. */
    Plan firstPlan = new Plan(List.of());

    private final Line line;
    private final List<Plan.Lot> lots = new ArrayList<>();

    Enumeration(Line line) {
        this.line = line;
        extend(0, 0, line.startingState(), 0, 0);
    }

    private void extend(int t, int used, int state, double cost, double time) {
        Period period = line.periods().get(t);
        if (cost >= optimum || time > period.timeLimit() + 1e-9) {
            return;
        }
        if (everyDueItemHasALot(t)) {
            if (t + 1 < line.periods().size()) {
                extend(t + 1, 0, state, cost, 0);
            } else {
                size(cost);
            }
        }
        for (int j = 0; j < line.items().size() && used < period.positions(); j++) {
            if (j != state || used == 0) {
                lots.add(new Plan.Lot(t, j, 0));
                extend(
                        t,
                        used + 1,
                        j,
                        cost + line.changeoverCost().of(state, j),
                        time + line.changeoverTime().of(state, j));
                lots.remove(lots.size() - 1);
            }
        }
    }

    private boolean everyDueItemHasALot(int t) {
        return IntStream.range(0, line.items().size())
                .allMatch(j -> netDemand(j, t) <= 0 || lots.stream().anyMatch(lot -> lot.item() == j));
    }

    private double netDemand(int j, int t) {
        Item item = line.items().get(j);
        return IntStream.rangeClosed(0, t).mapToDouble(u -> item.demand()[u]).sum() - item.initialInventory();
    }

    private void size(double changeoverCost) {
        Model model = Model.minimising();
        lots.forEach(lot ->
                model.continuous(0, Model.INFINITY, line.items().get(lot.item()).productionCost(), "lot"));
        double[] changeoverTime = new double[line.periods().size()];
        for (int at = 0; at < lots.size(); at++) {
            Plan.Lot lot = lots.get(at);
            int state = at == 0 ? line.startingState() : lots.get(at - 1).item();
            changeoverTime[lot.period()] += line.changeoverTime().of(state, lot.item());
            if (state != lot.item()) {
                Model.Row batch = model.row("batch").add(at, 1);
                if (at + 1 < lots.size() && lots.get(at + 1).equals(new Plan.Lot(lot.period() + 1, lot.item(), 0))) {
                    batch.add(at + 1, 1);
                }
                batch.atLeast(line.items().get(lot.item()).minBatch());
            }
        }
        for (int t = 0; t < changeoverTime.length; t++) {
            addPeriod(model, t, changeoverTime[t]);
        }
        Outcome outcome =
                Highs.solve(model, Solve.unlimited().option("presolve", "off").trustingInfeasible());
        if (outcome.optimal()) {
            if (Double.isInfinite(optimum)) {
                firstPlan = new Plan(IntStream.range(0, lots.size())
                        .mapToObj(at ->
                                new Plan.Lot(lots.get(at).period(), lots.get(at).item(), outcome.values()[at]))
                        .toList());
            }
            optimum = Math.min(optimum, changeoverCost + outcome.objective());
        }
    }

    private void addPeriod(Model model, int t, double changeoverTime) {
        Period period = line.periods().get(t);
        Model.Row time =
                model.row("time").add(model.continuous(0, period.maxOvertime(), period.overtimeCost(), "over"), -1);
        for (int j = 0; j < line.items().size(); j++) {
            Item item = line.items().get(j);
            Model.Row stock =
                    model.row("stock").add(model.continuous(0, Model.INFINITY, item.holdingCost(), "held"), -1);
            for (int at = 0; at < lots.size(); at++) {
                if (lots.get(at).item() == j) {
                    stock.add(at, lots.get(at).period() <= t ? 1 : 0);
                    time.add(at, lots.get(at).period() == t ? item.processingTime() : 0);
                }
            }
            stock.equalTo(netDemand(j, t));
        }
        time.atMost(period.capacity() - changeoverTime);
    }
}
