package io.tightbound.ratio;

import static io.tightbound.ratio.Solving.answer;
import static io.tightbound.ratio.Solving.fault;
import static io.tightbound.ratio.Solving.generate;
import static io.tightbound.ratio.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Field;
import io.tightbound.ratio.RandomInstance.Numbers;
import io.tightbound.ratio.model.Fraction;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import java.util.BitSet;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BruteForceTest {
    @Property(tries = 150, seed = "3")
    void agreesWithEvaluatingEverySubset(@ForAll long seed, @ForAll Numbers numbers, @ForAll boolean signed) {
        ObjectNode document = RandomInstance.of(seed, numbers, signed, 7);
        RatioInstance instance = RatioReader.read(Field.root(document));

        String best = LongStream.range(0, 1L << instance.variables())
                .mapToObj(bits -> new RatioSolution(
                        BitSet.valueOf(new long[] {bits}).stream().toArray()))
                .map(point -> new RatioEvaluator(instance, point))
                .filter(evaluator -> evaluator.evaluate().feasible())
                .flatMap(evaluator -> evaluator.objective().stream())
                .min(Fraction::compareTo)
                .map(Fraction::toString)
                .orElse("INFEASIBLE");

        assertThat(answer(solve(document, "'method': 'brute-force'"))).isEqualTo(best);
    }

    @Test
    void visitsAsManyPointsAsThereAreAssignments() {
        assertThat(solve(generate("PP-A-R-2", 6, 0), "'method': 'brute-force'")
                        .statistics()
                        .get("points")
                        .asInt())
                .isEqualTo(720);
    }

    @Test
    void refusesWhatItCouldNotFinish() {
        assertThat(fault(solve(generate("PP-U-R-2", 33, 0), "'method': 'brute-force'"))
                        .message())
                .contains("up to 32 variables, not 33", "auto");
        assertThat(fault(solve(generate("PP-A-R-2", 13, 0), "'method': 'brute-force'"))
                        .path())
                .isEqualTo("assignmentSize");
    }
}
