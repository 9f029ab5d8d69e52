package io.tightbound.pmedian.formats;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Importer;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import java.util.List;

/**
 * Reads Beasley's OR-Library {@code pmed} files: a line "nodes edges p", then a line "from to cost" for each edge, with
 * nodes from 1. Every node is a site and a zone of demand 1, and distances are shortest paths. Of a repeated edge the
 * last cost counts, as the published optima assume.
 */
public final class OrLibraryImporter implements Importer {
    @Override
    public String format() {
        return "pmed";
    }

    @Override
    public boolean recognises(String fileName, String text) {
        List<Line> head = Line.of(text, 2);
        if (head.isEmpty() || !isThreeNumbers(head.get(0))) {
            return false;
        }
        return fileName.contains("pmed") || (head.size() == 2 && isThreeNumbers(head.get(1)));
    }

    @Override
    public ObjectNode read(String text, Options options) {
        List<Line> lines = Line.of(text, Integer.MAX_VALUE);
        if (lines.isEmpty()) {
            throw new InvalidInputException("line 1", "the file is empty; start it with \"nodes edges p\"");
        }
        Line header = lines.get(0);
        requireThreeWords(header, "\"nodes edges p\"");
        int nodes = header.whole(header.words().get(0), 1, Integer.MAX_VALUE, "the number of nodes");
        Limits.current().requireModelSize((double) nodes * nodes, "line " + header.position(), "the distance matrix");
        int edges = header.whole(header.words().get(1), 0, Integer.MAX_VALUE, "the number of edges");
        int p = header.whole(header.words().get(2), 1, nodes, "p, the number of sites to open,");
        if (lines.size() - 1 != edges) {
            throw header.invalid("this line announces " + edges + " edges, but " + (lines.size() - 1)
                    + " lines follow; correct the count, or check that the file is whole");
        }
        Graph graph = readEdges(lines.subList(1, lines.size()), nodes);

        ObjectNode document = Json.object().put("p", p);
        ArrayNode zones = document.putArray("zones");
        ArrayNode distance = document.putArray("distance");
        for (int node = 0; node < nodes; node++) {
            double[] row = graph.distancesFrom(node);
            requireConnected(header, node, row);
            zones.addObject().put("name", "node " + (node + 1)).put("demand", 1);
            distance.add(Json.array(row));
        }
        return document;
    }

    private static Graph readEdges(List<Line> lines, int nodes) {
        Graph.Builder graph = new Graph.Builder(nodes);
        for (Line line : lines) {
            requireThreeWords(line, "an edge as \"from to cost\"");
            int from = line.whole(line.words().get(0), 1, nodes, "a node");
            int to = line.whole(line.words().get(1), 1, nodes, "a node");
            double cost = Line.parse(line.words().get(2));
            if (!(cost >= 0)) {
                throw line.expected(
                        line.words().get(2),
                        "the cost from node " + from + " to node " + to + " as a number that is 0 or more");
            }
            graph.add(from - 1, to - 1, cost);
        }
        return graph.build();
    }

    private static void requireConnected(Line header, int zone, double[] distance) {
        for (int site = 0; site < distance.length; site++) {
            if (Double.isInfinite(distance[site])) {
                throw header.invalid("the graph is disconnected: no path leads from the zone at node " + (zone + 1)
                        + " to the site at node " + (site + 1) + "; add an edge that joins their parts");
            }
        }
    }

    private static void requireThreeWords(Line line, String form) {
        if (line.words().size() != 3) {
            throw line.expected(line.text(), form);
        }
    }

    private static boolean isThreeNumbers(Line line) {
        return line.words().size() == 3 && line.words().stream().noneMatch(word -> Double.isNaN(Line.parse(word)));
    }
}
