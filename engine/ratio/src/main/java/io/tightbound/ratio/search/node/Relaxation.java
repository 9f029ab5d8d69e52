package io.tightbound.ratio.search.node;

import io.tightbound.ratio.search.simplex.DualSimplex;
import io.tightbound.ratio.search.simplex.Effort;
import io.tightbound.ratio.search.simplex.IntList;
import io.tightbound.ratio.search.simplex.Matrix;
import java.util.Arrays;

/**
 * The linear relaxation of a core at the target's level, and what it proves.
 *
 * <p>It minimises t subject to N - slope D + margin <= t weight for each ratio whose sign is known, the limits on
 * every form, and the assignment. A wanted point satisfies these rows with t = 0.
 *
 * <p>The simplex method only proposes multipliers. For any multipliers, the weighted sum of the rows is zero at every
 * wanted point. Its least value over the node's limits is computed here with a bound on the rounding error, in the
 * manner of Neumaier and Shcherbina. If that is positive the node is empty; otherwise it limits how far each variable
 * can move. So no tolerance can cut off a wanted point.
 */
public final class Relaxation {
    /** The size of the costs that break ties between columns. They guide the simplex method and enter no proof. */
    private static final double PERTURBATION = 1e-9;

    public final Core core;

    private final ScaledProblem problem;
    private final Target target;
    private final Effort effort;
    private final Matrix matrix;
    private final DualSimplex simplex;
    private final int ratios;

    /** The column of t, after the core's. */
    private final int excess;

    private final int firstSlack;

    /** Each dense row is multiplied by a power of two, which is exact. */
    private final double[] scale;

    /** A bound on the absolute terms of each scaled row, from which its rounding error follows. */
    private final double[] magnitude;

    private final double[] reference;
    private final int[] sign;
    private final double[] price;
    private int version = -1;
    private int[] pendingBasis = new int[0];
    private boolean pending = true;
    private double excessUnit;
    private double allowance;
    private boolean solved;

    /** The {@code reference} holds the size of each denominator near the optimum, which weighs the ratios. */
    public Relaxation(Core core, Target target, Effort effort, double[] reference) {
        this.core = core;
        this.target = target;
        this.effort = effort;
        this.reference = reference;
        problem = core.problem;
        ratios = problem.ratios;
        excess = core.columns;
        firstSlack = excess + 1;
        int dense = ratios + problem.forms;
        int inLines = problem.assignmentSize > 0 ? core.columns : 0;
        matrix = new Matrix(
                dense + 2 * problem.assignmentSize,
                firstSlack,
                new double[dense][firstSlack],
                new int[inLines],
                new int[inLines]);
        simplex = new DualSimplex(matrix, effort);
        scale = new double[dense];
        magnitude = new double[matrix.rows()];
        sign = new int[ratios];
        price = new double[firstSlack];
        writeForms();
        if (problem.assignmentSize > 0) {
            writeLines(dense);
        }
        perturb(0);
        effort.add(3L * dense * firstSlack);
    }

    private void writeForms() {
        for (int f = 0; f < problem.forms; f++) {
            int row = ratios + f;
            scale[row] = scaleFor(core.largest[f]);
            magnitude[row] = scale[row] * problem.magnitude[f];
            Matrix.addMultiple(matrix.dense()[row], scale[row], core.coefficient[f], core.columns);
        }
    }

    private void writeLines(int firstLine) {
        for (int j = 0; j < core.columns; j++) {
            matrix.rowLine()[j] = firstLine + problem.rowLine(core.origin[j]);
            matrix.columnLine()[j] = firstLine + problem.columnLine(core.origin[j]);
        }
        Arrays.fill(magnitude, firstLine, matrix.rows(), problem.assignmentSize);
        Arrays.fill(simplex.lower, firstSlack + firstLine, simplex.lower.length, 1);
        for (int variable : core.selectedOutside()) {
            simplex.lower[firstSlack + firstLine + problem.rowLine(variable)]--;
            simplex.lower[firstSlack + firstLine + problem.columnLine(variable)]--;
        }
        System.arraycopy(
                simplex.lower,
                firstSlack + firstLine,
                simplex.upper,
                firstSlack + firstLine,
                2 * problem.assignmentSize);
    }

    /** Chooses new tie-breaking costs, which rise along each chain of twins. */
    public void perturb(long seed) {
        Twins twins = core.twins;
        for (int j = 0; j < core.columns; j++) {
            int head = twins.head()[j];
            long bits = (head + 1 + seed * 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
            bits = (bits ^ (bits >>> 31)) * 0xBF58476D1CE4E5B9L;
            double place = (double) twins.rank()[j] / twins.length()[j];
            simplex.cost[j] = PERTURBATION * ((bits >>> 11) * 0x1p-53 + place);
        }
        simplex.cost[excess] = 1;
        version = -1;
    }

    private static double scaleFor(double largest) {
        return largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
    }

    /** Writes the ratio rows for the current level and signs. A ratio whose sign is open gets an empty row. */
    private void writeRatios() {
        double[] weight = new double[ratios];
        double heaviest = 0;
        for (int k = 0; k < ratios; k++) {
            sign[k] = core.sign(k);
            double slope = target.slope[k];
            scale[k] = scaleFor(Math.max(1, Math.max(core.largest[k], Math.abs(slope) * core.largest[ratios + k])));
            magnitude[k] = scale[k] * (problem.magnitude[k] + Math.abs(slope) * problem.magnitude[ratios + k] + 1);
            double[] row = matrix.dense()[k];
            Arrays.fill(row, 0);
            Matrix.addMultiple(row, sign[k] * scale[k], core.coefficient[k], core.columns);
            Matrix.addMultiple(row, -sign[k] * scale[k] * slope, core.coefficient[ratios + k], core.columns);
            int slot = core.slot(ratios + k);
            double size = Math.max(core.lower[slot], Math.min(core.upper[slot], sign[k] * reference[k]));
            weight[k] = scale[k] * Math.max(1, Math.abs(size)) / problem.unit[k];
            heaviest = Math.max(heaviest, weight[k] * Math.abs(sign[k]));
        }
        excessUnit = heaviest == 0 ? 0 : 1 / heaviest;
        double reach = 1;
        for (int k = 0; k < ratios; k++) {
            double side = sign[k] * (target.slope[k] * core.offset[ratios + k] - core.offset[k]) - target.margin[k];
            simplex.upper[firstSlack + k] = sign[k] == 0 ? 0 : scale[k] * side;
            if (sign[k] != 0) {
                double relative = Math.max(1e-6, weight[k] / heaviest);
                matrix.dense()[k][excess] = -relative;
                reach = Math.max(reach, (4.0 * core.columns + Math.abs(scale[k] * side)) / relative);
            }
        }
        simplex.lower[excess] = -reach;
        simplex.upper[excess] = reach;
        for (int k = 0; k < ratios; k++) {
            // The terms of a scaled row are below 4, so this limit holds whatever the point and t.
            simplex.lower[firstSlack + k] = Math.min(0, simplex.upper[firstSlack + k]) - 4.0 * core.columns - reach;
        }
        version = target.version();
        effort.add(2L * ratios * core.columns);
    }

    private void synchronize() {
        boolean stale = version != target.version();
        for (int k = 0; k < ratios; k++) {
            stale |= sign[k] != core.sign(k);
        }
        if (stale) {
            writeRatios();
        }
        if (stale || pending) {
            simplex.load(basis());
            pending = false;
        }
        System.arraycopy(core.lower, 0, simplex.lower, 0, core.columns);
        System.arraycopy(core.upper, 0, simplex.upper, 0, core.columns);
        for (int f = 0; f < problem.forms; f++) {
            int row = ratios + f;
            simplex.lower[firstSlack + row] = scale[row] * (core.lower[core.slot(f)] - core.offset[f]);
            simplex.upper[firstSlack + row] = scale[row] * (core.upper[core.slot(f)] - core.offset[f]);
        }
    }

    /** Solves at the core's current node. False only if the node is proved to hold no wanted point. */
    public boolean solve() {
        synchronize();
        DualSimplex.End end = simplex.solve(excess, 1e-6);
        if (end == DualSimplex.End.CUT_OFF) {
            if (provesEmpty()) {
                return false;
            }
            end = simplex.solve(excess, Double.POSITIVE_INFINITY);
        }
        solved = end == DualSimplex.End.OPTIMAL;
        return !provesEmpty();
    }

    /** Solves to the end, even if the node turns out to be empty, for the sake of the multipliers. */
    public void optimise() {
        synchronize();
        solved = simplex.solve(excess, Double.POSITIVE_INFINITY) == DualSimplex.End.OPTIMAL;
        provesEmpty();
    }

    private boolean provesEmpty() {
        double[] multiplier = simplex.multiplier;
        double least = 0;
        double size = 0;
        for (int i = 0; i < multiplier.length; i++) {
            if (i < ratios && multiplier[i] > 0) {
                multiplier[i] = 0;
            }
            double limit = multiplier[i] > 0 ? simplex.lower[firstSlack + i] : simplex.upper[firstSlack + i];
            least += multiplier[i] * limit;
            size += Math.abs(multiplier[i]) * (magnitude[i] + Math.abs(limit));
        }
        effort.add(matrix.combineRows(multiplier, price) + 2L * core.columns);
        for (int j = 0; j < core.columns; j++) {
            least -= price[j] * (price[j] > 0 ? core.upper[j] : core.lower[j]);
        }
        allowance = 2 * problem.relativeError * size - least + Double.MIN_NORMAL;
        if (!Double.isFinite(allowance)) {
            allowance = Double.POSITIVE_INFINITY;
        }
        return allowance < 0;
    }

    /** Fixes each column, and narrows each form, where a further move would cost more than the allowance. */
    public void narrowByReducedCosts() {
        for (int j = 0; j < core.columns; j++) {
            if (Math.abs(price[j]) > allowance && core.isFree(j)) {
                core.narrow(j, cheapValue(j), cheapValue(j));
            }
        }
        for (int f = 0; f < problem.forms; f++) {
            double rate = simplex.multiplier[ratios + f] * scale[ratios + f];
            double moves = Math.floor(allowance / Math.abs(rate) * (1 + 1e-12));
            int slot = core.slot(f);
            if (problem.isExact(f) && moves < core.upper[slot] - core.lower[slot]) {
                if (rate > 0) {
                    core.narrow(slot, core.lower[slot], core.lower[slot] + moves);
                } else {
                    core.narrow(slot, core.upper[slot] - moves, core.upper[slot]);
                }
            }
        }
    }

    /** The value of a free column that uses none of the allowance. */
    public double cheapValue(int column) {
        return price[column] > 0 ? 1 : 0;
    }

    /** How much of the allowance the other value of a free column uses. */
    public double flipCost(int column) {
        return Math.abs(price[column]);
    }

    /** What the flips of a wanted point can cost in all. */
    public double allowance() {
        return allowance;
    }

    /** About how far the relaxation's largest ratio is below the level. */
    public double room() {
        return -simplex.value[excess] * excessUnit;
    }

    /** Whether the simplex method reached an optimum, so that the values mean something. */
    public boolean isSolved() {
        return solved;
    }

    /** The values of the columns, and more after them. */
    public double[] values() {
        return simplex.value;
    }

    public double formValue(int form) {
        return core.offset[form] + simplex.value[firstSlack + ratios + form] / scale[ratios + form];
    }

    /** How much one unit of a numerator or denominator is worth to the relaxation. */
    public double formWorth(int form) {
        int k = form % ratios;
        return Math.abs(simplex.multiplier[k]) * scale[k] * (form < ratios ? 1 : Math.abs(target.slope[k]));
    }

    /** The multiplier of a ratio's row, as if the row were not scaled. */
    public double ratioMultiplier(int k) {
        return simplex.multiplier[k] * scale[k];
    }

    public double formMultiplier(int form) {
        return simplex.multiplier[ratios + form] * scale[ratios + form];
    }

    public double lineMultiplier(int line) {
        return simplex.multiplier[scale.length + line];
    }

    public double[] reference() {
        return reference;
    }

    public boolean isBasic(int column) {
        return simplex.isBasic(column);
    }

    public int[] basis() {
        return pending ? pendingBasis : simplex.basis();
    }

    /** Makes the next solve start from a basis. */
    public void startFrom(int[] basis) {
        pendingBasis = basis;
        pending = true;
    }

    /** The basis in terms that any core knows: the instance's variables, and negative numbers for the rest. */
    public int[] portableBasis() {
        int[] basis = basis().clone();
        for (int i = 0; i < basis.length; i++) {
            basis[i] = basis[i] < excess ? core.origin[basis[i]] : excess - 1 - basis[i];
        }
        return basis;
    }

    /** Makes the next solve start from what this core has of a {@link #portableBasis}. */
    public void startFromPortable(int[] portable) {
        IntList basis = new IntList();
        for (int entry : portable) {
            int column = entry < 0 ? excess - 1 - entry : Arrays.binarySearch(core.origin, entry);
            if (column >= 0) {
                basis.add(column);
            }
        }
        startFrom(basis.toArray());
    }

    /** How many columns a smaller core would need: the free and the basic ones. */
    public int neededColumns() {
        int count = 0;
        for (int j = 0; j < core.columns; j++) {
            if (core.isFree(j) || simplex.isBasic(j)) {
                count++;
            }
        }
        return count;
    }

    /** The relaxation of the current node on a core of the needed columns, starting from the same basis. */
    public Relaxation shrink() {
        int[] kept = new int[neededColumns()];
        int count = 0;
        for (int j = 0; j < core.columns; j++) {
            if (core.isFree(j) || simplex.isBasic(j)) {
                kept[count++] = j;
            }
        }
        Relaxation smaller = new Relaxation(new Core(core, kept), target, effort, reference);
        for (int j = 0; j < count; j++) {
            smaller.simplex.cost[j] = simplex.cost[kept[j]];
        }
        int[] basis = simplex.basis();
        for (int i = 0; i < basis.length; i++) {
            basis[i] = basis[i] < excess ? Arrays.binarySearch(kept, basis[i]) : basis[i] - excess + count;
        }
        smaller.startFrom(basis);
        return smaller;
    }
}
