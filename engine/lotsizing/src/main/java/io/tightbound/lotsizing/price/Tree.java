package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.price.OpenNodes.Branch;
import io.tightbound.lotsizing.price.OpenNodes.Node;
import io.tightbound.lotsizing.price.OpenNodes.Start;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One thread's branch and price over the plans within some restrictions: best bound first, with plunges. */
final class Tree {

    /** A plunge goes on while it has used less than this share of the gap. */
    private static final double PLUNGE = 0.3;

    /** A node is solved to within this share of the gap. */
    private static final double ACCURACY = 0.05;

    /** Open nodes keep their parents' bases until these have so many rows together. */
    private static final double MOST_BASIS_ROWS = 8e6;

    private final OpenNodes open;
    private final Restrictions base;
    private final ColumnGeneration relaxation;
    private final PseudoCosts pseudoCosts;
    private final DoubleSupplier cutoff;
    private @Nullable Node next;
    private long solvedNodes;

    /** The cutoff is the bound, in the problem's units, at which a node is given up. */
    Tree(
            OpenNodes open,
            Restrictions base,
            ColumnGeneration relaxation,
            PseudoCosts pseudoCosts,
            DoubleSupplier cutoff) {
        this.open = open;
        this.base = base;
        this.relaxation = relaxation;
        this.pseudoCosts = pseudoCosts;
        this.cutoff = cutoff;
    }

    long solvedNodes() {
        return solvedNodes;
    }

    /**
     * Solves and branches the next node, or pauses in it when the relaxation's work passes the limit. Returns false if
     * no node is to be had.
     */
    boolean step(double workLimit) {
        Node node = next != null ? next : open.take();
        next = null;
        if (node == null) {
            return false;
        }
        double limit = cutoff.getAsDouble();
        open.finish(node, node.bound() >= limit ? node.bound() : solve(node, limit, workLimit));
        return true;
    }

    /** Returns the bound of what is given up, which is infinite if the node has successors. */
    private double solve(Node node, double limit, double workLimit) {
        Branch branch = node.branch();
        Restrictions restrictions = new Restrictions(base);
        for (Branch at = branch; at != null; at = at.above()) {
            restrictions.answer(at.share().choice(), at.yes());
        }
        Start start = node.start();
        if (start != null && start.master().equals(relaxation.master)) {
            relaxation.master.simplex.restore(start.basis());
        }
        double gap = branch == null ? 1e-3 * limit : limit - open.bound();
        ColumnGeneration.Relaxation result = relaxation.solve(restrictions, limit, ACCURACY * gap, workLimit);
        double bound = Math.max(node.bound(), result.bound());
        if (result.paused()) {
            next = open.addTaken(branch, bound, null);
            return Double.POSITIVE_INFINITY;
        }
        solvedNodes++;
        if (branch != null) {
            pseudoCosts.record(branch.share(), branch.yes(), bound - branch.parentBound());
        }
        Mixture mixture = result.mixture();
        if (mixture != null && split(branch, bound, mixture)) {
            return Double.POSITIVE_INFINITY;
        }
        if (bound < cutoff.getAsDouble() && relaxation.master.dropPerturbation()) {
            next = open.addTaken(branch, bound, null);
            return Double.POSITIVE_INFINITY;
        }
        return bound;
    }

    private boolean split(@Nullable Branch branch, double bound, Mixture mixture) {
        relaxation.offer(mixture);
        double limit = cutoff.getAsDouble();
        Master master = relaxation.master;
        Mixture.Share share = bound >= limit ? null : pseudoCosts.pick(mixture, master, limit);
        if (share == null) {
            return false;
        }
        boolean likelier = share.value() >= (share.choice().kind() == Choice.Kind.VISITS ? 0.5 : 0.2);
        boolean room = (double) open.size() * master.size() < MOST_BASIS_ROWS;
        Start start = room ? new Start(master, master.simplex.basis()) : null;
        open.add(new Branch(branch, share, !likelier, bound), bound, start);
        Branch first = new Branch(branch, share, likelier, bound);
        double least = open.bound();
        if (branch != null && bound - least <= PLUNGE * (limit - least)) {
            next = open.addTaken(first, bound, null);
        } else {
            open.add(first, bound, start);
        }
        return true;
    }
}
