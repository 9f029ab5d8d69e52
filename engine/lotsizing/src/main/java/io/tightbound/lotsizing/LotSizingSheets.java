package io.tightbound.lotsizing;

import static io.tightbound.core.tables.Column.optional;
import static io.tightbound.core.tables.Column.reference;
import static io.tightbound.core.tables.Column.required;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.Column;
import io.tightbound.core.tables.Entities;
import io.tightbound.core.tables.Form;
import io.tightbound.core.tables.Grid;
import io.tightbound.core.tables.Labels;
import io.tightbound.core.tables.Matrix;
import io.tightbound.core.tables.Matrix.Gaps;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.core.tables.Tables;
import io.tightbound.core.tables.Workbook;
import io.tightbound.lotsizing.data.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Lot sizing in spreadsheets: items, periods, demand, and changeovers as two matrices or as one list of pairs. */
final class LotSizingSheets implements TableLayout<Line> {
    private static final Column ITEM = reference("item", "product", "sku", "article", "material");
    private static final Column PERIOD = reference("period", "week", "month", "day", "date", "bucket");
    private static final Column FROM = reference("from", "from item", "from product", "previous");
    private static final Column TO = reference("to", "to item", "to product", "next");
    private static final Column COST = optional("changeoverCost", "setup cost", "cost");
    private static final Column TIME = optional("changeoverTime", "setup time", "time", "hours", "duration");
    private static final Column QUANTITY = required("quantity", "qty", "amount", "lot size", "units");
    private static final List<String> INITIAL = List.of("initialChangeoverCost", "initialChangeoverTime");

    private static final Form ITEMS = Form.table(
            "items, products, skus, articles",
            Column.name("item", "product", "sku", "article", "material"),
            optional("holdingCost", "holding", "inventory cost", "storage cost", "carrying cost", "stocking cost"),
            optional(
                    "minBatch",
                    "minimum batch",
                    "min batch size",
                    "minimum batch size",
                    "min lot",
                    "min lot size",
                    "moq"),
            optional("processingTime", "time per unit", "unit time", "run time", "cycle time"),
            optional("productionCost", "unit cost", "variable cost", "cost per unit"),
            optional("initialInventory", "initial stock", "opening stock", "starting stock", "stock", "on hand"),
            optional("initialChangeoverCost", "initial setup cost"),
            optional("initialChangeoverTime", "initial setup time"));
    private static final Form PERIODS = Form.table(
            "periods, capacity, calendar, weeks, months, days",
            Column.name("period", "week", "month", "day", "date", "bucket"),
            required("capacity", "hours", "available hours", "available time"),
            optional("positions", "max lots", "slots"),
            optional("overtimeCost", "overtime rate"),
            optional("maxOvertimeShare", "overtime share"));
    private static final Form DEMAND = Form.matrix(
            "demand, orders, forecast",
            ITEM,
            PERIOD,
            required("demand", "quantity", "qty", "amount", "units", "value"));
    private static final Form COSTS = Form.matrix(
            "changeoverCost, setup cost", FROM, TO, required("changeoverCost", "setup cost", "cost", "value"));
    private static final Form TIMES = Form.matrix(
            "changeoverTime, setup time", FROM, TO, required("changeoverTime", "setup time", "time", "hours", "value"));
    private static final Form CHANGEOVERS = Form.table("changeovers, setups", FROM, TO, COST, TIME);
    private static final Form LOTS = Form.table("lots, schedule", PERIOD, ITEM, QUANTITY);

    @Override
    public List<Form> forms() {
        return List.of(ITEMS, PERIODS, DEMAND, CHANGEOVERS, COSTS, TIMES);
    }

    @Override
    public List<String> settings() {
        return List.of("initialItem");
    }

    @Override
    public boolean isText(String setting) {
        return setting.equals("initialItem");
    }

    @Override
    public void read(Workbook book, ObjectNode document) {
        Optional<Grid> itemTable = book.table(ITEMS);
        Entities items = itemTable.map(grid -> Entities.of("item", grid)).orElseGet(() -> Entities.asMet("item"));
        Entities periods = Entities.of("period", book.require(PERIODS));
        ArrayNode demand = book.has(DEMAND)
                ? Matrix.read(book, DEMAND, items, periods).lists(Gaps.ZERO)
                : itemTable
                        .filter(grid -> grid.hasColumnFor(periods))
                        .map(grid ->
                                Matrix.fromOtherColumns(grid, items, periods).lists(Gaps.ZERO))
                        .orElseThrow(() -> book.missing(DEMAND));
        items.close();
        for (int j = 0; j < items.size(); j++) {
            items.object(j).set("demand", demand.get(j));
        }
        document.set("items", items.objects());
        document.set("periods", periods.objects());
        readChangeovers(book, items, document);
        readStartingState(items, document);
    }

    private static void readChangeovers(Workbook book, Entities items, ObjectNode document) {
        book.table(CHANGEOVERS).ifPresent(grid -> {
            if (grid.position(COST) < 0 && grid.position(TIME) < 0) {
                throw grid.fault(-1, -1, "the changeovers table has no column \"cost\" or \"time\"; add one");
            }
            Stream.of(COST, TIME)
                    .filter(value -> grid.position(value) >= 0)
                    .forEach(value -> document.set(
                            value.field(),
                            Matrix.fromPairs(grid, value, items, items).lists(Gaps.ZERO_ON_DIAGONAL)));
        });
        for (Form form : List.of(COSTS, TIMES)) {
            if (book.has(form)) {
                Matrix matrix = Matrix.read(book, form, items, items);
                if (document.replace(form.title(), matrix.lists(Gaps.ZERO_ON_DIAGONAL)) != null) {
                    throw matrix.grid()
                            .fault(-1, -1, "the changeovers table gives these numbers too; keep one of the two");
                }
            }
        }
    }

    private static void readStartingState(Entities items, ObjectNode document) {
        for (String field : INITIAL) {
            if (items.objects().valueStream().anyMatch(item -> item.has(field))) {
                ArrayNode values = document.putArray(field);
                for (int j = 0; j < items.size(); j++) {
                    values.add(Objects.requireNonNullElse(items.object(j).remove(field), Json.number(0)));
                }
            }
        }
        if (document.has("initialItem")) {
            int index = items.find(document.get("initialItem").asText());
            if (index < 0) {
                throw Field.root(document).get("initialItem").expected("the name of one item");
            }
            document.put("initialItem", index);
        }
    }

    @Override
    public List<Table> write(JsonNode document, ObjectNode settings) {
        JsonNode items = document.path("items").deepCopy();
        List<String> itemLabels = Labels.of("item", items);
        List<String> periodLabels = Labels.of("period", document.path("periods"));
        for (String field : INITIAL) {
            for (int j = 0; j < document.path(field).size(); j++) {
                ((ObjectNode) items.get(j)).set(field, document.get(field).get(j));
            }
        }
        if (settings.has("initialItem")) {
            settings.put(
                    "initialItem", itemLabels.get(settings.get("initialItem").intValue()));
        }
        List<Table> tables = new ArrayList<>(List.of(
                Tables.entities(ITEMS, itemLabels, items),
                Tables.entities(PERIODS, periodLabels, document.path("periods")),
                Tables.matrix(
                        DEMAND,
                        itemLabels,
                        periodLabels,
                        (j, t) -> items.get(j).path("demand").path(t))));
        for (Form form : List.of(COSTS, TIMES)) {
            if (document.has(form.title())) {
                tables.add(Tables.matrix(
                        form,
                        itemLabels,
                        itemLabels,
                        (i, j) -> document.get(form.title()).path(i).path(j)));
            }
        }
        return tables;
    }

    @Override
    public List<Form> planForms() {
        return List.of(LOTS);
    }

    @Override
    public JsonNode readPlan(Line line, Workbook book) {
        Grid grid = book.require(LOTS);
        Entities items = Entities.named(
                "item", line.items().size(), j -> line.items().get(j).name());
        Entities periods = Entities.named(
                "period", line.periods().size(), t -> line.periods().get(t).name());
        ArrayNode lots = Json.array();
        for (int row = 0; row < grid.size(); row++) {
            lots.addObject()
                    .put("period", periods.at(grid, row, grid.position(PERIOD)))
                    .put("item", items.at(grid, row, grid.position(ITEM)))
                    .set("quantity", grid.number(row, grid.position(QUANTITY)));
        }
        return Json.object().set("lots", lots);
    }
}
