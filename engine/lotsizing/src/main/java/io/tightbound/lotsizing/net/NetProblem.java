package io.tightbound.lotsizing.net;

import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * An instance as the methods see it: demand net of the initial stock, numbers in units that suit a solver, and limits
 * tightened to what an optimal plan can use. It has the same optimum as the instance. A state is an item or
 * {@link #startingState()}.
 */
public final class NetProblem {

    private final Units units;
    private final Line line;
    private final int items;
    private final int periods;
    private final double[][] cost;
    private final double[][] time;
    private final double[][] demand;
    private final double[][] cumulative;
    private final double[] holdingCost;
    private final double[] productionCost;
    private final double[] minBatch;
    private final double[] processingTime;
    private final int[] positions;
    private final double[] capacity;
    private final double[] maxOvertime;
    private final double constantCost;
    private final int firstDuePeriod;

    private NetProblem(Line original, Units units) {
        this.units = units;
        line = units.convert(original);
        items = line.items().size();
        periods = line.periods().size();
        cost = Arrays.copyOf(line.changeoverCost().between(), items + 1);
        cost[items] = line.changeoverCost().initial();
        time = Arrays.copyOf(line.changeoverTime().between(), items + 1);
        time[items] = line.changeoverTime().initial();
        holdingCost = line.items().stream().mapToDouble(Item::holdingCost).toArray();
        productionCost = line.items().stream().mapToDouble(Item::productionCost).toArray();
        minBatch = line.items().stream().mapToDouble(Item::minBatch).toArray();
        processingTime = line.items().stream().mapToDouble(Item::processingTime).toArray();
        demand = new double[items][];
        cumulative = new double[items][periods];
        int firstDue = periods;
        for (int j = 0; j < items; j++) {
            demand[j] = Units.divide(netDemand(original.items().get(j)), units.quantity()[j]);
            for (int t = 0; t < periods; t++) {
                cumulative[j][t] = cumulativeDemand(j, t - 1) + demand[j][t];
                firstDue = demand[j][t] > 0 ? Math.min(firstDue, t) : firstDue;
            }
        }
        firstDuePeriod = firstDue;
        // Between the lots that it needs, an optimal walk repeats no item.
        long useful = (items + 1L) * (items + 1L);
        positions = line.periods().stream()
                .mapToInt(period -> (int) Math.min(period.positions(), useful))
                .toArray();
        capacity = new double[periods];
        maxOvertime = new double[periods];
        tightenCapacity();
        constantCost = line.items().stream()
                .mapToDouble(NetProblem::costOfInitialStock)
                .sum();
    }

    /** The problem in units that suit a solver. */
    public static NetProblem of(Line line) {
        return new NetProblem(line, Units.suitedTo(line));
    }

    /** The problem in the user's units, for a model that is exported. */
    public static NetProblem unscaled(Line line) {
        return new NetProblem(line, Units.none(line));
    }

    /** Nets in decimal, so that a stock of 0.3 covers demands of 0.1 and 0.2 without a remainder. */
    static double[] netDemand(Item item) {
        double[] net = item.demand().clone();
        BigDecimal stock = BigDecimal.valueOf(item.initialInventory());
        for (int t = 0; t < net.length && stock.signum() > 0; t++) {
            stock = stock.subtract(BigDecimal.valueOf(net[t]));
            double missing = -stock.doubleValue();
            net[t] = missing > 1e-14 * item.initialInventory() ? missing : 0;
        }
        return net;
    }

    private static double costOfInitialStock(Item item) {
        double stock = item.initialInventory();
        double held = 0;
        for (double due : item.demand()) {
            stock = Math.max(0, stock - due);
            held += stock;
        }
        return held * item.holdingCost();
    }

    private void tightenCapacity() {
        double[] times =
                Arrays.stream(time).flatMapToDouble(Arrays::stream).sorted().toArray();
        for (int t = 0; t < periods; t++) {
            Period period = line.periods().get(t);
            int found = Arrays.binarySearch(times, period.timeLimit());
            double usable = positions[t] * times[found >= 0 ? found : Math.max(0, -found - 2)];
            for (int j = 0; j < items; j++) {
                usable += processingTime[j] * usefulQuantity(j, t);
            }
            capacity[t] = Math.min(period.capacity(), usable);
            maxOvertime[t] = Math.min(period.maxOvertime(), usable - capacity[t]);
        }
    }

    /** The instance in this problem's units, with gross demand and untouched limits. */
    public Line line() {
        return line;
    }

    public int items() {
        return items;
    }

    public int periods() {
        return periods;
    }

    public int startingState() {
        return items;
    }

    public double changeoverCost(int from, int to) {
        return cost[from][to];
    }

    public double changeoverTime(int from, int to) {
        return time[from][to];
    }

    /** Whether some feasible plan might make this changeover in this period. */
    public boolean allows(int period, int from, int to) {
        return from != to
                && time[from][to] <= timeLimit(period) * (1 + 1e-9)
                && (from == items ? period <= firstDuePeriod : period > 0 || positions[0] > 1);
    }

    public double demand(int item, int period) {
        return demand[item][period];
    }

    /** Net demand up to and including a period; 0 for period -1. */
    public double cumulativeDemand(int item, int period) {
        return period < 0 ? 0 : cumulative[item][period];
    }

    public double totalDemand(int item) {
        return cumulative[item][periods - 1];
    }

    /** The time that an item's demand of one period takes, on average; 1 if there is none. */
    public double typicalLotTime() {
        double total = 0;
        for (int j = 0; j < items; j++) {
            total += totalDemand(j) * processingTime[j];
        }
        return total > 0 ? total / items / periods : 1;
    }

    public boolean hasDemand() {
        return firstDuePeriod < periods;
    }

    public double holdingCost(int item) {
        return holdingCost[item];
    }

    public double productionCost(int item) {
        return productionCost[item];
    }

    /** The cost of a unit made in one period and held until another; {@link #periods()} if it is never used. */
    public double unitCost(int item, int made, int used) {
        return productionCost[item] + holdingCost[item] * (used - made);
    }

    public double minBatch(int item) {
        return minBatch[item];
    }

    public double processingTime(int item) {
        return processingTime[item];
    }

    public int positions(int period) {
        return positions[period];
    }

    public boolean hasOnePositionPerPeriod() {
        return Arrays.stream(positions).allMatch(count -> count == 1);
    }

    public double capacity(int period) {
        return capacity[period];
    }

    public double maxOvertime(int period) {
        return maxOvertime[period];
    }

    public double timeLimit(int period) {
        return capacity[period] + maxOvertime[period];
    }

    public double overtimeCost(int period) {
        return line.periods().get(period).overtimeCost();
    }

    /** The most changeovers to an item that an optimal plan needs in one period. */
    public int maxVisits(int item, int period) {
        int visits = Math.min((positions[period] + 1) / 2, items + 1);
        double batchTime = minBatch[item] * processingTime[item];
        double fitting = line.periods().get(period).timeLimit() / batchTime + 1 + 1e-9;
        return batchTime > 0 ? (int) Math.min(visits, fitting) : visits;
    }

    /** The most of an item that an optimal plan makes in a period if time is no limit. */
    public double usefulQuantity(int item, int period) {
        double remaining = totalDemand(item) - cumulativeDemand(item, period - 1);
        return remaining + minBatch[item] * (maxVisits(item, period) + 1);
    }

    /** The most of an item that an optimal plan makes in a period. */
    public double maxQuantity(int item, int period) {
        double useful = usefulQuantity(item, period);
        return processingTime[item] > 0 ? Math.min(useful, timeLimit(period) / processingTime[item]) : useful;
    }

    /** What every plan pays for holding the initial stock. Costs in the methods include it. */
    public double constantCost() {
        return constantCost;
    }

    public double toUserCost(double modelCost) {
        return modelCost * units.cost();
    }

    public double toModelCost(double userCost) {
        return userCost / units.cost();
    }

    public double toUserQuantity(int item, double modelQuantity) {
        return modelQuantity * units.quantity()[item];
    }
}
