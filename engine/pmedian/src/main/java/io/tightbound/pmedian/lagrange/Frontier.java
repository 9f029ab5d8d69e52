package io.tightbound.pmedian.lagrange;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait, shared by the threads, weakest bound first. Once they fill their share of memory, new nodes go
 * on a stack that is emptied first, so the search turns depth-first and stops growing.
 */
final class Frontier {
    private final Incumbent incumbent;
    private final long capacity;
    private final PriorityQueue<Node> queue = new PriorityQueue<>(Comparator.comparingDouble(node -> node.bound));
    private final Deque<Node> overflow = new ArrayDeque<>();

    /** For each thread, a bound on the node in its hands and all that it has not handed back. */
    private final double[] held;

    private int busy;
    private boolean closed;

    Frontier(Incumbent incumbent, int threads, long capacity) {
        this.incumbent = incumbent;
        this.capacity = capacity;
        held = new double[threads];
        Arrays.fill(held, Double.POSITIVE_INFINITY);
    }

    synchronized void add(Node node) {
        if (queue.size() < capacity) {
            queue.add(node);
        } else {
            overflow.push(node);
        }
        notifyAll();
    }

    /** The next node for a thread, which must {@link #release} it; null when the search is over. */
    synchronized @Nullable Node take(int thread) throws InterruptedException {
        while (!closed && queue.isEmpty() && overflow.isEmpty() && busy > 0) {
            wait();
        }
        Node node = null;
        if (!closed && !incumbent.shouldStop()) {
            node = overflow.isEmpty() ? queue.poll() : overflow.pop();
        }
        if (node != null) {
            held[thread] = node.bound;
            busy++;
        }
        return node;
    }

    /** States that all of the thread's node is given up or back in the frontier, and publishes the bound. */
    synchronized void release(int thread) {
        held[thread] = Double.POSITIVE_INFINITY;
        busy--;
        double bound = queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound;
        for (Node node : overflow) {
            bound = Math.min(bound, node.bound);
        }
        for (double value : held) {
            bound = Math.min(bound, value);
        }
        incumbent.offerBound(bound);
        notifyAll();
    }

    /** Ends the search for all threads. A node that was never released goes on holding the bound down. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
