package io.tightbound.owatree.auto;

import io.tightbound.owatree.convex.ConvexOwa;
import io.tightbound.owatree.convex.CuttingPlanes;
import io.tightbound.owatree.convex.Piece;
import io.tightbound.owatree.convex.PricedTree;
import io.tightbound.owatree.graph.Graph;
import java.util.BitSet;

/**
 * Finds the best multipliers of a piece from scratch, by cutting planes, each tried halfway between the model's optimum
 * and the best point so far (Wentges's smoothing). On a dense graph the trees come from a shortlist of edges, which
 * grows until the whole graph agrees with it. Every tree met is offered. An object serves one thread.
 */
final class Relaxation {
    private static final int SHORTLIST_PER_NODE = 3;

    private final Graph graph;
    private final Goal goal;
    private long work;

    Relaxation(Graph graph, Goal goal) {
        this.graph = graph;
        this.goal = goal;
    }

    /** The work done since this was last asked. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /**
     * The best point found, on the whole graph. It stops once its bound passes the goal's limit, or can rise by no more
     * than the tolerance times its distance from that limit.
     */
    PricedTree solve(Piece piece, double tolerance) {
        ConvexOwa average = new ConvexOwa(piece.weights());
        PricedTree best = price(graph, piece, toward(average.centre(), piece.evenMultipliers(), 1, average));
        if (piece.size() == 1 || goal.closes(best.bound())) {
            return best;
        }
        CuttingPlanes model = new CuttingPlanes(average, best.image());
        int more = SHORTLIST_PER_NODE * graph.nodes();
        if (graph.edges() <= 2.5 * more) {
            return climb(best, average, model, tolerance);
        }
        BitSet shortlist = new BitSet();
        PricedTree latest = best;
        while (!goal.shouldStop()) {
            shortlist.or(latest.with(latest.nearest(more, Double.POSITIVE_INFINITY)));
            PricedTree claimed =
                    climb(price(graph.keeping(shortlist), piece, best.multipliers()), average, model, tolerance);
            latest = price(graph, piece, claimed.multipliers());
            best = latest.value() > best.value() ? latest : best;
            BitSet missing = latest.with(new int[0]);
            missing.andNot(shortlist);
            boolean agreed = missing.isEmpty() || latest.value() >= claimed.bound();
            if (agreed || goal.closes(best.bound()) || !model.add(latest.image())) {
                break;
            }
        }
        return best;
    }

    private PricedTree climb(PricedTree start, ConvexOwa average, CuttingPlanes model, double tolerance) {
        PricedTree best = start;
        int size = start.piece().size();
        double margin = start.margin();
        double share = 0.5;
        for (int round = 0; round < 40 * size + 100 && !goal.shouldStop(); round++) {
            double top = model.value();
            double slack = goal.limit() + margin - best.value();
            if (slack < 0 || top - best.value() <= tolerance * slack + margin) {
                break;
            }
            PricedTree next = price(
                    start.graph(), start.piece(), toward(best.multipliers(), model.multipliers(), share, average));
            best = next.value() > best.value() ? next : best;
            work += (long) size * (size + round) / 2;
            if (!model.add(next.image())) {
                break;
            }
            // A tree that leaves the model as it was shows that the model is right this far: try its optimum.
            share = model.value() < top ? 0.5 : 1;
        }
        return best;
    }

    /** The point a share of the way to a target, or as far as the permutahedron reaches. */
    private static double[] toward(double[] from, double[] target, double share, ConvexOwa average) {
        int size = from.length;
        double[] direction = new double[size];
        double drift = 0;
        for (int i = 0; i < size; i++) {
            direction[i] = target[i] - from[i];
            drift += direction[i] / size;
        }
        for (int i = 0; i < size; i++) {
            direction[i] -= drift;
        }
        if (!Double.isFinite(drift)) {
            return from;
        }
        double step = average.longestStep(from, direction, share, new double[size]);
        for (int i = 0; i < size; i++) {
            direction[i] = from[i] + step * direction[i];
        }
        return direction;
    }

    private PricedTree price(Graph edges, Piece piece, double[] multipliers) {
        PricedTree priced = new PricedTree(edges, piece, multipliers);
        goal.consider(edges, priced.tree(), priced.totals());
        work += priced.work();
        return priced;
    }
}
