package io.tightbound.highs;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps HiGHS's copy of a model up to date by passing, in whole arrays, only what changed, so its basis survives. */
final class Mirror {
    private final Model model;
    private final Handle handle;
    private double[] lower = {};
    private double[] upper = {};
    private double[] costs = {};
    private double[] rowLower = {};
    private double[] rowUpper = {};
    private int[] kinds = {};
    private int entries;

    Mirror(Model model, Handle handle) {
        this.model = model;
        this.handle = handle;
    }

    /**
     * Brings the copy up to date as a minimisation.
     *
     * @param scale multiplies the objective
     * @param fixed values to fix the integer columns at, NaN where one stays free; or null
     */
    void update(double scale, boolean relaxed, double @Nullable [] fixed) {
        if (model.entries.touches(entries, rowLower.length, costs.length)) {
            forget();
        }
        int columns = model.columns();
        updateColumns(
                fill(columns, j -> fixedOr(fixed, j, model.lower(j))),
                fill(columns, j -> fixedOr(fixed, j, model.upper(j))),
                fill(columns, j -> scale * model.cost(j)));
        updateRows(fill(model.rows(), model::rowLower), fill(model.rows(), model::rowUpper));
        entries = model.entries.count();
        updateKinds(
                relaxed
                        ? new int[columns]
                        : IntStream.range(0, columns)
                                .map(j -> model.isInteger(j) ? 1 : 0)
                                .toArray());
        HighsApi.changeObjectiveOffset(handle.pointer(), scale * model.offset());
    }

    /** Whether the copy has an integer column. */
    boolean integer() {
        return anyInteger(kinds);
    }

    private double fixedOr(double @Nullable [] fixed, int column, double bound) {
        return fixed != null && model.isInteger(column) && !Double.isNaN(fixed[column])
                ? Math.rint(fixed[column])
                : bound;
    }

    private void forget() {
        HighsApi.clearModel(handle.pointer());
        lower = new double[0];
        upper = lower;
        costs = lower;
        rowLower = lower;
        rowUpper = lower;
        kinds = new int[0];
        entries = 0;
    }

    private void updateColumns(double[] newLower, double[] newUpper, double[] newCosts) {
        int known = costs.length;
        int all = newCosts.length;
        if (differ(lower, newLower) || differ(upper, newUpper)) {
            Handle.require(
                    HighsApi.changeColsBoundsByRange(handle.pointer(), 0, known - 1, newLower, newUpper), "new bounds");
        }
        if (differ(costs, newCosts)) {
            Handle.require(HighsApi.changeColsCostByRange(handle.pointer(), 0, known - 1, newCosts), "new costs");
        }
        if (all > known) {
            Entries.Packed packed = model.entries.byColumn(entries, known, all, rowLower.length);
            int status = HighsApi.addCols(
                    handle.pointer(),
                    all - known,
                    Arrays.copyOfRange(newCosts, known, all),
                    Arrays.copyOfRange(newLower, known, all),
                    Arrays.copyOfRange(newUpper, known, all),
                    packed.size(),
                    packed.starts(),
                    packed.indices(),
                    packed.values());
            Handle.require(status, "the model's columns; a number may be too large for it");
        }
        lower = newLower;
        upper = newUpper;
        costs = newCosts;
    }

    private void updateRows(double[] newLower, double[] newUpper) {
        int known = rowLower.length;
        int all = newLower.length;
        if (differ(rowLower, newLower) || differ(rowUpper, newUpper)) {
            Handle.require(
                    HighsApi.changeRowsBoundsByRange(handle.pointer(), 0, known - 1, newLower, newUpper), "new limits");
        }
        if (all > known) {
            Entries.Packed packed = model.entries.byRow(entries, known, all, costs.length);
            int status = HighsApi.addRows(
                    handle.pointer(),
                    all - known,
                    Arrays.copyOfRange(newLower, known, all),
                    Arrays.copyOfRange(newUpper, known, all),
                    packed.size(),
                    packed.starts(),
                    packed.indices(),
                    packed.values());
            Handle.require(status, "the model's rows; a number may be too large for it");
        }
        rowLower = newLower;
        rowUpper = newUpper;
    }

    private void updateKinds(int[] newKinds) {
        if (anyInteger(newKinds) && !Arrays.equals(kinds, newKinds)) {
            Handle.require(
                    HighsApi.changeColsIntegralityByRange(handle.pointer(), 0, newKinds.length - 1, newKinds),
                    "the integer columns");
        } else if (!anyInteger(newKinds) && anyInteger(kinds)) {
            HighsApi.clearIntegrality(handle.pointer());
        }
        kinds = newKinds;
    }

    private static boolean anyInteger(int[] kinds) {
        for (int kind : kinds) {
            if (kind != 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean differ(double[] known, double[] now) {
        return !Arrays.equals(known, 0, known.length, now, 0, known.length);
    }

    private static double[] fill(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }
}
