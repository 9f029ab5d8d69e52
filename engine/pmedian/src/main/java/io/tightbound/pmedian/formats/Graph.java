package io.tightbound.pmedian.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/** An undirected graph with Dijkstra's shortest paths, in O(edges × log nodes) from each source. */
final class Graph {
    private record Label(double distance, int node) implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return Double.compare(distance, other.distance);
        }
    }

    private final int[][] neighbours;
    private final double[][] lengths;

    /** Collects edges. Of an edge given twice, in either direction, the last length counts. */
    static final class Builder {
        private final int nodes;
        private final Map<Long, Double> edges = new HashMap<>();

        Builder(int nodes) {
            this.nodes = nodes;
        }

        void add(int from, int to, double length) {
            edges.put((long) Math.min(from, to) * nodes + Math.max(from, to), length);
        }

        Graph build() {
            int[] degree = new int[nodes];
            for (long key : edges.keySet()) {
                degree[(int) (key / nodes)]++;
                degree[(int) (key % nodes)]++;
            }
            Graph graph = new Graph(degree);
            edges.forEach((key, length) -> {
                int from = (int) (key / nodes);
                int to = (int) (key % nodes);
                graph.put(from, --degree[from], to, length);
                graph.put(to, --degree[to], from, length);
            });
            return graph;
        }
    }

    private Graph(int[] degree) {
        neighbours = new int[degree.length][];
        lengths = new double[degree.length][];
        Arrays.setAll(neighbours, node -> new int[degree[node]]);
        Arrays.setAll(lengths, node -> new double[degree[node]]);
    }

    private void put(int from, int slot, int to, double length) {
        neighbours[from][slot] = to;
        lengths[from][slot] = length;
    }

    /** The distance to each node, infinite where there is no path. */
    double[] distancesFrom(int source) {
        double[] distance = new double[neighbours.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        PriorityQueue<Label> queue = new PriorityQueue<>();
        queue.add(new Label(0, source));
        while (!queue.isEmpty()) {
            Label label = queue.remove();
            if (label.distance() > distance[label.node()]) {
                continue;
            }
            int[] next = neighbours[label.node()];
            double[] length = lengths[label.node()];
            for (int k = 0; k < next.length; k++) {
                if (label.distance() + length[k] < distance[next[k]]) {
                    distance[next[k]] = label.distance() + length[k];
                    queue.add(new Label(distance[next[k]], next[k]));
                }
            }
        }
        return distance;
    }
}
