package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.simplex.DualSimplex;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one search, shared by the {@link Tree}s that work on it. Every plan is in a node that waits, is taken or
 * was given up, so the least of their bounds holds at any moment.
 */
final class OpenNodes {

    /** How a node differs from its parent. */
    record Branch(@Nullable Branch above, Mixture.Share share, boolean yes, double parentBound) {}

    /** The parent's basis, which only the master that it came from can use. */
    record Start(Master master, DualSimplex.Basis basis) {}

    /** Ordered by bound, and the newest first among equals. */
    record Node(
            @Nullable Branch branch,
            double bound,
            long number,
            @Nullable Start start) implements Comparable<Node> {
        @Override
        public int compareTo(Node other) {
            return bound == other.bound ? Long.compare(other.number, number) : Double.compare(bound, other.bound);
        }
    }

    private final PriorityQueue<Node> waiting = new PriorityQueue<>();
    private final List<Node> taken = new ArrayList<>();
    private double closedBound = Double.POSITIVE_INFINITY;
    private long created;

    OpenNodes() {
        waiting.add(new Node(null, Double.NEGATIVE_INFINITY, 0, null));
    }

    synchronized boolean isFinished() {
        return waiting.isEmpty() && taken.isEmpty();
    }

    synchronized int size() {
        return waiting.size();
    }

    synchronized double bound() {
        double least = waiting.isEmpty()
                ? closedBound
                : Math.min(closedBound, waiting.element().bound());
        for (Node node : taken) {
            least = Math.min(least, node.bound());
        }
        return least;
    }

    /** The waiting node with the least bound, which is to be finished after its successors have been added. */
    synchronized @Nullable Node take() {
        Node node = waiting.poll();
        if (node != null) {
            taken.add(node);
        }
        return node;
    }

    synchronized void add(Branch branch, double bound, @Nullable Start start) {
        waiting.add(new Node(branch, bound, ++created, start));
    }

    /** Adds a node that is taken at once. */
    synchronized Node addTaken(@Nullable Branch branch, double bound, @Nullable Start start) {
        Node node = new Node(branch, bound, ++created, start);
        taken.add(node);
        return node;
    }

    /** Ends a taken node. What its successors do not cover has the given bound. */
    synchronized void finish(Node node, double boundOfTheRest) {
        for (int at = taken.size() - 1; at >= 0; at--) {
            if (taken.get(at).number() == node.number()) {
                taken.remove(at);
            }
        }
        closedBound = Math.min(closedBound, boundOfTheRest);
    }
}
