package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.bench.peer.Budget;
import io.tightbound.bench.peer.Libraries;
import io.tightbound.bench.peer.Program;
import io.tightbound.bench.peer.Trace;
import io.tightbound.core.input.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimise t with N ≤ t D for each ratio, where N and D are variables, so that there is one product for each ratio. A
 * denominator of either sign has a binary, which negates both when it is negative. CP-SAT cannot divide exactly, and
 * gets the same selection with a {@link DinkelbachLoop}.
 */
final class RatioModel implements PeerModel {

    record Form(double constant, double[] coefficients) {
        double least() {
            return constant + Arrays.stream(coefficients).filter(c -> c < 0).sum();
        }

        double most() {
            return constant + Arrays.stream(coefficients).filter(c -> c > 0).sum();
        }

        double size() {
            return Math.max(Math.abs(least()), Math.abs(most()));
        }
    }

    record Ratio(Form numerator, Form denominator) {}

    record Knapsack(double[] coefficients, double max) {}

    record Data(List<Ratio> ratios, @Nullable List<Knapsack> constraints, int assignmentSize) {}

    /** The variables that hold a ratio, with a denominator of 1 or more, and the largest size of each. */
    record Quotient(int numerator, int denominator, double numeratorSize, double denominatorSize) {}

    private final Data data;
    private int[] selected = {};

    RatioModel(Data data) {
        this.data = data;
    }

    @Override
    public boolean wholeNumbered() {
        return true;
    }

    @Override
    public Program write(boolean allWhole) {
        Program program = new Program();
        List<Quotient> quotients = writeSelection(program, allWhole);
        double size =
                quotients.stream().mapToDouble(Quotient::numeratorSize).max().orElseThrow();
        int worst = program.continuous(-size, size, 1);
        for (Quotient quotient : quotients) {
            program.row()
                    .add(quotient.numerator(), 1)
                    .addProduct(worst, quotient.denominator(), -1)
                    .atMost(0);
        }
        return program;
    }

    @Override
    public Trace solveByCpSat(Budget budget, Libraries libraries) {
        return new DinkelbachLoop(this, budget, libraries).run();
    }

    /** Everything but the objective. */
    List<Quotient> writeSelection(Program program, boolean allWhole) {
        selected = Binaries.add(program, data.ratios().get(0).numerator().coefficients().length, j -> 0);
        if (data.constraints() != null) {
            data.constraints()
                    .forEach(row ->
                            program.row().addEach(selected, row.coefficients()).atMost(row.max()));
        }
        int side = data.assignmentSize();
        for (int line = 0; line < side; line++) {
            Program.Row row = program.row();
            Program.Row column = program.row();
            for (int other = 0; other < side; other++) {
                row.add(selected[line * side + other], 1);
                column.add(selected[other * side + line], 1);
            }
            row.equalTo(1);
            column.equalTo(1);
        }
        List<Quotient> quotients = new ArrayList<>();
        data.ratios().forEach(ratio -> quotients.add(quotient(program, ratio, allWhole)));
        return quotients;
    }

    private Quotient quotient(Program program, Ratio ratio, boolean allWhole) {
        Form top = ratio.numerator();
        Form bottom = ratio.denominator();
        boolean signed = bottom.least() < 1;
        int numerator = total(program, top, allWhole || signed);
        int denominator = total(program, bottom, allWhole || signed);
        if (!signed) {
            return new Quotient(numerator, denominator, top.size(), bottom.size());
        }
        int positive = program.binary(0);
        int turnedNumerator = program.integer(-top.size(), top.size(), 0);
        int turnedDenominator = program.integer(1, Math.max(1, bottom.size()), 0);
        for (int sign : new int[] {1, -1}) {
            program.row()
                    .add(turnedNumerator, 1)
                    .add(numerator, -sign)
                    .when(positive, sign > 0)
                    .equalTo(0);
            program.row()
                    .add(turnedDenominator, 1)
                    .add(denominator, -sign)
                    .when(positive, sign > 0)
                    .equalTo(0);
        }
        return new Quotient(turnedNumerator, turnedDenominator, top.size(), bottom.size());
    }

    private int total(Program program, Form form, boolean whole) {
        int total = program.variable(form.least(), form.most(), whole, 0);
        program.row().addEach(selected, form.coefficients()).add(total, -1).equalTo(-form.constant());
        return total;
    }

    @Override
    public JsonNode solution(double[] values) {
        return Json.object().set("selected", Binaries.chosen(selected, values));
    }
}
