package io.tightbound.lotsizing.anneal;

import io.tightbound.core.Search;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.QuantityModel;
import io.tightbound.lotsizing.net.Sequence;
import io.tightbound.lotsizing.net.Tactic;

/** Anneals again and again, from the best plan where there is one, and then sets the best quantities. */
public final class Reannealing implements Tactic {

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final Annealer annealer;

    public Reannealing(Search<Line, Plan> search, NetProblem problem, long seed) {
        this.search = search;
        this.problem = problem;
        annealer = new Annealer(problem, seed, search::shouldStop, search::offer);
    }

    @Override
    public double advance(double work) {
        double before = search.objective();
        long moves = Annealer.movesIn(problem, work);
        search.best()
                .ifPresentOrElse(
                        plan -> annealer.refine(Sequence.of(problem, plan), moves), () -> annealer.explore(moves));
        if (search.objective() < before && !search.shouldStop()) {
            QuantityModel.offer(
                    search, problem, Sequence.of(problem, search.best().orElseThrow()));
        }
        return work;
    }

    @Override
    public boolean isExhausted() {
        return false;
    }
}
