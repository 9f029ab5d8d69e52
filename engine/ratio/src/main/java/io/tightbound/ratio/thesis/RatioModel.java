package io.tightbound.ratio.thesis;

import io.tightbound.core.input.Limits;
import io.tightbound.highs.Model;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.thesis.WholeInstance.Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * MMFP1, MMFP2, GMMFP1 and GMMFP2 (Li 2020, sections 2.2 and 3.2): minimise y, with each numerator at most y times its
 * denominator. The products of y with binary variables are replaced by McCormick's four inequalities. The signed
 * models give each ratio a variable of its own and an equation, and keep the denominators from zero by big-M rows.
 */
final class RatioModel {
    /** A column {@code z} that stands for {@code factor} times {@code binary}. */
    record Product(int z, int factor, int binary) {}

    private final WholeInstance instance;
    private final Selection selection;
    private final Model model;
    private final List<Product> products = new ArrayList<>();
    private final int largest;

    RatioModel(WholeInstance instance, Variant variant, Bounds bounds) {
        this.instance = instance;
        selection = new Selection(instance);
        model = selection.model;
        largest = model.continuous(bounds.lower(), variant.signed ? Model.INFINITY : bounds.upper(), 1, "y");
        int[] shared = variant == Variant.MMFP1 ? multiplyVariables(largest, 0) : new int[0];
        for (int k = 0; k < instance.ratios(); k++) {
            int value = variant.signed ? ownVariable(k, bounds) : largest;
            Form numerator = instance.numerators().get(k);
            Model.Row row = selection.row(numerator, "ratio", k);
            if (variant.onBits) {
                subtractByBits(row, value, k);
            } else {
                subtractByVariables(row, value, variant.signed ? multiplyVariables(value, k) : shared, k);
            }
            if (variant.signed) {
                row.equalTo(-numerator.constant());
                selection.keepSign(instance.denominators().get(k), 1, model.binary(0, "t", k), "nonzero", k);
            } else {
                row.atMost(-numerator.constant());
            }
        }
    }

    /** Refuses a model that is too large to build. */
    static void requireSize(RatioInstance instance, Variant variant) {
        int ratios = instance.ratios().size();
        int variables = instance.variables();
        int constraints = instance.constraints().size();
        double products = variant.onBits ? 48.0 * ratios : (variant.signed ? ratios : 1.0) * variables;
        Limits.current()
                .requireModelSize((3.0 * ratios + constraints + 2) * variables + 10 * products, "", "the model");
    }

    /** (3.1) and (3.2): a variable for the ratio's own value, at most y. */
    private int ownVariable(int k, Bounds bounds) {
        double upper = bounds.ratioUpper()[k];
        int value = model.continuous(Math.min(bounds.ratioLower()[k], upper), upper, 0, "yk", k);
        model.row("largest", k).add(value, 1).add(largest, -1).atMost(0);
        return value;
    }

    private int[] multiplyVariables(int factor, int k) {
        int[] columns = new int[instance.variables()];
        Arrays.setAll(columns, j -> multiply(factor, j, k, j));
        return columns;
    }

    private void subtractByVariables(Model.Row row, int value, int[] z, int k) {
        Form denominator = instance.denominators().get(k);
        row.add(value, -denominator.constant());
        for (int j = 0; j < z.length; j++) {
            row.add(z[j], -denominator.coefficients()[j]);
        }
    }

    /** Writes the denominator's terms, shifted by D to be non-negative, in q binary digits v. */
    private void subtractByBits(Model.Row row, int value, int k) {
        Form denominator = instance.denominators().get(k);
        double shift =
                -Arrays.stream(denominator.coefficients()).filter(d -> d < 0).sum();
        long weight = (long) denominator.weight();
        int bits = weight == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(weight - 1) + 1;
        Model.Row expansion = selection.row(denominator, "expansion", k);
        for (int i = 0; i < bits; i++) {
            int bit = model.binary(0, "v", k, i);
            expansion.add(bit, -Math.scalb(1.0, i));
            row.add(multiply(value, bit, k, i), -Math.scalb(1.0, i));
        }
        expansion.equalTo(-shift);
        row.add(value, shift - denominator.constant());
    }

    /** McCormick's inequalities, which make z the product when the binary is exactly 0 or 1. */
    private int multiply(int factor, int binary, int k, int i) {
        double lower = model.lower(factor);
        double upper = model.upper(factor);
        int z = model.continuous(-Model.INFINITY, Model.INFINITY, 0, "z", k, i);
        model.row("offAtMost", k, i).add(z, 1).add(binary, -upper).atMost(0);
        model.row("onAtMost", k, i)
                .add(z, 1)
                .add(factor, -1)
                .add(binary, -lower)
                .atMost(-lower);
        model.row("offAtLeast", k, i).add(z, 1).add(binary, -lower).atLeast(0);
        model.row("onAtLeast", k, i)
                .add(z, 1)
                .add(factor, -1)
                .add(binary, -upper)
                .atLeast(-upper);
        products.add(new Product(z, factor, binary));
        return z;
    }

    Model model() {
        return model;
    }

    List<Product> products() {
        return products;
    }

    RatioSolution solution(double[] values) {
        return selection.solution(values);
    }
}
