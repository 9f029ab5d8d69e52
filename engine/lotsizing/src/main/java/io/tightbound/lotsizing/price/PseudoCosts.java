package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Picks the choice to branch on by how much it, or choices of its kind, raised the bound before. The likeliest of those
 * that have never been tried are first probed in the master (reliability branching; Achterberg, Koch and Martin, 2005).
 */
final class PseudoCosts {

    private static final int PROBES = 6;
    private static final int PIVOTS = 10;

    /** With fewer pairs of an item and a period, the trees are too small for probes to pay. */
    private static final int CELLS_WORTH_PROBING = 60;

    /** The mean rise of the bound for each unit that a share had to move, for a no and for a yes. */
    private static final class Gains {
        final double[] total = new double[2];
        final int[] count = new int[2];

        void add(int side, double gain) {
            total[side] += gain;
            count[side]++;
        }

        double mean(int side, double prior, double weight) {
            return (total[side] + weight * prior) / (count[side] + weight);
        }
    }

    private record Candidate(Mixture.Share share, double score, int tries) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(other.score, score);
        }
    }

    /** The gains of all choices of a kind, and of each. */
    private record History(Gains all, Map<Long, Gains> byChoice) {}

    private final Map<Choice.Kind, History> byKind = new EnumMap<>(Choice.Kind.class);
    private final Gains untried = new Gains();
    private final double lotCost;
    private final boolean probing;

    PseudoCosts(NetProblem problem, double lotCost) {
        probing = problem.items() * problem.periods() >= CELLS_WORTH_PROBING;
        this.lotCost = lotCost;
        for (Choice.Kind kind : Choice.Kind.values()) {
            byKind.put(kind, new History(new Gains(), new HashMap<>()));
        }
    }

    void record(Mixture.Share share, boolean yes, double gain) {
        double moved = Math.max(0.05, yes ? 1 - share.value() : share.value());
        double perUnit = Math.min(Math.max(0, gain), 2 * lotCost) / moved;
        History history = history(share.choice());
        history.byChoice()
                .computeIfAbsent(share.choice().key(), unused -> new Gains())
                .add(yes ? 1 : 0, perUnit);
        history.all().add(yes ? 1 : 0, perUnit);
    }

    /** Null if nothing is open. The master must just have been solved to this mixture. */
    Mixture.@Nullable Share pick(Mixture mixture, Master master, double cutoff) {
        List<Candidate> candidates = new ArrayList<>();
        for (Mixture.Share share : mixture.undecided()) {
            candidates.add(rate(share));
        }
        candidates.sort(null);
        Mixture.Share best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Candidate candidate : candidates.subList(0, Math.min(probing ? PROBES : 1, candidates.size()))) {
            Mixture.Share share = candidate.share();
            double score = candidate.score();
            if (probing && score > 0 && candidate.tries() == 0) {
                double no = master.probe(share.choice(), false, cutoff, PIVOTS) - master.value();
                double yes = master.probe(share.choice(), true, cutoff, PIVOTS) - master.value();
                record(share, false, no);
                record(share, true, yes);
                score = score(no, yes);
            }
            if (best == null || score > bestScore) {
                best = share;
                bestScore = score;
            }
        }
        return best;
    }

    private History history(Choice choice) {
        return Objects.requireNonNull(byKind.get(choice.kind()));
    }

    private Candidate rate(Mixture.Share share) {
        Choice choice = share.choice();
        if (choice.kind() == Choice.Kind.CARRIED) {
            return new Candidate(share, -Math.abs(share.value() - 0.5), 0);
        }
        Gains own = history(choice).byChoice().getOrDefault(choice.key(), untried);
        Gains kind = history(choice).all();
        double prior = lotCost * (choice.kind() == Choice.Kind.CHANGEOVER ? 0.05 : 0.2);
        double no = own.mean(0, kind.mean(0, prior, 4), 0.3) * share.value();
        double yes = own.mean(1, kind.mean(1, prior, 4), 0.3) * (1 - share.value());
        return new Candidate(share, score(no, yes), Math.min(own.count[0], own.count[1]));
    }

    private double score(double no, double yes) {
        return (Math.max(0, no) + 1e-3 * lotCost) * (Math.max(0, yes) + 1e-3 * lotCost);
    }
}
