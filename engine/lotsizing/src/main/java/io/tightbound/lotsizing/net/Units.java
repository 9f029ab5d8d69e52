package io.tightbound.lotsizing.net;

import io.tightbound.lotsizing.data.Changeovers;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The sizes of one model unit of quantity, time and cost in the user's units. A solver's tolerances are absolute, so
 * data in grams or in millions is brought near one first. Units are powers of two, which lose no digit.
 */
record Units(double[] quantity, double time, double cost) {

    static Units none(Line line) {
        double[] ones = new double[line.items().size()];
        Arrays.fill(ones, 1);
        return new Units(ones, 1, 1);
    }

    static Units suitedTo(Line line) {
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder costs = DoubleStream.builder();
        double[] quantity = new double[line.items().size()];
        for (int j = 0; j < quantity.length; j++) {
            Item item = line.items().get(j);
            double largest = Arrays.stream(NetProblem.netDemand(item)).max().orElse(0);
            double lot = Math.max(largest, item.minBatch());
            quantity[j] = unitFor(lot);
            times.add(lot * item.processingTime());
            costs.add(lot * item.holdingCost()).add(lot * item.productionCost());
            times.add(leastInto(line.changeoverTime(), j));
            costs.add(leastInto(line.changeoverCost(), j));
        }
        double time = typical(times);
        double cost = typical(costs);
        if (cost == 0) {
            cost = typical(fallbackCosts(line, time));
        }
        return new Units(quantity, unitFor(time), unitFor(cost));
    }

    private static DoubleStream.Builder fallbackCosts(Line line, double time) {
        DoubleStream.Builder costs = DoubleStream.builder();
        line.periods().forEach(period -> costs.add(period.overtimeCost() * time));
        Arrays.stream(line.changeoverCost().initial()).forEach(costs::add);
        return costs;
    }

    /** The least positive value of a changeover from another item, or 0. Large values often mean "forbidden". */
    private static double leastInto(Changeovers changeovers, int item) {
        return Arrays.stream(changeovers.between())
                .mapToDouble(row -> row[item])
                .filter(value -> value > 0)
                .min()
                .orElse(0);
    }

    private static double typical(DoubleStream.Builder values) {
        double[] sorted = values.build().filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private static double unitFor(double typical) {
        boolean comfortable = typical == 0 || (typical >= 0.5 && typical <= 8192);
        return comfortable ? 1 : Math.scalb(1.0, Math.getExponent(typical) - 5);
    }

    /** The same line in these units. */
    Line convert(Line line) {
        List<Item> items = new ArrayList<>();
        for (Item item : line.items()) {
            double unit = quantity[items.size()];
            items.add(new Item(
                    item.name(),
                    divide(item.demand(), unit),
                    item.holdingCost() * unit / cost,
                    item.minBatch() / unit,
                    item.processingTime() * unit / time,
                    item.productionCost() * unit / cost,
                    item.initialInventory() / unit));
        }
        List<Period> periods = line.periods().stream()
                .map(period -> new Period(
                        period.name(),
                        period.capacity() / time,
                        period.positions(),
                        period.overtimeCost() * time / cost,
                        period.maxOvertimeShare()))
                .toList();
        return new Line(items, periods, divide(line.changeoverCost(), cost), divide(line.changeoverTime(), time));
    }

    private static Changeovers divide(Changeovers values, double unit) {
        double[][] between =
                Arrays.stream(values.between()).map(row -> divide(row, unit)).toArray(double[][]::new);
        return new Changeovers(between, divide(values.initial(), unit));
    }

    static double[] divide(double[] values, double unit) {
        return Arrays.stream(values).map(value -> value / unit).toArray();
    }
}
