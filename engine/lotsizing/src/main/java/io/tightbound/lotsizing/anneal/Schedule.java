package io.tightbound.lotsizing.anneal;

import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import java.util.Arrays;

/**
 * The lots of every period with their cost, open to trial edits. A trial re-evaluates only the periods and items that
 * it touches, gives up as soon as it is too dear, and allocates nothing. Late demand and excess work are allowed, at a
 * penalty.
 */
final class Schedule {

    private final NetProblem problem;
    private final Run[] runs;
    private final Run[] spareRuns;
    private final Supply[] supplies;
    private final Supply[] spareSupplies;
    private final LoadLeveller leveller;
    private final IndexSet editedPeriods;
    private final IndexSet changedItems;
    private final double[] backlogWeight;
    private double[] load;
    private double[] trialLoad;

    /** Changeovers and the latest quantities. */
    private double baseCost;

    private double backlog;
    private double levellingCost;
    private double overload;
    private double penalty = 1;

    Schedule(NetProblem problem, int[][] lots) {
        this.problem = problem;
        int items = problem.items();
        int periods = problem.periods();
        runs = new Run[periods];
        spareRuns = new Run[periods];
        for (int t = 0; t < periods; t++) {
            int room = Math.max(lots[t].length, Math.min(problem.positions(t), 2 * items + 2));
            runs[t] = new Run(items, room);
            spareRuns[t] = new Run(items, room);
            runs[t].size = lots[t].length;
            System.arraycopy(lots[t], 0, runs[t].lots, 0, lots[t].length);
        }
        supplies = new Supply[items];
        spareSupplies = new Supply[items];
        Arrays.setAll(supplies, j -> new Supply(periods));
        Arrays.setAll(spareSupplies, j -> new Supply(periods));
        backlogWeight = new double[items];
        Arrays.setAll(backlogWeight, j -> problem.processingTime(j) > 0 ? problem.processingTime(j) : 1);
        leveller = new LoadLeveller(problem, runs, supplies);
        editedPeriods = new IndexSet(periods);
        changedItems = new IndexSet(items);
        load = new double[periods];
        trialLoad = new double[periods];
        recompute();
    }

    /** Evaluates from nothing, which also clears the rounding that trials gather. */
    void recompute() {
        baseCost = problem.constantCost();
        backlog = 0;
        for (int t = 0; t < runs.length; t++) {
            runs[t].scan(problem, entering(t));
            baseCost += runs[t].cost;
            load[t] = runs[t].time;
        }
        for (int j = 0; j < supplies.length; j++) {
            supplies[j].plan(problem, runs, j);
            baseCost += supplies[j].cost;
            backlog += supplies[j].backlog * backlogWeight[j];
            for (int t = 0; t < runs.length; t++) {
                load[t] += supplies[j].quantity[t] * problem.processingTime(j);
            }
        }
        leveller.level(load);
        levellingCost = leveller.cost;
        overload = leveller.overload;
    }

    Run run(int period) {
        return runs[period];
    }

    /** The run as it was before the current trial edited it. */
    Run beforeEdit(int period) {
        return spareRuns[period];
    }

    int entering(int period) {
        return period == 0 ? problem.startingState() : runs[period - 1].leaving;
    }

    double cost() {
        return baseCost + levellingCost;
    }

    boolean isFeasible() {
        return overload == 0 && backlog < 1e-11;
    }

    /** The most that a trial can gain without lowering changeover or stock costs. */
    double capacityCost() {
        return levellingCost + penalty * overload;
    }

    void setPenalty(double perUnitOfTime) {
        penalty = perUnitOfTime;
    }

    /** A period's run, to be changed as part of the next trial. */
    Run edit(int period) {
        if (editedPeriods.add(period)) {
            Run copy = spareRuns[period];
            copy.copyLots(runs[period]);
            copy.leaving = runs[period].leaving;
            spareRuns[period] = runs[period];
            runs[period] = copy;
        }
        return runs[period];
    }

    /** Keeps the edits if they raise the penalised cost by less than {@code allowance}, and undoes them otherwise. */
    boolean tryEdits(double allowance) {
        double change = rescanPeriods();
        double backlogChange = 0;
        for (int at = 0; at < changedItems.size(); at++) {
            int j = changedItems.get(at);
            Supply trial = spareSupplies[j];
            trial.plan(problem, runs, j);
            change += trial.cost - supplies[j].cost;
            backlogChange += (trial.backlog - supplies[j].backlog) * backlogWeight[j];
        }
        double room = allowance + capacityCost() - change - penalty * backlogChange;
        boolean kept = room > 0 && fitsCapacityWithin(room);
        if (kept) {
            baseCost += change;
            backlog = backlogChange == 0 ? backlog : totalBacklog();
        } else {
            undoEdits();
        }
        editedPeriods.clear();
        changedItems.clear();
        return kept;
    }

    private double totalBacklog() {
        double total = 0;
        for (int j = 0; j < supplies.length; j++) {
            total += supplies[j].backlog * backlogWeight[j];
        }
        return total;
    }

    private double rescanPeriods() {
        int first = runs.length;
        int last = -1;
        for (int at = 0; at < editedPeriods.size(); at++) {
            first = Math.min(first, editedPeriods.get(at));
            last = Math.max(last, editedPeriods.get(at));
        }
        double change = 0;
        for (int t = first; t < runs.length; t++) {
            int state = entering(t);
            if (editedPeriods.contains(t) || runs[t].entering != state) {
                Run run = edit(t);
                run.scan(problem, state);
                change += run.cost - spareRuns[t].cost;
                noteChangedItems(spareRuns[t], run);
            } else if (t > last) {
                break;
            }
        }
        return change;
    }

    /** An item that gains or loses a split batch also gains or loses a carried lot or a changeover. */
    private void noteChangedItems(Run before, Run after) {
        for (int j = 0; j < before.pattern.length; j++) {
            if (before.pattern[j] != after.pattern[j]) {
                changedItems.add(j);
            }
        }
    }

    private boolean fitsCapacityWithin(double room) {
        System.arraycopy(load, 0, trialLoad, 0, load.length);
        for (int at = 0; at < editedPeriods.size(); at++) {
            int t = editedPeriods.get(at);
            trialLoad[t] += runs[t].time - spareRuns[t].time;
        }
        for (int at = 0; at < changedItems.size(); at++) {
            int j = changedItems.get(at);
            for (int t = 0; t < load.length; t++) {
                trialLoad[t] += (spareSupplies[j].quantity[t] - supplies[j].quantity[t]) * problem.processingTime(j);
            }
        }
        swapSupplies();
        leveller.level(trialLoad);
        if (leveller.cost + penalty * leveller.overload >= room) {
            swapSupplies();
            return false;
        }
        levellingCost = leveller.cost;
        overload = leveller.overload;
        double[] old = load;
        load = trialLoad;
        trialLoad = old;
        return true;
    }

    private void swapSupplies() {
        for (int at = 0; at < changedItems.size(); at++) {
            int j = changedItems.get(at);
            Supply other = spareSupplies[j];
            spareSupplies[j] = supplies[j];
            supplies[j] = other;
        }
    }

    private void undoEdits() {
        for (int at = 0; at < editedPeriods.size(); at++) {
            int t = editedPeriods.get(at);
            Run trial = runs[t];
            runs[t] = spareRuns[t];
            spareRuns[t] = trial;
        }
    }

    int[][] lots() {
        return Arrays.stream(runs).map(run -> Arrays.copyOf(run.lots, run.size)).toArray(int[][]::new);
    }

    Plan toPlan() {
        recompute();
        double[][] quantity = new double[supplies.length][];
        Arrays.setAll(quantity, leveller::quantities);
        return new Sequence(problem, lots()).toPlan(quantity);
    }
}
