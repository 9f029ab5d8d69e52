package io.tightbound.highs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BasisTest {

    private static Model cover(boolean withDearColumn) {
        Model model = Model.minimising();
        int x = model.continuous(0, Model.INFINITY, 2, "x");
        int y = model.continuous(0, Model.INFINITY, 3, "y");
        int first = model.row("first").add(x, 2).add(y, 1).atLeast(4);
        model.row("second").add(x, 1).add(y, 3).atLeast(7);
        if (withDearColumn) {
            model.addEntry(first, model.continuous(0, Model.INFINITY, 100, "dear"), 1);
        }
        return model;
    }

    @Test
    void aSmallerModelResumesWithoutAPivot() {
        Basis basis;
        try (Highs highs = Highs.load(cover(true))) {
            highs.solve(Solve.unlimited());
            basis = highs.basis();
        }
        assertThat(basis.hasColumn(0)).isTrue();
        assertThat(basis.hasColumn(2)).isFalse();
        assertThat(basis.hasRow(0)).isFalse();

        Basis smaller = basis.select(new int[] {0, 1}, new int[] {0, 1});
        Outcome resumed = Highs.solve(
                cover(false), Solve.unlimited().option("presolve", "off").basis(smaller));
        Outcome cold = Highs.solve(cover(false), Solve.unlimited().option("presolve", "off"));

        assertThat(resumed.objective()).isEqualTo(cold.objective());
        assertThat(resumed.iterations()).isZero();
        assertThat(cold.iterations()).isPositive();
    }
}
