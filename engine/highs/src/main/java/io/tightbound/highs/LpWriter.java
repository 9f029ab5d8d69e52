package io.tightbound.highs;

import io.tightbound.core.Sense;
import io.tightbound.core.input.Numbers;
import java.io.PrintWriter;
import java.util.stream.IntStream;

/** Writes a model in CPLEX's LP format. A row with two limits becomes two rows, as not every reader takes ranges. */
final class LpWriter {
    private static final int TERMS_A_LINE = 6;

    private final Model model;
    private final PrintWriter out;
    private final String[] columns;
    private final String[] rows;
    private final Entries.Packed matrix;

    LpWriter(Model model, PrintWriter out) {
        this.model = model;
        this.out = out;
        this.columns = PortableNames.of(model.columns(), model::columnName);
        this.rows = PortableNames.of(model.rows(), model::rowName);
        this.matrix = model.entries.byRow(0, 0, rows.length, columns.length);
    }

    void write() {
        out.print((model.sense() == Sense.MAXIMISE ? "Maximize" : "Minimize") + "\n " + PortableNames.OBJECTIVE + ":");
        int[] costed = IntStream.range(0, columns.length)
                .filter(j -> model.cost(j) != 0)
                .toArray();
        for (int k = 0; k < costed.length; k++) {
            term(k, model.cost(costed[k]), columns[costed[k]]);
        }
        if (model.offset() != 0) {
            out.print(signed(model.offset()));
        }
        out.print("\nSubject To\n");
        for (int i = 0; i < rows.length; i++) {
            writeLimits(i);
        }
        out.print("Bounds\n");
        for (int j = 0; j < columns.length; j++) {
            out.print(" " + bound(model.lower(j)) + " <= " + columns[j] + " <= " + bound(model.upper(j)) + "\n");
        }
        out.print("General\n");
        IntStream.range(0, columns.length).filter(model::isInteger).forEach(j -> out.print(" " + columns[j] + "\n"));
        out.print("End\n");
    }

    private void writeLimits(int i) {
        double lower = model.rowLower(i);
        double upper = model.rowUpper(i);
        if (lower == upper) {
            writeRow(i, "", "=", lower);
            return;
        }
        if (Double.isFinite(lower)) {
            writeRow(i, Double.isFinite(upper) ? "#min" : "", ">=", lower);
        }
        if (Double.isFinite(upper)) {
            writeRow(i, Double.isFinite(lower) ? "#max" : "", "<=", upper);
        }
    }

    private void writeRow(int i, String suffix, String relation, double limit) {
        out.print(" " + rows[i] + suffix + ":");
        int start = matrix.starts()[i];
        for (int e = start; e < matrix.starts()[i + 1]; e++) {
            term(e - start, matrix.values()[e], columns[matrix.indices()[e]]);
        }
        if (start == matrix.starts()[i + 1] && columns.length > 0) {
            term(0, 0, columns[0]);
        }
        out.print(" " + relation + " " + Numbers.exact(limit) + "\n");
    }

    private void term(int position, double coefficient, String column) {
        out.print((position > 0 && position % TERMS_A_LINE == 0 ? "\n  " : "") + signed(coefficient) + " " + column);
    }

    private static String signed(double value) {
        return (value < 0 ? " - " : " + ") + Numbers.exact(Math.abs(value));
    }

    private static String bound(double value) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-inf" : "+inf";
        }
        return Numbers.exact(value);
    }
}
