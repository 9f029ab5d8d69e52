package io.tightbound.highs;

import io.tightbound.core.Sense;
import io.tightbound.core.input.Numbers;
import java.io.PrintWriter;

/** Writes a model as free MPS. */
final class MpsWriter {
    private final Model model;
    private final PrintWriter out;
    private final String[] columns;
    private final String[] rows;

    MpsWriter(Model model, PrintWriter out) {
        this.model = model;
        this.out = out;
        this.columns = PortableNames.of(model.columns(), model::columnName);
        this.rows = PortableNames.of(model.rows(), model::rowName);
    }

    void write() {
        out.print("NAME tightbound\n" + (model.sense() == Sense.MAXIMISE ? "OBJSENSE\n MAX\n" : "") + "ROWS\n");
        line("N", PortableNames.OBJECTIVE);
        for (int i = 0; i < rows.length; i++) {
            line(kind(model.rowLower(i), model.rowUpper(i)), rows[i]);
        }
        writeColumns();
        writeLimits();
        out.print("BOUNDS\n");
        for (int j = 0; j < columns.length; j++) {
            writeBounds(j);
        }
        out.print("ENDATA\n");
    }

    private static String kind(double lower, double upper) {
        if (Double.isFinite(lower)) {
            return lower == upper ? "E" : "G";
        }
        return Double.isFinite(upper) ? "L" : "N";
    }

    private void writeColumns() {
        out.print("COLUMNS\n");
        Entries.Packed matrix = model.entries.byColumn(0, 0, columns.length, rows.length);
        for (int j = 0; j < columns.length; j++) {
            if (model.isInteger(j) && (j == 0 || !model.isInteger(j - 1))) {
                line("MARKER", "'MARKER'", "'INTORG'");
            }
            if (model.cost(j) != 0 || matrix.starts()[j] == matrix.starts()[j + 1]) {
                line(columns[j], PortableNames.OBJECTIVE, Numbers.exact(model.cost(j)));
            }
            for (int e = matrix.starts()[j]; e < matrix.starts()[j + 1]; e++) {
                line(columns[j], rows[matrix.indices()[e]], Numbers.exact(matrix.values()[e]));
            }
            if (model.isInteger(j) && !model.isInteger(j + 1)) {
                line("MARKER", "'MARKER'", "'INTEND'");
            }
        }
    }

    private void writeLimits() {
        out.print("RHS\n");
        if (model.offset() != 0) {
            line("RHS", PortableNames.OBJECTIVE, Numbers.exact(-model.offset()));
        }
        for (int i = 0; i < rows.length; i++) {
            double limit = Double.isFinite(model.rowLower(i)) ? model.rowLower(i) : model.rowUpper(i);
            if (limit != 0 && Double.isFinite(limit)) {
                line("RHS", rows[i], Numbers.exact(limit));
            }
        }
        out.print("RANGES\n");
        for (int i = 0; i < rows.length; i++) {
            double range = model.rowUpper(i) - model.rowLower(i);
            if (range != 0 && Double.isFinite(range)) {
                line("RANGE", rows[i], Numbers.exact(range));
            }
        }
    }

    /** Readers differ on an integer column's default upper bound, so it is always written. */
    private void writeBounds(int j) {
        if (model.lower(j) == model.upper(j)) {
            line("FX", "BOUND", columns[j], Numbers.exact(model.lower(j)));
            return;
        }
        if (Double.isInfinite(model.lower(j))) {
            line("MI", "BOUND", columns[j]);
        } else if (model.lower(j) != 0 || model.upper(j) < 0) {
            line("LO", "BOUND", columns[j], Numbers.exact(model.lower(j)));
        }
        if (Double.isFinite(model.upper(j))) {
            line("UP", "BOUND", columns[j], Numbers.exact(model.upper(j)));
        } else if (model.isInteger(j) || Double.isInfinite(model.lower(j))) {
            line("PL", "BOUND", columns[j]);
        }
    }

    private void line(String... fields) {
        out.print(" " + String.join(" ", fields) + "\n");
    }
}
