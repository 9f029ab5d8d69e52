package io.tightbound.owatree;

import static io.tightbound.core.tables.Column.optional;
import static io.tightbound.core.tables.Column.reference;
import static io.tightbound.core.tables.Column.required;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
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
import io.tightbound.owatree.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A network in spreadsheets: nodes, edges with a cost column for each scenario, and the weights, dearest first. */
final class NetworkSheets implements TableLayout<Network> {
    private static final Column FROM = reference("from", "from node", "source", "origin", "start");
    private static final Column TO = reference("to", "to node", "target", "destination", "end");
    private static final Column WEIGHT = required("weight");
    private static final Column RANK = optional("rank", "position");
    private static final Column NAME = Column.name("edge", "link", "arc");

    private static final Form NODES = Form.table(
            "nodes, vertices, sites",
            Column.name("node", "vertex", "site"),
            optional("x", "easting"),
            optional("y", "northing"));
    private static final Form EDGES = Form.table("edges, links, arcs", NAME, FROM, TO);
    private static final Form COSTS =
            Form.matrix("costs", reference("edge", "link", "arc"), reference("scenario"), required("cost", "value"));
    private static final Form WEIGHTS = Form.table("weights", RANK, WEIGHT);

    @Override
    public List<Form> forms() {
        return List.of(NODES, EDGES, COSTS, WEIGHTS);
    }

    @Override
    public List<String> settings() {
        return List.of("nodes");
    }

    @Override
    public void read(Workbook book, ObjectNode document) {
        boolean counted = document.has("nodes") && !book.has(NODES);
        Entities nodes = counted
                ? Entities.named(
                        "node",
                        Field.root(document).get("nodes").integer(1, NetworkReader.MOST_NODES),
                        Integer::toString)
                : Entities.of("node", book, NODES);
        Grid grid = book.require(EDGES);
        Entities edges = Entities.of("edge", grid, FROM, TO);
        Entities scenarios = Entities.asMet("scenario");
        Matrix matrix = book.has(COSTS)
                ? Matrix.read(book, COSTS, edges, scenarios)
                : Matrix.fromOtherColumns(grid, edges, scenarios);
        ArrayNode costs = matrix.lists(Gaps.REFUSED);
        for (int e = 0; e < edges.size(); e++) {
            edges.object(e)
                    .put("from", nodes.at(grid, e, grid.position(FROM)))
                    .put("to", nodes.at(grid, e, grid.position(TO)))
                    .set("costs", costs.get(e));
        }
        if (!counted) {
            document.set("nodes", nodes.objects());
        }
        document.set("weights", readWeights(book.require(WEIGHTS)));
        if (edges.size() > 0 && scenarios.size() != document.path("weights").size()) {
            throw matrix.grid()
                    .fault(
                            -1,
                            -1,
                            "there are " + document.path("weights").size() + " weights, and costs for these scenarios: "
                                    + IntStream.range(0, scenarios.size())
                                            .mapToObj(scenarios::label)
                                            .toList() + "; give as many weights as scenarios");
        }
        document.set("edges", edges.objects());
        scenarios.names().ifPresent(names -> document.set("scenarios", names));
    }

    private static ArrayNode readWeights(Grid grid) {
        ArrayNode weights = Json.array();
        int rank = grid.position(RANK);
        for (int row = 0; row < grid.size(); row++) {
            if (rank >= 0
                    && row > 0
                    && grid.number(row, rank).doubleValue()
                            <= grid.number(row - 1, rank).doubleValue()) {
                throw grid.fault(row, rank, "the ranks are out of order; list the weight of the largest total first");
            }
            weights.add(grid.number(row, grid.position(WEIGHT)));
        }
        return weights;
    }

    @Override
    public List<Table> write(JsonNode document, ObjectNode settings) {
        JsonNode nodes = document.path("nodes");
        JsonNode edges = document.path("edges");
        JsonNode weights = document.path("weights");
        List<String> nodeLabels = Labels.of("node", nodes);
        IntFunction<JsonNode> node =
                index -> nodes.isArray() ? TextNode.valueOf(nodeLabels.get(index)) : Json.number(index);
        List<String> headers = new ArrayList<>(List.of("from", "to"));
        headers.addAll(Labels.of("scenario", weights.size(), document.path("scenarios")));
        List<Table> tables = new ArrayList<>();
        if (nodes.isArray()) {
            tables.add(Tables.entities(NODES, nodeLabels, nodes));
        }
        tables.add(Tables.wide(
                EDGES.title(),
                "name",
                Labels.of("edge", edges),
                headers,
                (e, column) -> column < 2
                        ? node.apply(edges.get(e).path(headers.get(column)).intValue())
                        : edges.get(e).path("costs").path(column - 2)));
        Table ranked = Table.of(WEIGHTS.title(), "rank", "weight");
        IntStream.range(0, weights.size())
                .forEach(k -> ranked.add(k + 1, weights.get(k).doubleValue()));
        tables.add(ranked);
        return tables;
    }

    @Override
    public List<Form> planForms() {
        return List.of(EDGES);
    }

    /** A row gives an edge's ends, and its name too if several edges join them. */
    @Override
    public JsonNode readPlan(Network network, Workbook book) {
        Map<List<Integer>, List<Integer>> joining = IntStream.range(0, network.from().length)
                .boxed()
                .collect(Collectors.groupingBy(e -> ends(network.from()[e], network.to()[e])));
        Entities nodes = Entities.named("node", network.nodes(), network::nodeName);
        Grid grid = book.require(EDGES);
        ArrayNode tree = Json.array();
        for (int row = 0; row < grid.size(); row++) {
            String name = grid.text(row, grid.position(NAME));
            List<Integer> between = joining.getOrDefault(
                    ends(nodes.at(grid, row, grid.position(FROM)), nodes.at(grid, row, grid.position(TO))), List.of());
            List<Integer> meant = between.size() == 1
                    ? between
                    : between.stream()
                            .filter(e -> network.edgeName(e).equals(name))
                            .toList();
            if (meant.size() != 1) {
                throw grid.fault(
                        row,
                        -1,
                        between.isEmpty()
                                ? "no edge joins these nodes; choose from the instance's edges"
                                : "several edges join these nodes; name one of "
                                        + between.stream()
                                                .map(network::edgeName)
                                                .toList());
            }
            tree.add(meant.get(0));
        }
        return Json.object().set("edges", tree);
    }

    private static List<Integer> ends(int one, int other) {
        return List.of(Math.min(one, other), Math.max(one, other));
    }
}
