package io.tightbound.owatree.milp;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Model;
import io.tightbound.owatree.graph.Connectivity;
import io.tightbound.owatree.graph.Graph;
import io.tightbound.owatree.model.Network;
import io.tightbound.owatree.model.Tree;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The formulations of Fernández, Pozo, Puerto and Scozzari (2015): one {@link Ordering} over one {@link TreeModel},
 * with any of the {@link Inequalities}. Presolve computes the bounds that they and the big M need.
 */
public final class PublishedMethod implements Method<Network, Tree>, Formulation<Network> {
    /** Beyond this, the differences between ordinary costs drown in the solver's tolerances. */
    private static final double WIDEST_SPREAD = 1e4;

    private static final Option<TreeModel.Kind> TREE =
            Option.choice("tree", "model of a spanning tree", TreeModel.Kind.MTZ);
    private static final Option<Inequalities> INEQUALITIES =
            new Option<>("inequalities", "valid inequalities: any of 14,15,16", Inequalities.NONE, Inequalities::read);

    private final Ordering.Kind ordering;
    private final String summary;

    private PublishedMethod(Ordering.Kind ordering, String summary) {
        this.ordering = ordering;
        this.summary = summary;
    }

    public static PublishedMethod galandSpanjaard() {
        return new PublishedMethod(
                Ordering.Kind.GS, "Galand and Spanjaard's MILP, with a total for each scenario and position");
    }

    public static PublishedMethod theta() {
        return new PublishedMethod(Ordering.Kind.THETA, "the MILP of Fernández et al., with a total for each position");
    }

    public static PublishedMethod thetaReduced() {
        return new PublishedMethod(Ordering.Kind.THETA_REDUCED, "theta without its redundant rows and columns");
    }

    @Override
    public String name() {
        return Option.label(ordering);
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE, INEQUALITIES);
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.of(Stage.PRESOLVE, Stage.MILP);
    }

    @Override
    public void check(Network network, Options options) {
        double scenarios = network.scenarios();
        double rowsOfTotals = scenarios * (ordering == Ordering.Kind.GS ? 4 : scenarios + 3);
        double entries = rowsOfTotals * (network.edges() + scenarios)
                + options.get(TREE).entries(network.nodes(), network.edges());
        Limits.current().requireModelSize(entries, "edges", "the model of " + name());
        if (ModelCosts.of(Graph.of(network)).spread() > WIDEST_SPREAD) {
            throw new InvalidInputException(
                    "edges",
                    "some costs are over 10,000 times the range of the others, which the big M of " + name()
                            + " cannot tell apart; leave such edges out, or use the method auto");
        }
    }

    @Override
    public Model formulate(Network network, Options options) {
        if (options.get(TREE).needsCuts()) {
            throw options.field(TREE)
                    .expected("martin, mtz or flow: this tree model gains its rows while it is solved");
        }
        check(network, options);
        ModelCosts costs = ModelCosts.of(Graph.of(network));
        Model model = Model.minimising();
        write(model, network.weights(), costs, TotalBounds.of(costs.graph(), tree -> {}), options);
        return model;
    }

    @Override
    public void run(Stage stage, Search<Network, Tree> search) {
        Network network = search.instance();
        ModelCosts costs = ModelCosts.of(Graph.of(network));
        Optional<TotalBounds> found = search.findings(TotalBounds.class).or(() -> presolve(search, costs.graph()));
        if (stage == Stage.MILP && found.isPresent()) {
            double[] weights = network.weights();
            Model model = Model.minimising();
            TreeModel tree = write(model, weights, costs, found.get(), search.options());
            double magnitude =
                    Arrays.stream(weights).sum() * costs.unit() * found.get().largest();
            new SolveLoop(search, costs.graph(), tree, magnitude).solve(model);
        }
    }

    private static Optional<TotalBounds> presolve(Search<Network, Tree> search, Graph graph) {
        Optional<String> gap = Connectivity.gap(search.instance(), graph);
        if (gap.isPresent()) {
            search.proveInfeasible(gap.get());
            return Optional.empty();
        }
        TotalBounds bounds = TotalBounds.of(graph, tree -> search.offer(graph.solution(tree)));
        search.keep(bounds);
        return Optional.of(bounds);
    }

    private TreeModel write(Model model, double[] weights, ModelCosts costs, TotalBounds bounds, Options options) {
        TreeModel tree = new TreeModel(options.get(TREE), model, costs.graph());
        double[] scaled =
                Arrays.stream(weights).map(weight -> weight * costs.unit()).toArray();
        Ordering sorted = new Ordering(ordering, model, costs.graph(), tree.columns(), scaled, bounds.largest());
        options.get(INEQUALITIES).addTo(sorted, bounds);
        model.addOffset(costs.offset(weights));
        return tree;
    }
}
