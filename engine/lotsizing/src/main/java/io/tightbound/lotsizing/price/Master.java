package io.tightbound.lotsizing.price;

import io.tightbound.lotsizing.net.NetProblem;
import io.tightbound.lotsizing.net.Sequence;
import io.tightbound.lotsizing.simplex.DualSimplex;
import io.tightbound.lotsizing.simplex.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The linear program that joins the items' itineraries into walks (see {@link Rows}), over the itineraries, changeovers
 * and cuts met so far. A settled period's degrees match by themselves, so it has no rows for them. Bounds that the rows
 * imply are left loose, so that they never take a share of the duals.
 */
final class Master {

    /** The solves that an idle itinerary is kept for. Changeovers are kept twice as long. */
    private static final int AGE = 250;

    private static final int CUT_AGE = 100;
    private static final int SOLVES_BETWEEN_PURGES = 25;

    private static final double LOOSE_WEIGHT = 1.1;

    /** A column or a cut, with its place in the program and the last solve that made use of it. */
    static final class Member<T> {
        final T value;
        final int index;
        long lastUsed;

        Member(T value, int index, long now) {
            this.value = value;
            this.index = index;
            lastUsed = now;
        }
    }

    final Rows rows;

    /** By item. */
    final List<List<Member<Itinerary>>> itineraries = new ArrayList<>();

    /** By period, as are the cuts. */
    final List<List<Member<Changeover>>> changeovers = new ArrayList<>();

    final List<List<Member<Cut>>> cuts = new ArrayList<>();
    final DualSimplex simplex;

    /** By item: what is taken off each of its columns and moved to the right side, which leaves them mostly zeros. */
    final Itinerary[] usual;

    private final NetProblem problem;
    private final Program program = new Program();
    private final BitSet known = new BitSet();
    private final SplittableRandom random = new SplittableRandom(1);
    private final double timeScale;
    private double perturbation;

    /** The program's row for each of the {@link Rows} before the cuts, or -1. */
    private final int[] place;

    private final int omitted;
    private Restrictions restrictions;
    private long solves;
    private long purgedAt;
    private long pivotsAtLastEnd;

    /** Changeover costs are raised at random by up to {@code perturbation}, which breaks the ties among them. */
    Master(NetProblem problem, Restrictions restrictions, Sequence best, double tolerance, double perturbation) {
        this.problem = problem;
        this.restrictions = restrictions;
        this.perturbation = perturbation;
        rows = new Rows(problem.items(), problem.periods());
        timeScale = 1 / problem.typicalLotTime();
        simplex = new DualSimplex(program, tolerance);
        place = new int[rows.cut(0)];
        usual = new Itinerary[problem.items()];
        for (int j = 0; j < problem.items(); j++) {
            usual[j] = Itinerary.usual(problem, j, best);
        }
        for (int t = 0; t < problem.periods(); t++) {
            for (int j = 0; j < problem.items(); j++) {
                int visits = usual[j].visits()[t];
                place[rows.arrivals(j, t)] = restrictions.isSettled(t) ? -1 : program.addRow(visits, visits);
                place[rows.departures(j, t)] = restrictions.isSettled(t) ? -1 : program.addRow(visits, visits);
            }
        }
        for (int j = 0; j < problem.items(); j++) {
            place[rows.choice(j)] = program.addRow(1, 1);
            itineraries.add(new ArrayList<>());
        }
        for (int t = 0; t < problem.periods(); t++) {
            addLimits(t);
            changeovers.add(new ArrayList<>());
            cuts.add(new ArrayList<>());
        }
        place[rows.start()] = program.addRow(-1, 1);
        omitted = place.length - program.rows();
    }

    private void addLimits(int t) {
        double overtime = problem.maxOvertime(t) * timeScale;
        double load = 0;
        for (int j = 0; j < problem.items(); j++) {
            load += usual[j].quantity()[t] * problem.processingTime(j) * timeScale;
        }
        place[rows.capacity(t)] = program.addRow(-overtime - load - 1, problem.capacity(t) * timeScale - load);
        place[rows.positions(t)] = program.addRow(-1, problem.positions(t));
        if (overtime > 0) {
            int column = program.addColumn(problem.overtimeCost(t) / timeScale);
            program.setBounds(column, 0, overtime);
            enter(rows.capacity(t), column, -1);
        }
    }

    private void enter(int row, int column, double value) {
        if (place[row] >= 0) {
            program.addEntry(place[row], column, value);
        }
    }

    /** Returns whether it is new. */
    boolean add(Itinerary itinerary) {
        int j = itinerary.item();
        for (Member<Itinerary> member : itineraries.get(j)) {
            if (member.value.sameAs(itinerary)) {
                return false;
            }
        }
        int column = program.addColumn(itinerary.cost());
        itineraries.get(j).add(new Member<>(itinerary, column, solves));
        program.setBounds(column, 0, restrictions.allows(itinerary) ? LOOSE_WEIGHT : 0);
        enter(rows.choice(j), column, 1);
        for (int t = 0; t < problem.periods(); t++) {
            enter(rows.arrivals(j, t), column, usual[j].visits()[t] - itinerary.visits()[t]);
            enter(rows.departures(j, t), column, usual[j].visits()[t] - itinerary.departures(t));
            double time = (itinerary.quantity()[t] - usual[j].quantity()[t]) * problem.processingTime(j) * timeScale;
            enter(rows.capacity(t), column, Math.abs(time) < 1e-12 ? 0 : time);
            enter(rows.positions(t), column, itinerary.carried()[t] ? 1 : 0);
            if (itinerary.opens(t) || itinerary.takesPart(t) != usual[j].takesPart(t)) {
                for (Member<Cut> cut : cuts.get(t)) {
                    program.addEntry(
                            cut.index, column, cut.value.coefficient(itinerary) - cut.value.coefficient(usual[j]));
                }
            }
        }
        return true;
    }

    void add(Changeover changeover) {
        int t = changeover.period();
        int from = changeover.from();
        int to = changeover.to();
        if (has(t, from, to)) {
            return;
        }
        known.set(restrictions.arc(t, from, to));
        int column = program.addColumn(problem.changeoverCost(from, to) + perturbation * random.nextDouble());
        Member<Changeover> member = new Member<>(changeover, column, solves);
        changeovers.get(t).add(member);
        bound(member);
        enter(rows.arrivals(to, t), column, 1);
        enter(from == problem.startingState() ? rows.start() : rows.departures(from, t), column, 1);
        enter(rows.capacity(t), column, problem.changeoverTime(from, to) * timeScale);
        enter(rows.positions(t), column, 1);
        for (Member<Cut> cut : cuts.get(t)) {
            if (cut.value.isEnteredBy(from, to)) {
                program.addEntry(cut.index, column, 1);
            }
        }
    }

    boolean has(int period, int from, int to) {
        return known.get(restrictions.arc(period, from, to));
    }

    /** Returns its place among the duals, or -1 if it is there already. */
    int add(Cut cut) {
        int t = cut.period();
        for (Member<Cut> member : cuts.get(t)) {
            if (member.value.item() == cut.item() && member.value.inside().equals(cut.inside())) {
                return -1;
            }
        }
        int row = program.addRow(-cut.coefficient(usual[cut.item()]), problem.positions(t) + 4.0);
        cuts.get(t).add(new Member<>(cut, row, solves));
        for (int j = cut.inside().nextSetBit(0); j >= 0; j = cut.inside().nextSetBit(j + 1)) {
            for (Member<Itinerary> column : itineraries.get(j)) {
                program.addEntry(row, column.index, cut.coefficient(column.value) - cut.coefficient(usual[j]));
            }
        }
        for (Member<Changeover> column : changeovers.get(t)) {
            if (cut.isEnteredBy(column.value.from(), column.value.to())) {
                program.addEntry(row, column.index, 1);
            }
        }
        return row + omitted;
    }

    int dualOf(Member<Cut> cut) {
        return cut.index + omitted;
    }

    int dualCount() {
        return program.rows() + omitted;
    }

    int size() {
        return program.rows();
    }

    private void bound(Member<Changeover> member) {
        Changeover arc = member.value;
        int least = restrictions.minChangeovers(arc.period(), arc.from(), arc.to());
        int most = restrictions.maxChangeovers(arc.period(), arc.from(), arc.to());
        int visits = restrictions.maxVisits(arc.to(), arc.period());
        boolean implied = most >= visits && !restrictions.isSettled(arc.period());
        program.setBounds(member.index, least, !implied ? most : Math.max(least, visits > 0 ? visits + 0.5 : 0));
    }

    void restrict(Restrictions next) {
        restrictions = next;
        for (List<Member<Changeover>> ofPeriod : changeovers) {
            for (Member<Changeover> member : ofPeriod) {
                bound(member);
            }
        }
        for (List<Member<Itinerary>> ofItem : itineraries) {
            for (Member<Itinerary> member : ofItem) {
                program.setBounds(member.index, 0, next.allows(member.value) ? LOOSE_WEIGHT : 0);
            }
        }
    }

    DualSimplex.End solve(double ceiling, int mostPivots) {
        DualSimplex.End end = simplex.solve(ceiling - problem.constantCost(), mostPivots);
        if (end != DualSimplex.End.PAUSED) {
            solves++;
            pivotsAtLastEnd = simplex.pivots();
            markUsed(itineraries, simplex.values());
            markUsed(changeovers, simplex.values());
            markUsed(cuts, simplex.duals());
        }
        return end;
    }

    /** Whether one solve has taken so many pivots that it must be cycling. It then counts as ended. */
    boolean isStuck() {
        boolean stuck = simplex.pivots() - pivotsAtLastEnd > 10_000 + 100L * program.rows();
        pivotsAtLastEnd = stuck ? simplex.pivots() : pivotsAtLastEnd;
        return stuck;
    }

    /** Gives the changeovers their true costs for good, and returns whether that changes anything. */
    boolean dropPerturbation() {
        boolean perturbed = perturbation > 0;
        perturbation = 0;
        for (int t = 0; perturbed && t < problem.periods(); t++) {
            for (Member<Changeover> member : changeovers.get(t)) {
                program.setCost(member.index, problem.changeoverCost(member.value.from(), member.value.to()));
            }
        }
        return perturbed;
    }

    double value() {
        return simplex.objective() + problem.constantCost();
    }

    /** The last solve's duals by {@link Rows}, each inequality's with its proper sign. */
    double[] duals() {
        double[] found = simplex.duals();
        double[] duals = new double[dualCount()];
        for (int row = 0; row < place.length; row++) {
            duals[row] = place[row] < 0 ? 0 : found[place[row]];
        }
        for (int row = rows.capacity(0); row < place.length; row++) {
            duals[row] = Math.min(0, duals[row]) * (row < rows.positions(0) ? timeScale : 1);
        }
        for (int row = place.length; row < duals.length; row++) {
            duals[row] = Math.max(0, found[row - omitted]);
        }
        return duals;
    }

    /** Estimates the value after an answer, over the present columns. Call it straight after an optimal solve. */
    double probe(Choice choice, boolean yes, double ceiling, int mostPivots) {
        int[] columns = new int[itineraries.get(choice.item()).size() + 1];
        int count = 0;
        double least = 0;
        double most = 0;
        if (choice.kind() == Choice.Kind.CHANGEOVER) {
            for (Member<Changeover> member : changeovers.get(choice.period())) {
                if (member.value.from() == choice.from() && member.value.to() == choice.item()) {
                    columns[count++] = member.index;
                }
            }
            least = yes ? choice.count() : 0;
            most = yes ? Double.MAX_VALUE : choice.count() - 1;
        } else {
            for (Member<Itinerary> member : itineraries.get(choice.item())) {
                if (choice.holdsFor(member.value) != yes) {
                    columns[count++] = member.index;
                }
            }
        }
        double constant = problem.constantCost();
        double estimate = simplex.probe(columns, count, least, most, ceiling - constant, mostPivots);
        pivotsAtLastEnd = simplex.pivots();
        return constant + estimate;
    }

    private <T> void markUsed(List<List<Member<T>>> groups, double[] values) {
        for (List<Member<T>> members : groups) {
            for (int at = 0; at < members.size(); at++) {
                Member<T> member = members.get(at);
                if (values[member.index] > 1e-9) {
                    member.lastUsed = solves;
                }
            }
        }
    }

    /** Now and then drops what has long been idle; pricing and separation bring it back if it is wanted again. */
    void purge() {
        if (solves - purgedAt < SOLVES_BETWEEN_PURGES) {
            return;
        }
        purgedAt = solves;
        boolean[] basic = simplex.basicColumns();
        for (List<Member<Itinerary>> members : itineraries) {
            members.removeIf(member -> dropIfIdle(member, AGE, basic));
        }
        for (List<Member<Changeover>> members : changeovers) {
            members.removeIf(member -> {
                Changeover arc = member.value;
                boolean dropped = restrictions.minChangeovers(arc.period(), arc.from(), arc.to()) == 0
                        && dropIfIdle(member, 2 * AGE, basic);
                known.set(restrictions.arc(arc.period(), arc.from(), arc.to()), !dropped);
                return dropped;
            });
        }
        for (List<Member<Cut>> members : cuts) {
            members.removeIf(member -> {
                boolean idle = member.lastUsed < solves - CUT_AGE && basic[simplex.slackOf(member.index)];
                if (idle) {
                    program.dropRow(member.index);
                }
                return idle;
            });
        }
        program.sweep();
    }

    private boolean dropIfIdle(Member<?> member, int age, boolean[] basic) {
        boolean idle = member.lastUsed < solves - age && !basic[member.index];
        if (idle) {
            program.dropColumn(member.index);
        }
        return idle;
    }
}
