package io.tightbound.bench.peer;

import io.tightbound.bench.peer.Program.Constraint;
import io.tightbound.bench.peer.Program.Term;
import io.tightbound.bench.peer.Program.Variable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes a program in SCIP's own CIP format. Variable 3 is called {@code x3}. */
final class CipWriter {
    private final Program program;
    private final Writer out;
    private int rows;

    CipWriter(Program program, Writer out) {
        this.program = program;
        this.out = out;
    }

    void write() throws IOException {
        out.write("STATISTICS\n  Problem name     : peer\nOBJECTIVE\n  Sense            : minimize\nVARIABLES\n");
        for (int index = 0; index < program.variables.size(); index++) {
            Variable variable = program.variables.get(index);
            boolean binary = variable.whole() && variable.min() == 0 && variable.max() == 1;
            String type = variable.whole() ? "integer" : "continuous";
            out.write("  [" + (binary ? "binary" : type) + "] <x" + index + ">: obj=" + variable.cost()
                    + ", original bounds=[" + bound(variable.min()) + "," + bound(variable.max()) + "]\n");
        }
        out.write("CONSTRAINTS\n");
        for (Constraint constraint : program.constraints) {
            if (constraint.condition() != Program.NONE) {
                writeConditional(constraint, 1, constraint.max());
                writeConditional(constraint, -1, constraint.min());
            } else if (constraint.min() == constraint.max()) {
                writeRow(constraint.terms(), "==", constraint.min());
            } else if (Double.isFinite(constraint.max())) {
                writeRow(constraint.terms(), "<=", constraint.max());
            } else {
                writeRow(constraint.terms(), ">=", constraint.min());
            }
        }
        out.write("END\n");
    }

    /** One side of a conditional row, with the least big M that the variables' bounds allow. */
    private void writeConditional(Constraint constraint, int side, double limit) throws IOException {
        if (Double.isInfinite(limit)) {
            return;
        }
        double excess = -side * limit;
        for (Term term : constraint.terms()) {
            Variable variable = program.variables.get(term.variable());
            double coefficient = side * term.coefficient();
            excess += Math.max(coefficient * variable.min(), coefficient * variable.max());
        }
        double big = side * Math.max(0, excess);
        List<Term> terms = new ArrayList<>(constraint.terms());
        terms.add(new Term(constraint.value() ? big : -big, constraint.condition(), 1, Program.NONE));
        writeRow(terms, side > 0 ? "<=" : ">=", constraint.value() ? limit + big : limit);
    }

    private void writeRow(List<Term> terms, String relation, double limit) throws IOException {
        boolean linear = terms.stream().allMatch(Term::linear);
        out.write("  [" + (linear ? "linear" : "nonlinear") + "] <c" + rows++ + ">:");
        for (Term term : terms) {
            out.write((term.coefficient() < 0 ? " -" : " +") + Math.abs(term.coefficient()) + (linear ? "" : "*"));
            out.write("<x" + term.variable() + ">");
            out.write(term.exponent() == 1 ? "" : "^(" + term.exponent() + ")");
            out.write(term.factor() == Program.NONE ? "" : "*<x" + term.factor() + ">");
        }
        out.write((terms.isEmpty() ? " 0 " : " ") + relation + " " + limit + ";\n");
    }

    private static String bound(double value) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-inf" : "+inf";
        }
        return Double.toString(value);
    }
}
