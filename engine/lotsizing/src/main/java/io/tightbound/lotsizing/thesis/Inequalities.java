package io.tightbound.lotsizing.thesis;

import io.tightbound.highs.Model;
import io.tightbound.lotsizing.net.NetProblem;

/** The valid inequalities of the thesis's §4.1.1, and its first elimination constraint. */
final class Inequalities {

    private final NetProblem problem;
    private final Model model;
    private final Setups setups;
    private final int zero;

    Inequalities(NetProblem problem, Model model, Setups setups) {
        this.problem = problem;
        this.model = model;
        this.setups = setups;
        zero = setups.zero;
    }

    void add(Variant variant) {
        for (int n = 0; n < setups.positions; n++) {
            for (int i = 0; i <= zero; i++) {
                if (variant.hasInequality(1)) {
                    conserveUnitFlow(i, n);
                }
                if (variant.hasInequality(2)) {
                    boundEachChangeover(i, n);
                }
                if (variant.hasInequality(3)) {
                    relateSetupsToStartups(i, n);
                }
                if (variant.hasInequality(4)) {
                    liftSelfChangeover(i, n);
                }
            }
            if (variant.eliminates()) {
                putIdlePositionsLast(n);
            }
        }
        for (int j = 0; j < zero && variant.hasInequality(5); j++) {
            requireFirstChangeover(j);
        }
    }

    /** VI-1: (4.1) and (4.2). */
    private void conserveUnitFlow(int i, int n) {
        Model.Row in = model.row("flowIn", i, n).add(setups.setup[n][i], -1);
        Model.Row out = model.row("flowOut", i, n).add(setups.setupBefore(n, i), -1);
        for (int other = 0; other <= zero; other++) {
            setups.addChange(in, n, other, i, 1);
            setups.addChange(out, n, i, other, 1);
        }
        in.equalTo(0);
        out.equalTo(0);
    }

    /** VI-2: (4.3) and (4.4). */
    private void boundEachChangeover(int from, int n) {
        for (int to = 0; to <= zero; to++) {
            int change = setups.change[n][from][to];
            if (change >= 0) {
                model.row("needsTo", from, to, n)
                        .add(change, 1)
                        .add(setups.setup[n][to], -1)
                        .atMost(0);
                model.row("needsFrom", from, to, n)
                        .add(change, 1)
                        .add(setups.setupBefore(n, from), -1)
                        .atMost(0);
            }
        }
    }

    /** VI-3: (4.5). */
    private void relateSetupsToStartups(int i, int n) {
        Model.Row row = setups.addStartups(model.row("startup", i, n).add(setups.setupBefore(n, i), 1), n, i, 1);
        for (int j = 0; j < zero; j++) {
            if (j != i) {
                setups.addStartups(row.add(setups.setup[n][j], 1), n, j, -1);
            }
        }
        row.atMost(1);
    }

    /** VI-4: (4.6). */
    private void liftSelfChangeover(int i, int n) {
        Model.Row row = model.row("lifted", i, n).add(setups.setup[n][i], 1).add(setups.setupBefore(n, i), 1);
        for (int j = 0; j <= zero; j++) {
            setups.addChange(row, n, j, j, j == i ? -1 : 1);
        }
        row.atMost(1);
    }

    /** VI-5: (4.8). */
    private void requireFirstChangeover(int j) {
        for (int t = 0; t < problem.periods(); t++) {
            if (problem.demand(j, t) > 0) {
                Model.Row row = model.row("firstChangeover", j);
                for (int n = 0; n <= setups.last(t); n++) {
                    setups.addStartups(row, n, j, 1);
                }
                row.atLeast(1);
                return;
            }
        }
    }

    /** EC-1: (4.9). */
    private void putIdlePositionsLast(int n) {
        int t = setups.period(n);
        if (n >= setups.first(t) + 2 && n < setups.last(t)) {
            Model.Row row = model.row("idleLast", n);
            for (int j = 0; j < zero; j++) {
                setups.addStartups(setups.addStartups(row, n - 1, j, 1), n, j, -1);
            }
            row.atLeast(0);
        }
    }
}
