package io.tightbound.knapsack.paper;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import io.tightbound.knapsack.KnapsackInstance;
import io.tightbound.knapsack.KnapsackSolution;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** One of the working paper's three methods. They share {@link CuttingPlanes} and differ in their {@link Master}. */
public final class PaperMethod implements Method<KnapsackInstance, KnapsackSolution> {
    private static final double FIRST_TANGENT_ERROR = 0.001;

    private final String name;
    private final String summary;
    private final boolean columnsForEachLevel;
    private final Function<KnapsackInstance, Master> master;

    private PaperMethod(
            String name, String summary, boolean columnsForEachLevel, Function<KnapsackInstance, Master> master) {
        this.name = name;
        this.summary = summary;
        this.columnsForEachLevel = columnsForEachLevel;
        this.master = master;
    }

    /** The methods {@code gbd}, {@code aoa1} and {@code aoa2}. */
    public static List<PaperMethod> all() {
        return List.of(
                new PaperMethod("gbd", "generalized Benders decomposition", true, BendersMaster::new),
                new PaperMethod("aoa1", "outer approximation from no tangents", false, OuterApproximationMaster::new),
                new PaperMethod(
                        "aoa2", "outer approximation from tangents within 0.001", false, PaperMethod::withTangents));
    }

    private static Master withTangents(KnapsackInstance instance) {
        Master master = new OuterApproximationMaster(instance);
        if (instance.waitingCost() > 0) {
            OuterApproximationMaster.firstTangents(FIRST_TANGENT_ERROR).forEach(point -> master.addTangent(0, point));
        }
        return master;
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
    public void check(KnapsackInstance instance, Options options) {
        double columns = (double) instance.customers().size()
                * (columnsForEachLevel ? instance.levels().size() : 1);
        // Each column enters the objective, a load row, and at least one more.
        Limits.current().requireModelSize(3 * columns, "customers", "the master problem of " + name);
        Assumptions.check(instance);
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<KnapsackInstance, KnapsackSolution> search) {
        new CuttingPlanes(search, master.apply(search.instance())).run();
    }
}
