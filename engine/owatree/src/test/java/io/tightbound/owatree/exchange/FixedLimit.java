package io.tightbound.owatree.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Evaluation;
import io.tightbound.owatree.OwaTreeFamily;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.ArrayDeque;
import java.util.Deque;

/** Stands in for a job whose limit never moves, and keeps the parts that a search shares. */
abstract class FixedLimit implements Incumbent, Schedule {
    final Deque<Runnable> shared = new ArrayDeque<>();
    private final Network network;
    private final double limit;

    FixedLimit(Network network, double limit) {
        this.network = network;
        this.limit = limit;
    }

    /** The value of a tree, which must break no rule. */
    double checkedValue(Tree tree) {
        Evaluation evaluation = new OwaTreeFamily().evaluate(network, tree);
        assertThat(evaluation.violations()).isEmpty();
        return evaluation.objective();
    }

    @Override
    public double worthOffering() {
        return limit;
    }

    @Override
    public double limit() {
        return limit;
    }
}
