package io.tightbound.lotsizing;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.Limits;
import io.tightbound.lotsizing.data.Changeovers;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import io.tightbound.lotsizing.data.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Validates the JSON of an instance or a plan, and fills in the defaults. */
final class LineReader {

    static final List<String> FIELDS = List.of(
            "items",
            "periods",
            "changeoverCost",
            "changeoverTime",
            "initialChangeoverCost",
            "initialChangeoverTime",
            "initialItem");

    private LineReader() {}

    static Line read(Field document) {
        List<Field> itemFields = document.get("items").nonEmptyList("item");
        List<Field> periodFields = document.get("periods").nonEmptyList("period");
        requireSize(itemFields.size(), periodFields.size(), "items");
        List<Item> items = new ArrayList<>();
        for (Field item : itemFields) {
            items.add(readItem(item, items.size(), periodFields.size()));
        }
        double[] batchTimes = batchTimes(items);
        List<Period> periods = new ArrayList<>();
        for (Field period : periodFields) {
            periods.add(readPeriod(period, periods.size(), batchTimes));
        }
        return new Line(
                items,
                periods,
                readChangeovers(document, "changeoverCost", "initialChangeoverCost", items.size()),
                readChangeovers(document, "changeoverTime", "initialChangeoverTime", items.size()));
    }

    static void requireSize(int items, int periods, String path) {
        Limits.current()
                .requireModelSize(
                        (items + 1.0) * (items + 1.0) * periods,
                        path,
                        "a plan for " + items + " items over " + periods + " periods");
    }

    private static Item readItem(Field item, int index, int periods) {
        item.only("name", "demand", "holdingCost", "minBatch", "processingTime", "productionCost", "initialInventory");
        return new Item(
                item.get("name").text("item " + index),
                item.get("demand").numbers(periods, "period", Field::amount),
                item.get("holdingCost").amount(0),
                item.get("minBatch").amount(0),
                item.get("processingTime").amount(1),
                item.get("productionCost").amount(0),
                item.get("initialInventory").amount(0));
    }

    private static Period readPeriod(Field period, int index, double[] batchTimes) {
        period.only("name", "capacity", "positions", "overtimeCost", "maxOvertimeShare");
        double capacity = period.get("capacity").amount();
        Field positions = period.get("positions");
        return new Period(
                period.get("name").text("period " + index),
                capacity,
                positions.present() ? positions.integer(1, Integer.MAX_VALUE) : positionsFor(capacity, batchTimes),
                period.get("overtimeCost").amount(0),
                period.get("maxOvertimeShare").amount(0));
    }

    private static double[] batchTimes(List<Item> items) {
        return items.stream()
                .mapToDouble(item -> item.minBatch() * item.processingTime())
                .sorted()
                .toArray();
    }

    /** Koçlar's rule (§4.2.1): as many of the shortest minimum batches as fit, two split ones, and one lot an item. */
    static int positionsFor(double capacity, double[] sortedBatchTimes) {
        int fitting = 0;
        double used = 0;
        for (double batch : sortedBatchTimes) {
            used += batch;
            fitting += used <= capacity * (1 + 1e-12) ? 1 : 0;
        }
        return Math.min(sortedBatchTimes.length, fitting + 2);
    }

    private static Changeovers readChangeovers(Field document, String matrixName, String initialName, int items) {
        Field matrix = document.get(matrixName);
        double[][] between = new double[items][];
        List<Field> rows = matrix.present() ? matrix.list(items, "item") : List.of();
        Arrays.setAll(between, from -> rows.isEmpty() ? new double[items] : readRow(rows.get(from), from, items));
        Field initial = document.get(initialName);
        Field initialItem = document.get("initialItem");
        if (initialItem.present() && initial.present()) {
            throw initialItem.invalid("found " + initialItem.quoted() + " as well as " + initialName
                    + ", which it would replace; give only one of the two");
        }
        if (initialItem.present()) {
            return new Changeovers(between, between[initialItem.index(items, "item")]);
        }
        return new Changeovers(
                between, initial.present() ? initial.numbers(items, "item", Field::amount) : new double[items]);
    }

    private static double[] readRow(Field row, int from, int items) {
        double[] values = row.numbers(items, "item", Field::amount);
        if (values[from] != 0) {
            throw row.at(from).expected("0, since an item that keeps running needs no changeover");
        }
        return values;
    }

    static Plan readPlan(Line line, Field solution) {
        List<Plan.Lot> lots = new ArrayList<>();
        for (Field lot : solution.only("lots").get("lots").list()) {
            lot.only("period", "item", "quantity");
            lots.add(new Plan.Lot(
                    lot.get("period").index(line.periods().size(), "period"),
                    lot.get("item").index(line.items().size(), "item"),
                    lot.get("quantity").number()));
        }
        return new Plan(lots);
    }
}
