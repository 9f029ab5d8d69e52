package io.tightbound.lotsizing.walk;

import io.tightbound.highs.Model;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.Arrays;

/**
 * The quantity half of the walk model, in transportation form: each net demand is shared out among the periods that
 * make it, which implies every (l,S) inequality of Barany, Van Roy and Wolsey.
 */
final class Production {

    /** The longest stretch of periods, other than from the first, that gets a start-up inequality. */
    static final int STARTUP_REACH = 12;

    /** By item and period. */
    final int[][] make;

    private final NetProblem problem;
    private final Model model;
    private final Walks walks;

    Production(NetProblem problem, Model model, Walks walks) {
        this.problem = problem;
        this.model = model;
        this.walks = walks;
        make = new int[problem.items()][problem.periods()];
        for (int j = 0; j < problem.items(); j++) {
            shareOutDemand(j);
            holdMinimumBatches(j);
        }
        for (int t = 0; t < problem.periods(); t++) {
            fitCapacity(t);
        }
        model.addOffset(problem.constantCost());
    }

    private void shareOutDemand(int j) {
        Model.Row[] totals = new Model.Row[problem.periods()];
        for (int t = 0; t < totals.length; t++) {
            double most = problem.maxQuantity(j, t);
            make[j][t] = model.continuous(0, most, 0, "make", j, t);
            needSetup(model.row("makeNeedsSetup", j, t).add(make[j][t], 1), j, t, most);
            int surplus = model.continuous(0, most, problem.unitCost(j, t, totals.length), "surplus", j, t);
            totals[t] = model.row("total", j, t).add(make[j][t], -1).add(surplus, 1);
        }
        for (int due = 0; due < totals.length; due++) {
            double demand = problem.demand(j, due);
            if (demand > 0) {
                int[] shares = new int[due + 1];
                for (int t = 0; t <= due; t++) {
                    shares[t] = model.continuous(0, 1, demand * problem.unitCost(j, t, due), "share", j, t, due);
                    totals[t].add(shares[t], demand);
                    needSetup(model.row("shareNeedsSetup", j, t, due).add(shares[t], 1), j, t, 1);
                }
                model.row("demand", j, due).addAll(shares, 1).equalTo(1);
                needStartups(j, shares);
            }
        }
        Arrays.stream(totals).forEach(row -> row.equalTo(0));
    }

    private void needSetup(Model.Row row, int j, int t, double most) {
        row.add(walks.carried[t][j], -most).add(walks.visited[t][j], -most).atMost(0);
    }

    /** What is made from some period on needs the item to be running then, or a changeover to it since. */
    private void needStartups(int j, int[] shares) {
        int due = shares.length - 1;
        for (int from = 0; from < due; from++) {
            if (from == 0 || due - from <= STARTUP_REACH) {
                Model.Row row = model.row("startup", j, from, due).add(walks.start[from][j], -1);
                for (int t = from; t <= due; t++) {
                    row.add(shares[t], 1).add(walks.visited[t][j], -1);
                }
                row.atMost(0);
            }
        }
    }

    /** A period's last lot may owe up to a batch, which the next period's carried lot makes. */
    private void holdMinimumBatches(int j) {
        double batch = problem.minBatch(j);
        int owedIn = -1;
        for (int t = 0; batch > 0 && t < problem.periods(); t++) {
            Model.Row batches = walks.addArrivals(model.row("batches", j, t).add(make[j][t], 1), t, j, -batch);
            if (owedIn >= 0) {
                batches.add(owedIn, -1);
            }
            if (t + 1 < problem.periods()) {
                int owed = model.continuous(0, batch, 0, "owed", j, t);
                batches.add(owed, 1);
                model.row("owedNeedsCarry", j, t)
                        .add(owed, 1)
                        .add(walks.carried[t + 1][j], -batch)
                        .atMost(0);
                model.row("owedNeedsVisit", j, t)
                        .add(owed, 1)
                        .add(walks.visited[t][j], -batch)
                        .atMost(0);
                owedIn = owed;
            }
            batches.atLeast(0);
        }
    }

    private void fitCapacity(int t) {
        Model.Row time = model.row("capacity", t);
        for (int to = 0; to < problem.items(); to++) {
            time.add(make[to][t], problem.processingTime(to));
            for (int from = 0; from <= problem.items(); from++) {
                if (walks.change[t][from][to] >= 0) {
                    time.add(walks.change[t][from][to], problem.changeoverTime(from, to));
                }
            }
        }
        time.add(model.continuous(0, problem.maxOvertime(t), problem.overtimeCost(t), "overtime", t), -1);
        time.atMost(problem.capacity(t));
    }
}
