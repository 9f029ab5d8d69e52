package io.tightbound.highs;

import java.util.Arrays;

/** Where the simplex method stood: which columns and rows were basic, and at which bound the others were. */
public final class Basis {

    private static final int AT_LOWER = 0;
    private static final int BASIC = 1;

    private final int[] columns;
    private final int[] rows;

    Basis(int[] columns, int[] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    public boolean hasColumn(int column) {
        return columns[column] == BASIC;
    }

    public boolean hasRow(int row) {
        return rows[row] == BASIC;
    }

    /** The basis of a model made of these columns and rows. Leave out only non-basic columns and basic rows. */
    public Basis select(int[] keptColumns, int[] keptRows) {
        return new Basis(
                Arrays.stream(keptColumns).map(column -> columns[column]).toArray(),
                Arrays.stream(keptRows).map(row -> rows[row]).toArray());
    }

    /** Passes it on, with later columns at their lower bounds and later rows basic. HiGHS ignores a bad one. */
    void passTo(Handle handle, Model model) {
        int[] allColumns = new int[model.columns()];
        int[] allRows = new int[Math.max(1, model.rows())];
        Arrays.setAll(allColumns, column -> column < columns.length ? columns[column] : AT_LOWER);
        Arrays.setAll(allRows, row -> row < rows.length ? rows[row] : BASIC);
        HighsApi.setBasis(handle.pointer(), allColumns, allRows);
    }
}
