package io.tightbound.lotsizing.price;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Picks the choice to branch on by how much it, or choices of its kind, raised the bound before. */
final class PseudoCosts {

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

    private final Map<Choice, Gains> byChoice = new HashMap<>();
    private final Map<Choice.Kind, Gains> byKind = new EnumMap<>(Choice.Kind.class);
    private final double lotCost;

    PseudoCosts(double lotCost) {
        this.lotCost = lotCost;
    }

    void record(Choice choice, boolean yes, double share, double gain) {
        double perUnit = Math.min(Math.max(0, gain), 2 * lotCost) / Math.max(0.05, yes ? 1 - share : share);
        byChoice.computeIfAbsent(choice, unused -> new Gains()).add(yes ? 1 : 0, perUnit);
        byKind.computeIfAbsent(choice.kind(), unused -> new Gains()).add(yes ? 1 : 0, perUnit);
    }

    Optional<Choice> pick(Mixture mixture) {
        return mixture.undecided().stream()
                .max(Comparator.comparingDouble(choice -> score(choice, mixture.share(choice))));
    }

    private double score(Choice choice, double share) {
        if (choice.kind() == Choice.Kind.CARRIED) {
            return -Math.abs(share - 0.5);
        }
        return (estimate(choice, 0) * share + 1e-3 * lotCost) * (estimate(choice, 1) * (1 - share) + 1e-3 * lotCost);
    }

    private double estimate(Choice choice, int side) {
        double prior = lotCost * (choice.kind() == Choice.Kind.CHANGEOVER ? 0.05 : 0.2);
        Gains kind = byKind.get(choice.kind());
        double typical = kind == null ? prior : kind.mean(side, prior, 4);
        Gains own = byChoice.get(choice);
        return own == null ? typical : own.mean(side, typical, 0.3);
    }
}
