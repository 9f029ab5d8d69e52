package io.tightbound.lotsizing.price;

import io.tightbound.core.Search;
import io.tightbound.core.Statistics;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.QuantityModel;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Branch and price over the plans within some restrictions: best bound first, with plunges. It works node by node. */
final class Tree {

    /** A plunge goes on while it has used less than this share of the gap. */
    private static final double PLUNGE = 0.3;

    /** A node is solved to within this share of the gap. */
    private static final double ACCURACY = 0.02;

    /** How a node differs from its parent; {@code share} is the choice's value there. */
    private record Branch(Node parent, Choice choice, boolean yes, double share, double parentBound) {}

    private record Node(@Nullable Branch branch, double bound, long number) {}

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final Restrictions base;
    private final ColumnGeneration relaxation;
    private final PseudoCosts pseudoCosts;
    private final DoubleSupplier cutoff;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(node -> -node.number()));
    private @Nullable Node next = new Node(null, Double.NEGATIVE_INFINITY, 0);
    private long created = 1;

    /** The least bound among the nodes that were given up. */
    private double closedBound = Double.POSITIVE_INFINITY;

    /** The cutoff is the bound, in the problem's units, at which a node is given up. */
    Tree(
            Search<Line, Plan> search,
            NetProblem problem,
            Restrictions base,
            ColumnGeneration relaxation,
            PseudoCosts pseudoCosts,
            DoubleSupplier cutoff) {
        this.search = search;
        this.problem = problem;
        this.base = base;
        this.relaxation = relaxation;
        this.pseudoCosts = pseudoCosts;
        this.cutoff = cutoff;
    }

    boolean isFinished() {
        return next == null && open.isEmpty();
    }

    boolean isAtRoot() {
        return next != null && next.branch() == null;
    }

    /** Holds for every plan within the restrictions. */
    double bound() {
        return Math.min(leastElsewhere(), next == null ? Double.POSITIVE_INFINITY : next.bound());
    }

    private double leastElsewhere() {
        return Math.min(
                closedBound,
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
    }

    /** Solves and branches the next node, or pauses in it when the relaxation's work passes the limit. */
    void step(double workLimit) {
        Node node = next != null ? next : open.remove();
        next = null;
        double limit = cutoff.getAsDouble();
        if (node.bound() >= limit) {
            closedBound = Math.min(closedBound, node.bound());
            return;
        }
        Restrictions restrictions = new Restrictions(base);
        for (Branch at = node.branch(); at != null; at = at.parent().branch()) {
            restrictions.answer(at.choice(), at.yes());
        }
        Branch branch = node.branch();
        double gap = branch == null ? 1e-3 * limit : limit - Math.min(node.bound(), leastElsewhere());
        ColumnGeneration.Relaxation solved = relaxation.solve(restrictions, limit, ACCURACY * gap, workLimit);
        double bound = Math.max(node.bound(), solved.bound());
        if (solved.paused()) {
            next = new Node(branch, bound, node.number());
            return;
        }
        search.statistics().add(Statistics.NODES, 1);
        if (branch != null) {
            pseudoCosts.record(branch.choice(), branch.yes(), branch.share(), bound - branch.parentBound());
        }
        split(node, bound, solved.mixture());
    }

    private void split(Node node, double bound, @Nullable Mixture mixture) {
        if (mixture != null) {
            mixture.sequence().ifPresent(sequence -> QuantityModel.offer(search, problem, sequence));
        }
        double limit = cutoff.getAsDouble();
        Optional<Choice> picked = mixture == null || bound >= limit ? Optional.empty() : pseudoCosts.pick(mixture);
        if (mixture == null || picked.isEmpty()) {
            closedBound = Math.min(closedBound, bound);
            return;
        }
        Choice choice = picked.get();
        double share = mixture.share(choice);
        boolean first = share >= (choice.kind() == Choice.Kind.VISITS ? 0.5 : 0.2);
        open.add(new Node(new Branch(node, choice, !first, share, bound), bound, created++));
        Node child = new Node(new Branch(node, choice, first, share, bound), bound, created++);
        double least = open.element().bound();
        if (bound - least <= PLUNGE * (limit - least)) {
            next = child;
        } else {
            open.add(child);
        }
    }
}
