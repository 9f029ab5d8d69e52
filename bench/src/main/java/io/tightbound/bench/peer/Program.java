package io.tightbound.bench.peer;

import java.util.ArrayList;
import java.util.List;

/** A mixed-integer model to be minimised, written once for both peers. Variables are numbered from 0. */
public final class Program {
    /** In place of a variable, where a term has no second factor or a row no condition. */
    static final int NONE = -1;

    record Variable(double min, double max, boolean whole, double cost) {}

    /** coefficient × variable ^ exponent × factor. */
    record Term(double coefficient, int variable, double exponent, int factor) {
        boolean linear() {
            return exponent == 1 && factor == NONE;
        }
    }

    /** min ≤ Σ terms ≤ max, which holds always, or only when the binary {@code condition} equals {@code value}. */
    record Constraint(List<Term> terms, double min, double max, int condition, boolean value) {}

    final List<Variable> variables = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    final List<Integer> branchedFirst = new ArrayList<>();
    double offset;

    /** A constraint being written. */
    public final class Row {
        private final List<Term> terms = new ArrayList<>();
        private int condition = NONE;
        private boolean value;

        private Row() {}

        public Row add(int variable, double coefficient) {
            return addPower(variable, 1, coefficient);
        }

        public Row addAll(int[] all, double coefficient) {
            for (int variable : all) {
                add(variable, coefficient);
            }
            return this;
        }

        public Row addEach(int[] all, double[] coefficients) {
            for (int at = 0; at < all.length; at++) {
                add(all[at], coefficients[at]);
            }
            return this;
        }

        public Row addPower(int variable, double exponent, double coefficient) {
            if (coefficient != 0) {
                terms.add(new Term(coefficient, variable, exponent, NONE));
            }
            return this;
        }

        public Row addProduct(int variable, int factor, double coefficient) {
            terms.add(new Term(coefficient, variable, 1, factor));
            return this;
        }

        /** Makes a linear row hold only when a binary has this value. Its variables need finite bounds. */
        public Row when(int binary, boolean is) {
            condition = binary;
            value = is;
            return this;
        }

        public void atMost(double max) {
            between(Double.NEGATIVE_INFINITY, max);
        }

        public void atLeast(double min) {
            between(min, Double.POSITIVE_INFINITY);
        }

        public void equalTo(double level) {
            between(level, level);
        }

        private void between(double min, double max) {
            constraints.add(new Constraint(terms, min, max, condition, value));
        }
    }

    public int binary(double cost) {
        return integer(0, 1, cost);
    }

    public int integer(double min, double max, double cost) {
        return variable(min, max, true, cost);
    }

    public int continuous(double min, double max, double cost) {
        return variable(min, max, false, cost);
    }

    public int variable(double min, double max, boolean whole, double cost) {
        variables.add(new Variable(min, max, whole, cost));
        return variables.size() - 1;
    }

    public Row row() {
        return new Row();
    }

    boolean hasProducts() {
        return constraints.stream().flatMap(row -> row.terms().stream()).anyMatch(term -> term.factor() != NONE);
    }

    /** Tells SCIP to branch on a variable before the others. */
    public void branchFirst(int variable) {
        branchedFirst.add(variable);
    }

    public void addOffset(double constant) {
        offset += constant;
    }
}
