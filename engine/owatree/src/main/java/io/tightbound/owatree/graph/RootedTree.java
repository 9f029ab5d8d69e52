package io.tightbound.owatree.graph;

import java.util.Arrays;

/**
 * A spanning tree hung from node 0.
 *
 * @param order the nodes, each after its parent
 * @param edge each node's edge to its parent
 */
public record RootedTree(int[] order, int[] parent, int[] edge, int[] depth) {

    /** Strips leaves one by one, in O(n). A leaf's last edge is the exclusive or of all that it has left. */
    public static RootedTree of(Graph graph, int[] tree) {
        int nodes = graph.nodes();
        int[] degree = new int[nodes];
        int[] edge = new int[nodes];
        for (int link : tree) {
            degree[graph.from()[link]]++;
            degree[graph.to()[link]]++;
            edge[graph.from()[link]] ^= link;
            edge[graph.to()[link]] ^= link;
        }
        int[] order = new int[nodes];
        int[] parent = new int[nodes];
        Arrays.fill(parent, -1);
        int next = nodes;
        for (int start = 1; start < nodes; start++) {
            for (int leaf = start; leaf != 0 && degree[leaf] == 1; leaf = parent[leaf]) {
                parent[leaf] = graph.from()[edge[leaf]] + graph.to()[edge[leaf]] - leaf;
                degree[leaf] = 0;
                degree[parent[leaf]]--;
                edge[parent[leaf]] ^= edge[leaf];
                order[--next] = leaf;
            }
        }
        int[] depth = new int[nodes];
        for (int i = 1; i < nodes; i++) {
            depth[order[i]] = depth[parent[order[i]]] + 1;
        }
        return new RootedTree(order, parent, edge, depth);
    }
}
