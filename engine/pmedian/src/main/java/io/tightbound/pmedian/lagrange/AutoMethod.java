package io.tightbound.pmedian.lagrange;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import java.util.Set;

/**
 * Lagrangian branch and bound, with no LP. Presolve bounds and fixes sites, the heuristic stage dives from the
 * relaxation's fractional plan, and the last stage branches on how many sites open in each district.
 */
public final class AutoMethod implements Method<PMedianInstance, PMedianSolution> {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "Lagrangian bound and site fixing, diving, then branch and bound on districts";
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.PRESOLVE, Stage.HEURISTIC, Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<PMedianInstance, PMedianSolution> search) {
        new AutoStage(search).run(stage);
    }
}
