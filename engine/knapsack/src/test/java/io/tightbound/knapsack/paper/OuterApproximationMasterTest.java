package io.tightbound.knapsack.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OuterApproximationMasterTest {

    @Test
    void firstTangentsUseUpTheirErrorAndNoMore() {
        List<Double> points = OuterApproximationMaster.firstTangents(0.001);
        double worst = 0;
        for (double congestion = 1e-3; congestion < 1e6; congestion *= 1.001) {
            double estimate = 1;
            for (double point : points) {
                estimate = Math.min(estimate, (congestion + point * point) / ((1 + point) * (1 + point)));
            }
            worst = Math.max(worst, estimate - congestion / (1 + congestion));
        }
        assertThat(worst).isBetween(0.00099, 0.001 + 1e-12);
    }
}
