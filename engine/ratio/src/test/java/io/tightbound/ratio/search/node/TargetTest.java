package io.tightbound.ratio.search.node;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.ratio.model.FixedPointList;
import io.tightbound.ratio.model.LinearForm;
import io.tightbound.ratio.model.RatioInstance;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class TargetTest {
    @Test
    void neverRaisesACutoffThatWasUsedToPrune() {
        RatioInstance.Ratio ratio = new RatioInstance.Ratio("ratio", form(100_000_002, 1), form(100_000_001, 1));
        ScaledProblem problem = new ScaledProblem(new RatioInstance(List.of(ratio), List.of(), 0, List.of()));
        Target target = new Target(problem, 1e-6, selected -> {});
        target.offer(new int[] {0});
        double pruned = target.cutoff();

        target.offer(new int[] {1});

        assertThat(target.cutoff()).isLessThanOrEqualTo(pruned).isLessThan(1);
    }

    private static LinearForm form(int... coefficients) {
        return new LinearForm(BigDecimal.ZERO, new FixedPointList(coefficients, 0));
    }
}
