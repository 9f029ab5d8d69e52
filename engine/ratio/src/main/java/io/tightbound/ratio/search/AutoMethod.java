package io.tightbound.ratio.search;

import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.util.EnumSet;
import java.util.Set;

/** The default method: Dinkelbach steps and a dedicated search, whose proofs rest on no tolerance. */
public final class AutoMethod implements Method<RatioInstance, RatioSolution> {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "Dinkelbach steps and an exact search of the reduced-cost core";
    }

    @Override
    public void check(RatioInstance instance, Options options) {
        double dense = 3.0 * instance.ratios().size() + instance.constraints().size();
        double lines = 2.0 * instance.assignmentSize();
        double tight = Math.min(dense + lines, instance.variables() + 1);
        Limits.current()
                .requireModelSize(dense * instance.variables() + tight * (dense + lines), "ratios", "the relaxation");
    }

    @Override
    public Set<Stage> stages() {
        return EnumSet.allOf(Stage.class);
    }

    @Override
    public void run(Stage stage, Search<RatioInstance, RatioSolution> search) {
        LevelSearch levels = new LevelSearch(search);
        switch (stage) {
            case PRESOLVE -> levels.bound();
            case HEURISTIC -> levels.improve();
            case MILP -> levels.prove();
        }
        levels.reportEffort();
    }
}
