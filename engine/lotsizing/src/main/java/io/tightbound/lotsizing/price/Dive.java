package io.tightbound.lotsizing.price;

import io.tightbound.core.Search;
import io.tightbound.lotsizing.anneal.Annealer;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Relax-and-fix on the relaxation itself: says yes to the likeliest open choices, a few in different periods at a time,
 * and solves again until a plan appears. After a dead end it takes the last choices back and rules out the first of them.
 * On the way down it rounds the fractional plan now and then, and lets annealing mend the result.
 */
final class Dive {

    private static final int OPEN_CHOICES_PER_FIXING = 30;
    private static final int MOST_RETREATS = 4;

    /** When to make an item is settled before the order, which has many equally good answers. */
    private static final double ITEM_BIAS = 0.2;

    private final Search<Line, Plan> search;
    private final NetProblem problem;
    private final ColumnGeneration relaxation;
    private Restrictions fixed;
    private List<Choice> onTrial = List.of();
    private int retreats;
    private int openAtRounding = Integer.MAX_VALUE;

    private boolean finished;

    Dive(Search<Line, Plan> search, NetProblem problem, Restrictions base, ColumnGeneration relaxation) {
        this.search = search;
        this.problem = problem;
        this.relaxation = relaxation;
        fixed = base;
    }

    boolean isFinished() {
        return finished;
    }

    void step(double workLimit) {
        Restrictions trial = new Restrictions(fixed);
        onTrial.forEach(choice -> trial.answer(choice, true));
        double cost = problem.toModelCost(search.objective());
        ColumnGeneration.Relaxation solved = relaxation.solve(trial, cost * (1 - 1e-6), 1e-3 * cost, workLimit);
        Mixture mixture = solved.mixture();
        if (mixture != null) {
            fixed = trial;
            boolean offered = relaxation.offer(mixture);
            List<Mixture.Share> open = mixture.undecided();
            onTrial = likeliest(open);
            finished = offered || onTrial.isEmpty();
            if (!finished && open.size() < openAtRounding / 3) {
                openAtRounding = open.size();
                round(mixture);
            }
        } else if (!solved.paused()) {
            finished = onTrial.isEmpty() || ++retreats > MOST_RETREATS;
            if (!finished) {
                fixed.answer(onTrial.get(0), false);
                onTrial = List.of();
            }
        }
    }

    private void round(Mixture mixture) {
        long moves = Math.min(Annealer.glanceMoves(problem), Annealer.briefMoves(problem) / 3);
        new Annealer(problem, search.options().seed(), search::shouldStop, search::offer)
                .repair(mixture.roundedLots(), moves);
    }

    private static List<Choice> likeliest(List<Mixture.Share> open) {
        List<Choice> chosen = new ArrayList<>();
        BitSet periods = new BitSet();
        while (chosen.size() <= open.size() / OPEN_CHOICES_PER_FIXING) {
            Choice best = null;
            double bestScore = 0;
            for (Mixture.Share share : open) {
                Choice choice = share.choice();
                double score = share.value() + (choice.kind() == Choice.Kind.CHANGEOVER ? 0 : ITEM_BIAS);
                boolean wanted = chosen.isEmpty() || (share.value() > 0.6 && !periods.get(choice.period()));
                if (wanted && score > bestScore && choice.kind() != Choice.Kind.CARRIED) {
                    best = choice;
                    bestScore = score;
                }
            }
            if (best == null) {
                break;
            }
            chosen.add(best);
            periods.set(best.period());
        }
        return chosen;
    }
}
