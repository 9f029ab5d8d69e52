package io.tightbound.knapsack.paper;

import io.tightbound.highs.Model;
import io.tightbound.knapsack.KnapsackInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The model NKPCS(H) of the alternate outer approximation (section 3). E[N] is linear in the utilisation and in the
 * congestion U, and tangents of utilisation = U / (1 + U) link the two, for all levels at once.
 */
final class OuterApproximationMaster extends Master {
    private final int[] served;
    private final int utilisation;
    private final int congestion;
    /** The paper's z and w: the utilisation and the congestion at the chosen level, and 0 at the others. */
    private final int[] levelUtilisation;

    private final int[] levelCongestion;
    private final Set<Double> tangents = new HashSet<>();

    OuterApproximationMaster(KnapsackInstance instance) {
        super(instance);
        double fastest = Assumptions.serviceRates(instance).getMax();
        served = new int[instance.customers().size()];
        Arrays.setAll(served, i -> servingColumn(instance.customers().get(i), fastest, i));
        // (32)
        double half = instance.waitingCost() / moneyUnit / 2;
        utilisation = model.continuous(0, 1, -half, "utilisation");
        congestion = model.continuous(0, Model.INFINITY, -half, "congestion");
        levelUtilisation = new int[chosen.length];
        levelCongestion = new int[chosen.length];
        for (int level = 0; level < chosen.length; level++) {
            double cost = half * Math.pow(instance.levels().get(level).cv(), 2);
            levelUtilisation[level] = model.continuous(0, 1, cost, "levelUtilisation", level);
            levelCongestion[level] = model.continuous(0, Model.INFINITY, -cost, "levelCongestion", level);
        }
        balanceLoad(unit(fastest));
        keepAtChosenLevel("Utilisation", utilisation, levelUtilisation, 1); // (34), (35)
        // At 2 U + 1, a tangent at U allows any utilisation, so the model never needs more.
        double mostCongestion = Math.min(ruinousCongestion(), 2 * MAX_CONGESTION + 1);
        keepAtChosenLevel("Congestion", congestion, levelCongestion, mostCongestion); // (36), (37)
    }

    /**
     * The fewest points, starting at 0, whose tangents overestimate U / (1 + U) by at most the error. With a = 1 + U and
     * b the same of the next point, two tangents are furthest from the curve where they cross, by (b - a)^2 / (2 a b (a +
     * b)). The last one reaches utilisation 1 at a distance of 1 / (2 a).
     */
    static List<Double> firstTangents(double error) {
        double last = 1 / (2 * error);
        List<Double> points = new ArrayList<>();
        double a = 1;
        while (a < last) {
            points.add(a - 1);
            double share = error * a;
            a *= (1 + share + Math.sqrt(share * (share + 4))) / (1 - 2 * share);
        }
        points.add(last - 1);
        return points;
    }

    @Override
    int served(int customer, int level) {
        return served[customer];
    }

    /** (31), times 1 + U to centre its coefficients on 1. */
    @Override
    boolean addTangent(int level, double point) {
        if (!tangents.add(point)) {
            return false;
        }
        model.row("tangent", tangents.size())
                .add(utilisation, 1 + point)
                .add(congestion, -1 / (1 + point))
                .atMost(point * point / (1 + point));
        return true;
    }

    /** (33) */
    private void balanceLoad(double rateUnit) {
        Model.Row row = model.row("load");
        for (int i = 0; i < served.length; i++) {
            row.add(served[i], rateOf(i, 0, rateUnit));
        }
        for (int level = 0; level < chosen.length; level++) {
            row.add(levelUtilisation[level], -instance.levels().get(level).serviceRate() / rateUnit);
        }
        row.equalTo(0);
        for (int i = 0; i < served.length; i++) {
            if (isNegligible(i)) {
                model.row("needsLevel", i).add(served[i], 1).addAll(chosen, -1).atMost(0);
            }
        }
    }

    private void keepAtChosenLevel(String name, int total, int[] byLevel, double most) {
        for (int level = 0; level < chosen.length; level++) {
            model.row("limit" + name, level)
                    .add(byLevel[level], 1)
                    .add(chosen[level], -most)
                    .atMost(0);
        }
        model.row("split" + name).addAll(byLevel, 1).add(total, -1).equalTo(0);
    }
}
