package io.tightbound.ratio.search.node;

import io.tightbound.core.search.IndexSort;
import java.util.Arrays;

/**
 * The variables still in play, and the limits on them and on the forms at the current node, with a trail to undo them.
 *
 * <p>Limits are indexed by column, then by {@link #slot} for the forms. When most columns are fixed the search moves
 * to a smaller core, so that a deep node costs time in proportion to its free variables only.
 */
public final class Core {
    public final ScaledProblem problem;
    final Twins twins;
    public final int columns;

    /** The instance's variable behind each column. */
    public final int[] origin;

    public final double[][] coefficient;

    /** Each form's constant, with the selected variables that are no longer columns. */
    public final double[] offset;

    /** Each form's largest coefficient in absolute value. */
    public final double[] largest;

    public final double[] lower;
    public final double[] upper;

    private final int[] selectedOutside;
    private int[] trailIndex = new int[64];
    private double[] trailLimits = new double[128];
    private int trailSize;
    private boolean contradicted;

    /** All of a region. */
    public Core(ScaledProblem problem, Region region) {
        this(problem, region, IndexSort.identity(problem.variables), new int[0]);
        tightened();
    }

    /** The points of a region that select {@code selected}, and nothing else but from {@code free}, which ascends. */
    public Core(ScaledProblem problem, Region region, int[] free, int[] selected) {
        this.problem = problem;
        columns = free.length;
        origin = free;
        coefficient = columns == problem.variables ? problem.coefficient : gather(problem.coefficient, free);
        twins = Twins.of(problem, origin, coefficient);
        offset = new double[problem.forms];
        Arrays.setAll(offset, f -> problem.whole[f].sum(selected));
        selectedOutside = selected;
        largest = largest(coefficient);
        lower = new double[columns + problem.forms];
        upper = new double[columns + problem.forms];
        Arrays.fill(upper, 0, columns, 1);
        System.arraycopy(region.lower(), 0, lower, columns, problem.forms);
        System.arraycopy(region.upper(), 0, upper, columns, problem.forms);
    }

    /** The parent's current node on the {@code kept} columns, which ascend and include every free one. */
    public Core(Core parent, int[] kept) {
        problem = parent.problem;
        twins = parent.twins.select(kept);
        columns = kept.length;
        origin = new int[columns];
        coefficient = gather(parent.coefficient, kept);
        offset = parent.offset.clone();
        largest = largest(coefficient);
        lower = new double[columns + problem.forms];
        upper = new double[columns + problem.forms];
        int[] outside = Arrays.copyOf(parent.selectedOutside, parent.selectedOutside.length + parent.columns);
        int count = parent.selectedOutside.length;
        int next = 0;
        for (int j = 0; j < parent.columns; j++) {
            if (next < columns && kept[next] == j) {
                copyColumn(parent, j, next++);
            } else if (parent.lower[j] > 0) {
                outside[count++] = parent.origin[j];
                for (int f = 0; f < problem.forms; f++) {
                    offset[f] += parent.coefficient[f][j];
                }
            }
        }
        selectedOutside = Arrays.copyOf(outside, count);
        System.arraycopy(parent.lower, parent.columns, lower, columns, problem.forms);
        System.arraycopy(parent.upper, parent.columns, upper, columns, problem.forms);
        tightened();
    }

    /** A core of its own for the node that the source was at when it gave a mark. */
    public Core(Core source, int mark) {
        problem = source.problem;
        twins = source.twins;
        columns = source.columns;
        origin = source.origin;
        coefficient = source.coefficient;
        offset = source.offset;
        largest = source.largest;
        selectedOutside = source.selectedOutside;
        lower = source.lower.clone();
        upper = source.upper.clone();
        for (int at = source.trailSize - 1; at >= mark; at--) {
            lower[source.trailIndex[at]] = source.trailLimits[2 * at];
            upper[source.trailIndex[at]] = source.trailLimits[2 * at + 1];
        }
    }

    private void copyColumn(Core parent, int from, int to) {
        origin[to] = parent.origin[from];
        lower[to] = parent.lower[from];
        upper[to] = parent.upper[from];
    }

    private static double[][] gather(double[][] rows, int[] kept) {
        double[][] gathered = new double[rows.length][];
        for (int f = 0; f < rows.length; f++) {
            double[] row = rows[f];
            double[] part = new double[kept.length];
            for (int j = 0; j < kept.length; j++) {
                part[j] = row[kept[j]];
            }
            gathered[f] = part;
        }
        return gathered;
    }

    private static double[] largest(double[][] rows) {
        double[] largest = new double[rows.length];
        for (int f = 0; f < rows.length; f++) {
            double size = 0;
            for (double value : rows[f]) {
                size = Math.abs(value) > size ? Math.abs(value) : size;
            }
            largest[f] = size;
        }
        return largest;
    }

    /** Cuts each form's limits to what the columns can reach, for good. */
    public Core tightened() {
        for (int f = 0; f < problem.forms; f++) {
            double[] row = coefficient[f];
            double least = offset[f];
            double most = offset[f];
            for (int j = 0; j < columns; j++) {
                double positive = (row[j] + Math.abs(row[j])) / 2;
                double negative = row[j] - positive;
                least += positive * lower[j] + negative * upper[j];
                most += positive * upper[j] + negative * lower[j];
            }
            lower[slot(f)] = Math.max(lower[slot(f)], Math.floor(least - problem.error(f)));
            upper[slot(f)] = Math.min(upper[slot(f)], Math.ceil(most + problem.error(f)));
        }
        return this;
    }

    public int slot(int form) {
        return columns + form;
    }

    public boolean isFree(int index) {
        return lower[index] < upper[index];
    }

    public int freeColumns() {
        int count = 0;
        for (int j = 0; j < columns; j++) {
            count += isFree(j) ? 1 : 0;
        }
        return count;
    }

    /** The number of values that a form may take. */
    public double width(int form) {
        return upper[slot(form)] - lower[slot(form)] + 1;
    }

    /** The sign that ratio k's denominator has throughout the node, or 0 if it is open. */
    public int sign(int k) {
        int slot = slot(problem.ratios + k);
        if (lower[slot] > 0) {
            return 1;
        }
        return upper[slot] < 0 ? -1 : 0;
    }

    /** The first ratio whose denominator's sign is open, or -1. */
    public int openSign() {
        for (int k = 0; k < problem.ratios; k++) {
            if (sign(k) == 0) {
                return k;
            }
        }
        return -1;
    }

    /** Intersects the limits at an index with the given ones. */
    public void narrow(int index, double low, double high) {
        if (low <= lower[index] && high >= upper[index]) {
            return;
        }
        if (trailSize == trailIndex.length) {
            trailIndex = Arrays.copyOf(trailIndex, 2 * trailSize);
            trailLimits = Arrays.copyOf(trailLimits, 4 * trailSize);
        }
        trailIndex[trailSize] = index;
        trailLimits[2 * trailSize] = lower[index];
        trailLimits[2 * trailSize + 1] = upper[index];
        trailSize++;
        lower[index] = Math.max(lower[index], low);
        upper[index] = Math.min(upper[index], high);
        contradicted |= lower[index] > upper[index];
    }

    /** Narrows the limits at an index, and fixes the columns that follow: twins, or the rest of a row and column. */
    void decide(int index, double low, double high) {
        narrow(index, low, high);
        if (index >= columns) {
            return;
        }
        int variable = origin[index];
        if (problem.assignmentSize > 0 && low > 0) {
            clearLines(variable);
        } else if (twins.length()[index] > 1) {
            fixTwins(index, lower[index]);
        }
    }

    private void clearLines(int variable) {
        int size = problem.assignmentSize;
        int rowStart = variable - variable % size;
        int inColumn = variable % size;
        for (int j = 0; j < columns; j++) {
            int other = origin[j];
            while (inColumn < other) {
                inColumn += size;
            }
            if (other != variable && (other == inColumn || (other >= rowStart && other < rowStart + size))) {
                narrow(j, 0, 0);
            }
        }
    }

    private void fixTwins(int column, double value) {
        for (int j = 0; j < columns; j++) {
            if (twins.head()[j] == twins.head()[column]) {
                int later = twins.rank()[j] - twins.rank()[column];
                if (value > 0 ? later < 0 : later > 0) {
                    narrow(j, value, value);
                }
            }
        }
    }

    public int mark() {
        return trailSize;
    }

    /** Goes back to a mark that was taken with no contradiction standing. */
    public void undo(int mark) {
        while (trailSize > mark) {
            trailSize--;
            lower[trailIndex[trailSize]] = trailLimits[2 * trailSize];
            upper[trailIndex[trailSize]] = trailLimits[2 * trailSize + 1];
        }
        contradicted = false;
    }

    /** Narrows each numerator and denominator by the other's range. False if the node holds no wanted point. */
    public boolean propagate(Target target) {
        for (int f = 0; f < problem.forms; f++) {
            if (lower[slot(f)] > upper[slot(f)]) {
                return false;
            }
        }
        for (int k = 0; k < problem.ratios && !contradicted; k++) {
            int denominator = slot(problem.ratios + k);
            if (lower[denominator] == 0) {
                narrow(denominator, 1, Double.POSITIVE_INFINITY);
            } else if (upper[denominator] == 0) {
                narrow(denominator, Double.NEGATIVE_INFINITY, -1);
            }
            int sign = sign(k);
            if (sign != 0) {
                limitTerm(denominator, -sign * target.slope[k], slot(k), sign, target.margin[k]);
                limitTerm(slot(k), sign, denominator, -sign * target.slope[k], target.margin[k]);
            }
        }
        return !contradicted;
    }

    /** Applies factor * form + otherFactor * other <= -margin to the form, rounding outward before rounding in. */
    private void limitTerm(int form, double factor, int other, double otherFactor, double margin) {
        if (factor == 0) {
            return;
        }
        double rest = otherFactor * (otherFactor > 0 ? lower[other] : upper[other]);
        double room = -margin - rest + 1e-14 * (Math.abs(rest) + margin);
        double limit = Math.floor(room / Math.abs(factor));
        if (factor > 0) {
            narrow(form, Double.NEGATIVE_INFINITY, limit);
        } else {
            narrow(form, -limit, Double.POSITIVE_INFINITY);
        }
    }

    /** The selected variables outside the core, which is not to be changed. */
    public int[] selectedOutside() {
        return selectedOutside;
    }

    /** The instance's variables that are selected when the columns take these values, rounded. */
    public int[] selection(double[] values) {
        int count = selectedOutside.length;
        int[] selected = Arrays.copyOf(selectedOutside, count + columns);
        for (int j = 0; j < columns; j++) {
            if (values[j] > 0.5) {
                selected[count++] = origin[j];
            }
        }
        return Arrays.copyOf(selected, count);
    }
}
