package io.tightbound.pages.pictures;

import io.tightbound.pages.draw.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places the nodes of a spanning tree that has no coordinates. It starts radially from the tree's centre, each branch
 * in a wedge as wide as its share of the nodes, in O(n). A small tree is then relaxed by stress majorisation (Gansner,
 * Koren and North, 2004) towards distances equal to path lengths, in O(n²) a round, and turned to lie flat.
 */
final class TreeLayout {
    private static final int MOST_RELAXED = 300;
    private static final int PAIRS_VISITED = 600_000;

    /** A breadth-first walk. The root is its own parent. */
    private record Walk(int[] order, int[] parent, int[] depth) {
        int last() {
            return order[order.length - 1];
        }
    }

    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final int nodes;
    private final double[] x;
    private final double[] y;

    private TreeLayout(int nodes, List<TreeGraph.Edge> tree) {
        this.nodes = nodes;
        x = new double[nodes];
        y = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            neighbours.add(new ArrayList<>(2));
        }
        for (TreeGraph.Edge edge : tree) {
            neighbours.get(edge.from()).add(edge.to());
            neighbours.get(edge.to()).add(edge.from());
        }
    }

    static List<Point> of(int nodes, List<TreeGraph.Edge> tree) {
        TreeLayout layout = new TreeLayout(nodes, tree);
        layout.spread();
        if (nodes > 1 && nodes <= MOST_RELAXED) {
            layout.relax();
        }
        return layout.flat();
    }

    private Walk walk(int root) {
        Walk walk = new Walk(new int[nodes], new int[nodes], new int[nodes]);
        walk.order()[0] = root;
        walk.parent()[root] = root;
        int found = 1;
        for (int at = 0; at < found; at++) {
            int node = walk.order()[at];
            for (int next : neighbours.get(node)) {
                if (next != walk.parent()[node]) {
                    walk.parent()[next] = node;
                    walk.depth()[next] = walk.depth()[node] + 1;
                    walk.order()[found++] = next;
                }
            }
        }
        return walk;
    }

    /** The middle of a longest path. */
    private int centre() {
        Walk walk = walk(walk(0).last());
        int node = walk.last();
        for (int steps = walk.depth()[node] / 2; steps > 0; steps--) {
            node = walk.parent()[node];
        }
        return node;
    }

    private void spread() {
        Walk walk = walk(centre());
        int[] size = new int[nodes];
        Arrays.fill(size, 1);
        for (int at = nodes - 1; at > 0; at--) {
            size[walk.parent()[walk.order()[at]]] += size[walk.order()[at]];
        }
        double[] wedge = new double[nodes];
        double[] free = new double[nodes];
        wedge[walk.order()[0]] = 2 * Math.PI;
        for (int at = 1; at < nodes; at++) {
            int node = walk.order()[at];
            int parent = walk.parent()[node];
            wedge[node] = wedge[parent] * size[node] / (size[parent] - 1);
            free[node] = free[parent];
            free[parent] += wedge[node];
            x[node] = x[parent] + Math.cos(free[node] + wedge[node] / 2);
            y[node] = y[parent] + Math.sin(free[node] + wedge[node] / 2);
        }
    }

    private void relax() {
        int[][] steps = new int[nodes][];
        Arrays.setAll(steps, node -> walk(node).depth());
        for (int round = Math.min(100, PAIRS_VISITED / (nodes * nodes)); round > 0; round--) {
            for (int node = 0; node < nodes; node++) {
                settle(node, steps[node]);
            }
        }
    }

    private void settle(int node, int[] steps) {
        double sumX = 0;
        double sumY = 0;
        double weights = 0;
        for (int other = 0; other < nodes; other++) {
            if (other != node) {
                double dx = x[node] - x[other];
                double dy = y[node] - y[other];
                double stretch = steps[other] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double weight = 1.0 / (steps[other] * steps[other]);
                sumX += weight * (x[other] + stretch * dx);
                sumY += weight * (y[other] + stretch * dy);
                weights += weight;
            }
        }
        x[node] = sumX / weights;
        y[node] = sumY / weights;
    }

    /** The places, turned so that their principal axis is level. */
    private List<Point> flat() {
        double meanX = Arrays.stream(x).sum() / nodes;
        double meanY = Arrays.stream(y).sum() / nodes;
        double wider = 0;
        double skew = 0;
        for (int node = 0; node < nodes; node++) {
            double dx = x[node] - meanX;
            double dy = y[node] - meanY;
            wider += dx * dx - dy * dy;
            skew += 2 * dx * dy;
        }
        double angle = Math.atan2(skew, wider) / 2;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return IntStream.range(0, nodes)
                .mapToObj(node -> new Point(cos * x[node] + sin * y[node], cos * y[node] - sin * x[node]))
                .toList();
    }
}
