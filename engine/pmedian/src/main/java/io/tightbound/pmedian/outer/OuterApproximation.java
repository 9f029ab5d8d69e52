package io.tightbound.pmedian.outer;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.Statistics;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Outcome;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.outer.Master.Linearization;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The three outer approximations of Şelfun (2011, §3.4). Each solves the continuous relaxation for a first
 * linearization point, and then one master MILP after another. They differ only in the next point: the best allocation
 * to the master's sites (OA1), the master's own allocation (OA2), or its own until those sites come up again (OA3).
 */
public final class OuterApproximation implements Method<PMedianInstance, PMedianSolution> {
    public static final OuterApproximation OA1 =
            new OuterApproximation("oa1", "Şelfun's OA1: a master MILP, then the NLP for its sites, repeated", 1);
    public static final OuterApproximation OA2 =
            new OuterApproximation("oa2", "Şelfun's OA2: master MILPs only, linearized at their own solutions", 0);
    public static final OuterApproximation OA3 =
            new OuterApproximation("oa3", "Şelfun's OA3: OA2, with the NLP when a set of sites comes up again", 2);

    private static final Option<Linearization> LINEARIZATION = Option.choice(
            "linearization", "a variable for each site's congestion, or one for all", Linearization.SEPARATE);

    private static final double RELAXATION_TOLERANCE = 1e-7;
    private static final int MOST_RELAXATION_ROUNDS = 100;

    /** A master that prices its own plan this closely has nothing to learn from another tangent there. */
    private static final double EXACT_ENOUGH = 1e-9;

    private final String name;
    private final String summary;

    /** The NLP is solved when a set of sites comes up for this time; 0 for never. */
    private final int nlpAtVisit;

    private OuterApproximation(String name, String summary, int nlpAtVisit) {
        this.name = name;
        this.summary = summary;
        this.nlpAtVisit = nlpAtVisit;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LINEARIZATION);
    }

    @Override
    public void check(PMedianInstance instance, Options options) {
        Master.requireSize(instance);
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<PMedianInstance, PMedianSolution> search) {
        Subproblems.run(search, this::iterate);
    }

    /** Figures 3.6 to 3.8. */
    private void iterate(Subproblems subproblems) {
        double[] point = solveRelaxation(subproblems);
        Master master = subproblems.newMaster(subproblems.search.options().get(LINEARIZATION));
        Map<List<Integer>, Integer> visits = new HashMap<>();
        try (Highs highs = Highs.load(master.model())) {
            boolean learning = true;
            while (learning && subproblems.proceed()) {
                master.addTangents(point);
                Outcome outcome = subproblems.solveMaster(highs, master);
                if (!outcome.optimal()) {
                    return;
                }
                int[] open = master.openSites(outcome.values());
                int visit = visits.merge(IntStream.of(open).boxed().toList(), 1, Integer::sum);
                if (nlpAtVisit > 0 && visit >= nlpAtVisit) {
                    // Once a set's NLP is in T the master prices it exactly, so its return ends the search.
                    learning = visit == nlpAtVisit;
                    point = subproblems.solveAllocation(open);
                } else {
                    PMedianSolution plan = master.solution(outcome.values());
                    subproblems.search.offer(plan);
                    double value = subproblems.search.evaluate(plan).objective();
                    learning = value * (1 - EXACT_ENOUGH) > outcome.objective() * master.costUnit();
                    point = master.loads(outcome.values());
                }
            }
        }
    }

    /** The loads at the optimum of the continuous relaxation, by Kelley's cutting planes. It counts as one NLP. */
    private static double[] solveRelaxation(Subproblems subproblems) {
        long began = System.nanoTime();
        Master relaxation = subproblems.newMaster(Linearization.SEPARATE);
        double[] loads = new double[subproblems.network.sites()];
        try (Highs highs = Highs.load(relaxation.model())) {
            for (int round = 0; round < MOST_RELAXATION_ROUNDS; round++) {
                Outcome outcome = subproblems.solveRelaxed(highs);
                if (!outcome.optimal()) {
                    break;
                }
                double value = outcome.objective() * relaxation.costUnit();
                subproblems.search.statistics().set(Statistics.ROOT_BOUND, value);
                loads = relaxation.loads(outcome.values());
                if (underestimate(subproblems, relaxation, outcome.values()) <= RELAXATION_TOLERANCE * value) {
                    break;
                }
                relaxation.addTangents(loads);
            }
        }
        subproblems.count("nlp", began);
        return loads;
    }

    private static double underestimate(Subproblems subproblems, Master master, double[] values) {
        double[] loads = master.loads(values);
        double missing = 0;
        for (int site = 0; site < loads.length; site++) {
            if (loads[site] > 0) {
                missing += subproblems.network.congestion().cost(site, loads[site])
                        - master.modelledCongestion(values, site);
            }
        }
        return missing;
    }
}
