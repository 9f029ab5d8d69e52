package io.tightbound.owatree;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Generator;
import io.tightbound.core.Method;
import io.tightbound.core.Sense;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.owatree.auto.AutoMethod;
import io.tightbound.owatree.milp.PublishedMethod;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.List;
import java.util.Optional;

/**
 * Spanning trees under several cost scenarios, judged by an ordered weighted average (OWA) of their totals. After
 * Fernández, Pozo, Puerto and Scozzari, "Ordered weighted average optimization in multiobjective spanning tree
 * problems" (2015).
 */
public final class OwaTreeFamily implements Family<Network, Tree> {

    @Override
    public String name() {
        return "owa-tree";
    }

    @Override
    public String summary() {
        return "one spanning tree for several cost scenarios, by an ordered weighted average of their totals";
    }

    @Override
    public Sense sense(Network network) {
        return Sense.MINIMISE;
    }

    @Override
    public List<String> fields() {
        return NetworkReader.FIELDS;
    }

    @Override
    public Network read(Field document) {
        return NetworkReader.read(document);
    }

    @Override
    public Tree readSolution(Network network, Field solution) {
        return new Tree(solution.only("edges").get("edges").indices(network.edges(), "edge"));
    }

    @Override
    public Evaluation evaluate(Network network, Tree tree) {
        return TreeEvaluator.evaluate(network, tree);
    }

    @Override
    public List<Table> describe(Network network, Tree tree) {
        return TreeTables.describe(network, tree);
    }

    @Override
    public Optional<TableLayout<Network>> tables() {
        return Optional.of(new NetworkSheets());
    }

    @Override
    public List<Method<Network, Tree>> methods() {
        return List.of(
                new AutoMethod(),
                PublishedMethod.galandSpanjaard(),
                PublishedMethod.theta(),
                PublishedMethod.thetaReduced());
    }

    @Override
    public Optional<Generator> generator() {
        return Optional.of(new NetworkGenerator());
    }
}
