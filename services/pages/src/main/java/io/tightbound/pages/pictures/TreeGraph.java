package io.tightbound.pages.pictures;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.pages.draw.Atlas;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Legend;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.draw.Point;
import io.tightbound.pages.draw.Trace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The graph with its tree in bold. Of a dense graph's other edges only the cheapest are drawn, or they would hide it. */
final class TreeGraph {
    private static final int FEW_NODES = 30;
    private static final int MOST_UNUSED = 150;
    /** A larger tree is drawn as one path, without names or titles. */
    private static final int MOST_MARKED_NODES = 1000;

    private static final int MOST_NAMED_NODES = 120;

    record Edge(int index, int from, int to, double meanCost) {}

    private final Plan plan;
    private final List<Edge> tree = new ArrayList<>();
    private final List<Edge> unused = new ArrayList<>();
    private final int nodes;

    TreeGraph(Plan plan) {
        this.plan = plan;
        BitSet chosen = new BitSet();
        plan.solution().path("edges").forEach(edge -> chosen.set(edge.asInt()));
        JsonNode edges = plan.instance().path("edges");
        for (int index = 0; index < edges.size(); index++) {
            JsonNode edge = edges.get(index);
            double total = 0;
            for (JsonNode cost : edge.path("costs")) {
                total += cost.asDouble();
            }
            double mean = total / edge.path("costs").size();
            Edge read =
                    new Edge(index, edge.path("from").asInt(), edge.path("to").asInt(), mean);
            (chosen.get(index) ? tree : unused).add(read);
        }
        unused.sort(Comparator.comparingDouble(Edge::meanCost));
        nodes = tree.size() + 1;
    }

    /** A large tree needs the page's whole width. */
    Picture with(Markup scenarios) {
        return nodes <= FEW_NODES ? new Picture(card(), scenarios) : Picture.of(card(), scenarios);
    }

    private Markup card() {
        Optional<Places> given = Places.of(plan.instance().path("nodes"));
        List<Point> places = given.map(Places::points).orElseGet(() -> TreeLayout.of(nodes, tree));
        Atlas atlas = new Atlas(places);
        List<Edge> others = unused.subList(0, Math.min(unused.size(), MOST_UNUSED));
        atlas.canvas().path(trace(others, atlas, places), others.size() > 40 ? "unused many" : "unused");
        if (nodes > MOST_MARKED_NODES) {
            atlas.canvas().path(trace(tree, atlas, places), "branch c1");
        } else {
            drawTree(atlas, places);
        }
        Legend legend = new Legend().line("branch c1", "In the tree (" + Format.number(tree.size()) + ")");
        if (!unused.isEmpty()) {
            String which = others.size() < unused.size() ? "the " + others.size() + " cheapest on average of " : "";
            legend.line("unused", "Not used (" + which + Format.number(unused.size()) + ")");
        }
        String note = given.isPresent() ? "" : "The nodes have no coordinates, so lengths here mean nothing.";
        String description = "A tree that joins " + Format.count(nodes, "node") + ", listed in the table Edges";
        return Card.of("tree", "The tree", note).add(legend.markup()).add(atlas.markup(description));
    }

    private static Trace trace(List<Edge> edges, Atlas atlas, List<Point> places) {
        Trace trace = new Trace();
        for (Edge edge : edges) {
            Point from = atlas.at(places.get(edge.from()));
            Point to = atlas.at(places.get(edge.to()));
            trace.move(from.x(), from.y()).to(to.x(), to.y());
        }
        return trace;
    }

    private void drawTree(Atlas atlas, List<Point> places) {
        double radius = nodes <= FEW_NODES ? 6 : nodes <= MOST_NAMED_NODES ? 3.5 : 2;
        for (Edge edge : tree) {
            String title = plan.name("edges", "edge", edge.index()) + ", " + nodeName(edge.from()) + " to "
                    + nodeName(edge.to()) + ": mean cost " + Format.number(edge.meanCost());
            Point from = atlas.at(places.get(edge.from()));
            atlas.canvas().line(from, atlas.at(places.get(edge.to())), 0.6 * radius, "branch c1", title);
        }
        for (int node = 0; node < nodes; node++) {
            String name = nodeName(node);
            atlas.canvas().dot(atlas.at(places.get(node)), radius, "node c1", name);
            if (nodes <= MOST_NAMED_NODES) {
                String label = name.equals("node " + node) ? Integer.toString(node) : name;
                atlas.name(places.get(node), radius + 1, label, nodes <= FEW_NODES ? "place" : "place small");
            }
        }
    }

    private String nodeName(int node) {
        return plan.name("nodes", "node", node);
    }
}
