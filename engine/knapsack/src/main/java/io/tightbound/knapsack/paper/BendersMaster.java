package io.tightbound.knapsack.paper;

import io.tightbound.highs.Model;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.util.HashSet;
import java.util.Set;

/** The relaxed master problem of generalized Benders decomposition (section 2), with a column a customer and level. */
final class BendersMaster extends Master {
    private final int[][] served;
    /** The paper's theta, which stands for E[N]. */
    private final int[] inSystem;

    private final Set<Tangent> tangents = new HashSet<>();

    private record Tangent(int level, double congestion) {}

    BendersMaster(KnapsackInstance instance) {
        super(instance);
        served = new int[chosen.length][instance.customers().size()];
        inSystem = new int[chosen.length];
        for (int level = 0; level < chosen.length; level++) {
            double serviceRate = instance.levels().get(level).serviceRate();
            for (int i = 0; i < served[level].length; i++) {
                served[level][i] = servingColumn(instance.customers().get(i), serviceRate, i, level);
            }
            inSystem[level] =
                    model.continuous(0, Model.INFINITY, -instance.waitingCost() / moneyUnit, "inSystem", level);
            limitLoad(level, serviceRate);
        }
    }

    @Override
    int served(int customer, int level) {
        return served[level][customer];
    }

    /** Each iteration has a cut for every level. Those not chosen have no load, so theirs is the same each time. */
    @Override
    boolean addTangent(int level, double congestion) {
        boolean added = false;
        for (int other = 0; other < chosen.length; other++) {
            Tangent tangent = new Tangent(other, other == level ? congestion : 0);
            if (tangents.add(tangent)) {
                addBendersCut(tangent);
                added = true;
            }
        }
        return added;
    }

    /** (9) */
    private void limitLoad(int level, double serviceRate) {
        double rateUnit = unit(serviceRate);
        Model.Row row = model.row("load", level);
        for (int i = 0; i < served[level].length; i++) {
            row.add(served[level][i], rateOf(i, level, rateUnit));
        }
        row.add(chosen[level], -serviceRate / rateUnit).atMost(0);
        for (int i = 0; i < served[level].length; i++) {
            if (isNegligible(i)) {
                model.row("needsLevel", i, level)
                        .add(served[level][i], 1)
                        .add(chosen[level], -1)
                        .atMost(0);
            }
        }
    }

    /** (23) and (24), written in U: E[N] is at least (1 + v U (U + 2)) rho - v U^2, where v = (1 + cv^2) / 2. */
    private void addBendersCut(Tangent tangent) {
        Level level = instance.levels().get(tangent.level);
        double congestion = tangent.congestion;
        double variability = (1 + level.cv() * level.cv()) / 2;
        // Dividing the row by 1 + U centres its coefficients on 1.
        double scale = 1 / (1 + congestion);
        double rateUnit = unit(level.serviceRate());
        double slope = scale * (1 + variability * congestion * (congestion + 2)) * rateUnit / level.serviceRate();
        Model.Row row = model.row("benders", tangents.size());
        for (int i = 0; i < instance.customers().size(); i++) {
            row.add(served[tangent.level][i], slope * rateOf(i, tangent.level, rateUnit));
        }
        row.add(inSystem[tangent.level], -scale).atMost(scale * variability * congestion * congestion);
    }
}
