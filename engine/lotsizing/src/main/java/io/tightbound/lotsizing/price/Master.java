package io.tightbound.lotsizing.price;

import io.tightbound.highs.Basis;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Outcome;
import io.tightbound.highs.Solve;
import io.tightbound.lotsizing.net.NetProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that joins the items' itineraries into walks (see {@link Rows}), over the itineraries, changeovers
 * and cuts met so far. Penalised slack columns keep it feasible under any restrictions.
 */
final class Master implements AutoCloseable {

    /** The solves that an idle itinerary is kept for. Cuts and changeovers are kept for longer. */
    private static final int AGE = 40;

    private static final int ITINERARIES_PER_ITEM = 20;

    /** A column or a cut, with its place in the model and the last solve that made use of it. */
    static final class Member<T> {
        final T value;
        int index;
        long lastUsed;

        Member(T value, long now) {
            this.value = value;
            lastUsed = now;
        }
    }

    final Rows rows;
    final List<Member<Itinerary>> itineraries = new ArrayList<>();
    final List<Member<Changeover>> changeovers = new ArrayList<>();
    final List<Member<Cut>> cuts = new ArrayList<>();

    private final NetProblem problem;
    private final Set<Changeover> known = new HashSet<>();
    private final List<Member<Double>> slacks = new ArrayList<>();
    private final double lotTime;
    private Restrictions restrictions;
    private Model model = Model.minimising();
    private Highs highs;
    private @Nullable Basis inherited;
    private int fixedColumns;
    private double penalty;
    private long solves;
    private long purgedAt;

    Master(NetProblem problem, Restrictions restrictions, double penalty) {
        this.problem = problem;
        this.restrictions = restrictions;
        this.penalty = penalty;
        rows = new Rows(problem.items(), problem.periods());
        lotTime = problem.typicalLotTime();
        addFixedPart();
        highs = Highs.load(model);
    }

    private void addFixedPart() {
        for (int row = 0; row < rows.choice(0); row++) {
            Model.Row degree = model.row("degree", row);
            // In a settled period the degrees match by themselves, so its rows stay free and empty.
            if (!restrictions.isSettled(rows.periodOfDegree(row))) {
                degree.equalTo(0);
                addSlack(row, 1, 1);
                addSlack(row, -1, 1);
            }
        }
        for (int j = 0; j < problem.items(); j++) {
            addSlack(model.row("choice", j).equalTo(1), 1, 4.0 * problem.periods());
        }
        for (int t = 0; t < problem.periods(); t++) {
            int row = model.row("capacity", t).atMost(problem.capacity(t));
            model.addEntry(
                    row, model.continuous(0, problem.maxOvertime(t), problem.overtimeCost(t), "overtime", t), -1);
            addSlack(row, -1, 4 / lotTime);
        }
        for (int t = 0; t < problem.periods(); t++) {
            addSlack(model.row("positions", t).atMost(problem.positions(t)), -1, 1);
        }
        addSlack(model.row("start").atMost(1), -1, 1);
        model.addOffset(problem.constantCost());
        fixedColumns = model.columns();
    }

    private void addSlack(int row, double sign, double weight) {
        Member<Double> slack = new Member<>(weight, 0);
        slack.index = model.continuous(0, Model.INFINITY, weight * penalty, "slack");
        model.addEntry(row, slack.index, sign);
        slacks.add(slack);
    }

    /** Returns whether it is new. */
    boolean add(Itinerary itinerary) {
        if (itineraries.stream().anyMatch(member -> member.value.sameAs(itinerary))) {
            return false;
        }
        Member<Itinerary> member = new Member<>(itinerary, solves);
        itineraries.add(member);
        placeItinerary(member);
        return true;
    }

    void add(Changeover changeover) {
        if (known.add(changeover)) {
            Member<Changeover> member = new Member<>(changeover, solves);
            changeovers.add(member);
            placeChangeover(member);
        }
    }

    boolean has(Changeover changeover) {
        return known.contains(changeover);
    }

    /** A cut that is there already is violated only through its slack, and is not added again. */
    void add(Cut cut) {
        if (cuts.stream().anyMatch(member -> member.value.equals(cut))) {
            return;
        }
        Member<Cut> member = new Member<>(cut, solves);
        cuts.add(member);
        Model.Row row = model.row("cut");
        member.index = row.atLeast(0);
        for (Member<Itinerary> column : itineraries) {
            row.add(column.index, cut.coefficient(column.value));
        }
        for (Member<Changeover> column : changeovers) {
            if (column.value.period() == cut.period() && cut.isEnteredBy(column.value.from(), column.value.to())) {
                row.add(column.index, 1);
            }
        }
        addSlack(member.index, 1, 1);
    }

    private void placeItinerary(Member<Itinerary> member) {
        Itinerary itinerary = member.value;
        int j = itinerary.item();
        int column = model.continuous(0, restrictions.allows(itinerary) ? Model.INFINITY : 0, itinerary.cost(), "plan");
        member.index = column;
        model.addEntry(rows.choice(j), column, 1);
        for (int t = 0; t < problem.periods(); t++) {
            if (!restrictions.isSettled(t)) {
                model.addEntry(rows.arrivals(j, t), column, -itinerary.visits()[t]);
                model.addEntry(rows.departures(j, t), column, -itinerary.departures(t));
            }
            model.addEntry(rows.capacity(t), column, itinerary.quantity()[t] * problem.processingTime(j));
            model.addEntry(rows.positions(t), column, itinerary.carried()[t] ? 1 : 0);
        }
        for (Member<Cut> cut : cuts) {
            model.addEntry(cut.index, column, cut.value.coefficient(itinerary));
        }
    }

    private void placeChangeover(Member<Changeover> member) {
        int t = member.value.period();
        int from = member.value.from();
        int to = member.value.to();
        member.index = model.continuous(0, 0, problem.changeoverCost(from, to), "change");
        bound(member);
        double degree = restrictions.isSettled(t) ? 0 : 1;
        model.addEntry(rows.arrivals(to, t), member.index, degree);
        if (from == problem.startingState()) {
            model.addEntry(rows.start(), member.index, 1);
        } else {
            model.addEntry(rows.departures(from, t), member.index, degree);
        }
        model.addEntry(rows.capacity(t), member.index, problem.changeoverTime(from, to));
        model.addEntry(rows.positions(t), member.index, 1);
        for (Member<Cut> cut : cuts) {
            if (cut.value.period() == t && cut.value.isEnteredBy(from, to)) {
                model.addEntry(cut.index, member.index, 1);
            }
        }
    }

    private void bound(Member<Changeover> member) {
        Changeover arc = member.value;
        model.setBounds(
                member.index,
                restrictions.minChangeovers(arc.period(), arc.from(), arc.to()),
                restrictions.maxChangeovers(arc.period(), arc.from(), arc.to()));
    }

    void restrict(Restrictions next) {
        restrictions = next;
        changeovers.forEach(this::bound);
        for (Member<Itinerary> member : itineraries) {
            model.setBounds(member.index, 0, next.allows(member.value) ? Model.INFINITY : 0);
        }
    }

    double penalty() {
        return penalty;
    }

    void setPenalty(double value) {
        penalty = value;
        slacks.forEach(slack -> model.setCost(slack.index, slack.value * value));
    }

    boolean usesSlack(double[] values) {
        return slacks.stream().anyMatch(slack -> values[slack.index] > 1e-7);
    }

    /** The size that a simplex iteration's time is about proportional to. */
    int size() {
        return model.nonzeros();
    }

    Outcome solve(Solve settings) {
        if (inherited != null) {
            settings.basis(inherited);
            inherited = null;
        }
        Outcome outcome = highs.solve(settings);
        solves++;
        if (outcome.optimal()) {
            markUsed(itineraries, outcome.values());
            markUsed(changeovers, outcome.values());
            markUsed(cuts, outcome.duals());
        }
        return outcome;
    }

    private <T> void markUsed(List<Member<T>> members, double[] values) {
        for (Member<T> member : members) {
            member.lastUsed = values[member.index] > 1e-9 ? solves : member.lastUsed;
        }
    }

    /**
     * Now and then, straight after an optimal solve, drops what has long been idle; pricing and separation bring it back
     * if it is wanted again. Returns the old place of each row that is kept, or null if nothing was done.
     */
    int @Nullable [] purge() {
        if (solves - purgedAt < AGE || itineraries.size() < ITINERARIES_PER_ITEM * problem.items()) {
            return null;
        }
        purgedAt = solves;
        Basis basis = highs.basis();
        itineraries.removeIf(member -> member.lastUsed < solves - AGE && !basis.hasColumn(member.index));
        changeovers.removeIf(member ->
                member.lastUsed < solves - 4L * AGE && !basis.hasColumn(member.index) && known.remove(member.value));
        List<Member<Double>> cutSlacks = new ArrayList<>(slacks.subList(slacks.size() - cuts.size(), slacks.size()));
        List<Integer> oldCutSlacks = new ArrayList<>();
        List<Member<Cut>> keptCuts = new ArrayList<>();
        for (int c = 0; c < cuts.size(); c++) {
            Member<Cut> cut = cuts.get(c);
            if (cut.lastUsed >= solves - 2L * AGE || !basis.hasRow(cut.index)) {
                keptCuts.add(cut);
                oldCutSlacks.add(cutSlacks.get(c).index);
            }
        }
        return rebuild(basis, keptCuts, oldCutSlacks);
    }

    private int[] rebuild(Basis basis, List<Member<Cut>> keptCuts, List<Integer> oldCutSlacks) {
        highs.close();
        model = Model.minimising();
        highs = Highs.load(model);
        slacks.clear();
        cuts.clear();
        addFixedPart();
        int[] oldRows = new int[rows.cut(keptCuts.size())];
        int[] oldColumns = new int[fixedColumns + keptCuts.size() + itineraries.size() + changeovers.size()];
        Arrays.setAll(oldRows, row -> row);
        Arrays.setAll(oldColumns, column -> column);
        for (Member<Cut> cut : keptCuts) {
            oldRows[model.rows()] = cut.index;
            oldColumns[model.columns()] = oldCutSlacks.get(cuts.size());
            cut.index = model.row("cut").atLeast(0);
            addSlack(cut.index, 1, 1);
            cuts.add(cut);
        }
        for (Member<Itinerary> member : itineraries) {
            oldColumns[model.columns()] = member.index;
            placeItinerary(member);
        }
        for (Member<Changeover> member : changeovers) {
            oldColumns[model.columns()] = member.index;
            placeChangeover(member);
        }
        inherited = basis.select(oldColumns, oldRows);
        return oldRows;
    }

    @Override
    public void close() {
        highs.close();
    }
}
