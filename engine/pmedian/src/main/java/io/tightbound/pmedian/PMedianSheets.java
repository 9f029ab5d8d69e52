package io.tightbound.pmedian;

import static io.tightbound.core.tables.Column.optional;
import static io.tightbound.core.tables.Column.reference;
import static io.tightbound.core.tables.Column.required;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Table;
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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The p-median in spreadsheets: zones, sites and distances. A list of distances may carry the demands itself. */
final class PMedianSheets implements TableLayout<PMedianInstance> {
    private static final Column ZONE =
            reference("zone", "customer", "client", "tract", "demand point", "from", "origin");
    private static final Column SITE =
            reference("site", "facility", "store", "depot", "candidate", "to", "destination");
    private static final Column SHARE = optional("share", "fraction");
    private static final Column DEMAND = optional("demand", "population", "weight");
    private static final Column CONGESTION = optional("congestion", "congestion cost");
    private static final Column X = optional("x", "easting");
    private static final Column Y = optional("y", "northing");
    private static final Column Z = optional("z");
    private static final Column LAT = optional("lat", "latitude");
    private static final Column LON = optional("lon", "long", "lng", "longitude");

    private static final Form ZONES = Form.table(
            "zones, demand, customers, tracts, demand points",
            Column.name("zone", "customer", "client", "tract", "city", "town", "district"),
            required("demand", "population", "weight"),
            CONGESTION,
            X,
            Y,
            Z,
            LAT,
            LON);
    private static final Form SITES = Form.table(
            "sites, facilities, stores, depots, candidates",
            Column.name("site", "facility", "store", "depot", "candidate"),
            CONGESTION,
            X,
            Y,
            Z,
            LAT,
            LON);
    private static final Form DISTANCE = Form.matrix(
            "distance, travel times, od matrix",
            ZONE,
            SITE,
            required("distance", "dist", "travel time", "km", "miles", "minutes", "cost"),
            DEMAND,
            CONGESTION);
    private static final Form OPEN = Form.table("open sites", SITE);
    private static final Form ASSIGNMENTS = Form.table("assignments", ZONE, SITE, SHARE);

    @Override
    public List<Form> forms() {
        return List.of(ZONES, SITES, DISTANCE);
    }

    @Override
    public List<String> settings() {
        return List.of("p", "exponent", "metric");
    }

    @Override
    public void read(Workbook book, ObjectNode document) {
        Entities zones =
                book.has(DISTANCE) ? Entities.of("zone", book, ZONES) : Entities.of("zone", book.require(ZONES));
        Entities sites = Entities.of("site", book, SITES);
        document.set("zones", zones.objects());
        if (book.has(SITES)) {
            document.set("sites", sites.objects());
        }
        if (!book.has(DISTANCE)) {
            return;
        }
        Matrix matrix = Matrix.read(book, DISTANCE, zones, sites);
        if (!book.has(SITES)
                && zones.size() == sites.size()
                && IntStream.range(0, sites.size()).mapToObj(sites::label).allMatch(zones::knows)) {
            // Every zone is a site, and the columns must follow the zones' order.
            sites = zones;
            matrix = Matrix.read(book, DISTANCE, zones, zones);
        } else {
            document.set("sites", sites.objects());
        }
        zones.gather(matrix.grid(), ZONE, DEMAND);
        sites.gather(matrix.grid(), SITE, CONGESTION);
        document.set("distance", matrix.lists(Gaps.ZERO_ON_DIAGONAL));
    }

    @Override
    public List<Table> write(JsonNode document, ObjectNode settings) {
        List<String> zones = Labels.of("zone", document.path("zones"));
        List<String> sites = document.has("sites") ? Labels.of("site", document.get("sites")) : zones;
        List<Table> tables = new ArrayList<>(List.of(Tables.entities(ZONES, zones, document.path("zones"))));
        if (document.has("sites")) {
            tables.add(Tables.entities(SITES, sites, document.get("sites")));
        }
        if (document.has("distance")) {
            tables.add(Tables.matrix(
                    DISTANCE,
                    zones,
                    sites,
                    (i, j) -> document.get("distance").path(i).path(j)));
        }
        return tables;
    }

    @Override
    public List<Form> planForms() {
        return List.of(OPEN, ASSIGNMENTS);
    }

    @Override
    public JsonNode readPlan(PMedianInstance instance, Workbook book) {
        Entities zones = Entities.named(
                "zone", instance.zones().size(), i -> instance.zones().get(i).name());
        Entities sites = Entities.named(
                "site", instance.sites().size(), j -> instance.sites().get(j).name());
        Grid grid = book.require(ASSIGNMENTS);
        ArrayNode assignments = Json.array();
        for (int row = 0; row < grid.size(); row++) {
            assignments
                    .addObject()
                    .put("zone", zones.at(grid, row, grid.position(ZONE)))
                    .put("site", sites.at(grid, row, grid.position(SITE)))
                    .set(
                            "share",
                            grid.blank(row, grid.position(SHARE))
                                    ? Json.number(1)
                                    : grid.number(row, grid.position(SHARE)));
        }
        ObjectNode solution = Json.object();
        solution.set(
                "open",
                book.table(OPEN)
                        .map(open -> sites.listedIn(open, SITE))
                        .orElseGet(() -> Json.array()
                                .addAll(assignments.findValues("site").stream()
                                        .distinct()
                                        .toList())));
        return solution.set("assignments", assignments);
    }
}
