package io.tightbound.knapsack;

import static io.tightbound.core.tables.Column.optional;
import static io.tightbound.core.tables.Column.reference;
import static io.tightbound.core.tables.Column.required;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.Column;
import io.tightbound.core.tables.Entities;
import io.tightbound.core.tables.Form;
import io.tightbound.core.tables.Grid;
import io.tightbound.core.tables.Labels;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.core.tables.Tables;
import io.tightbound.core.tables.Words;
import io.tightbound.core.tables.Workbook;
import java.util.List;
import java.util.stream.IntStream;

/** The congested knapsack in spreadsheets: a table of customers and one of levels. */
final class KnapsackSheets implements TableLayout<KnapsackInstance> {
    private static final Form CUSTOMERS = Form.table(
            "customers, clients, contracts",
            Column.name("customer", "client", "contract"),
            required("arrivalRate", "arrivals", "lambda", "rate", "load", "weight"),
            required("revenue", "profit", "income", "value"));
    private static final Form LEVELS = Form.table(
            "levels, capacities, capacity levels",
            Column.name("level"),
            required("serviceRate", "capacity", "mu"),
            optional("cv", "coefficient of variation"),
            optional("fixedCost", "cost", "capacity cost"));

    private static final Column FIGURE = required("figure", "setting");
    private static final Column VALUE = required("value");
    private static final Column CUSTOMER = reference("customer", "client", "contract", "name");
    private static final Form FACILITY = Form.table("facility", FIGURE, VALUE);
    private static final Form SERVED = Form.table("customers served", CUSTOMER);

    @Override
    public List<Form> forms() {
        return List.of(CUSTOMERS, LEVELS);
    }

    @Override
    public List<String> settings() {
        return List.of("waitingCost");
    }

    @Override
    public void read(Workbook book, ObjectNode document) {
        document.set(
                "customers", Entities.of("customer", book.require(CUSTOMERS)).objects());
        document.set("levels", Entities.of("level", book.require(LEVELS)).objects());
    }

    @Override
    public List<Table> write(JsonNode document, ObjectNode settings) {
        JsonNode customers = document.path("customers");
        JsonNode levels = document.path("levels");
        return List.of(
                Tables.entities(CUSTOMERS, Labels.of("customer", customers), customers),
                Tables.entities(LEVELS, Labels.of("level", levels), levels));
    }

    @Override
    public List<Form> planForms() {
        return List.of(FACILITY, SERVED);
    }

    @Override
    public JsonNode readPlan(KnapsackInstance instance, Workbook book) {
        Grid facility = book.require(FACILITY);
        int row = IntStream.range(0, facility.size())
                .filter(r ->
                        Words.key(facility.text(r, facility.position(FIGURE))).equals("level"))
                .findFirst()
                .orElseThrow(() -> facility.fault(-1, -1, "no row gives the level; add \"Level\" and its name"));
        Entities levels = Entities.named("level", instance.levels().size(), instance::levelName);
        String level = facility.text(row, facility.position(VALUE));
        boolean closed = !levels.knows(level) && level.matches("(?i)none.*|closed");
        ObjectNode solution = Json.object()
                .put("level", closed ? null : (Integer) levels.at(facility, row, facility.position(VALUE)));
        Entities customers = Entities.named("customer", instance.customers().size(), instance::customerName);
        return solution.set(
                "served",
                closed && !book.has(SERVED) ? Json.array() : customers.listedIn(book.require(SERVED), CUSTOMER));
    }
}
