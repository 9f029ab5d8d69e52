package io.tightbound.ratio;

import static io.tightbound.ratio.Solving.ENGINE;
import static io.tightbound.ratio.Solving.answer;
import static io.tightbound.ratio.Solving.generate;
import static io.tightbound.ratio.Solving.instance;
import static io.tightbound.ratio.Solving.objective;
import static io.tightbound.ratio.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.Step;
import io.tightbound.core.input.Json;
import io.tightbound.ratio.RandomInstance.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoMethodTest {
    @Property(tries = 800, seed = "1")
    void findsTheExactOptimumWhateverTheNumbers(@ForAll long seed, @ForAll Numbers numbers, @ForAll boolean signed) {
        agreeWithEnumeration(RandomInstance.of(seed, numbers, signed, 12));
    }

    @Test
    void reachesTheBoundWhenAHugeDenominatorCanNearlyVanish() {
        agreeWithEnumeration(RandomInstance.of(0, Numbers.MILLIONS, true, 14));
        agreeWithEnumeration(RandomInstance.of(172, Numbers.NEAR_TIES, true, 14));
    }

    @ParameterizedTest
    @CsvSource({"PP-A-R-4, 8", "NP-A-R-3, 8", "NN-A-R-2, 8", "NN-A-P-3, 8", "NP-A-N-5, 8", "NP-K-R-5, 20"})
    void staysExactWhenItMovesToSmallerCores(String code, int size) {
        for (int seed = 0; seed < 5; seed++) {
            agreeWithEnumeration(generate(code, size, seed));
        }
    }

    @ParameterizedTest
    @CsvSource({"NN-U-R-2, 20", "NN-U-R-3, 20", "NN-K-R-2, 20", "NN-A-R-2, 7", "PP-A-R-5, 7"})
    void staysExactWhenItEnumerates(String code, int size) {
        long probes = 0;
        for (int seed = 0; seed < 6; seed++) {
            probes += agreeWithEnumeration(generate(code, size, seed))
                    .statistics()
                    .path("enumerated")
                    .asLong();
        }
        assertThat(probes).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"NN-U-R-7, 20", "NN-K-R-5, 20", "NN-A-R-4, 8", "PP-U-R-60, 18"})
    void staysExactWhenThreadsShareTheTree(String code, int size) {
        for (int seed = 0; seed < 3; seed++) {
            agreeWithEnumeration(generate(code, size, seed), 2);
        }
    }

    private static Result agreeWithEnumeration(ObjectNode instance) {
        return agreeWithEnumeration(instance, 1);
    }

    private static Result agreeWithEnumeration(ObjectNode instance, int threads) {
        Result expected = solve(instance, "'method': 'brute-force', 'gap': 0");
        Result result = solve(instance, "'gap': 0, 'threads': " + threads);

        assertThat(result.status()).isEqualTo(expected.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(result.warnings()).isEmpty();
        assertThat(answer(result)).isEqualTo(answer(expected));
        return result;
    }

    @Property(tries = 150, seed = "2")
    void aLooseGapStillGivesATrueBound(@ForAll long seed, @ForAll Numbers numbers, @ForAll boolean signed) {
        ObjectNode instance = RandomInstance.of(seed, numbers, signed, 12);
        Result expected = solve(instance, "'method': 'brute-force', 'gap': 0");
        Result result = solve(instance, "'gap': 0.2");

        assertThat(result.status()).isEqualTo(expected.status());
        if (expected.status() == Status.OPTIMAL) {
            assertThat(result.bound()).isLessThanOrEqualTo(objective(expected));
        }
    }

    @Test
    void tellsApartRatiosThatRoundToTheSameDouble() {
        ObjectNode instance = instance("""
                'ratios': [{'numerator': {'coefficients': [1000000001, 1000000002]},
                            'denominator': {'coefficients': [1000000000, 1000000001]}}],
                'constraints': [{'coefficients': [1, 1], 'min': 1, 'max': 1}],
                'start': {'selected': [0]}""");

        assertThat(answer(solve(instance, "'gap': 0"))).isEqualTo("1000000002/1000000001");
    }

    @Test
    void isInfeasibleWhenEveryPointHasAZeroDenominator() {
        ObjectNode instance = instance("""
                'ratios': [{'numerator': {'coefficients': [1]}, 'denominator': {'coefficients': [1]}},
                           {'numerator': {'coefficients': [1]}, 'denominator': {'constant': 1, 'coefficients': [-1]}}]""");

        Result result = solve(instance, "");

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).isEqualTo("every selection makes a denominator zero");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "3, -3"})
    void isInfeasibleWhenOneDenominatorIsAlwaysZero(int constant, int coefficient) {
        ObjectNode instance = instance("""
                'ratios': [{'numerator': {'constant': %d, 'coefficients': [%d]}, 'denominator': {'coefficients': [0]}}]""".formatted(constant, coefficient));

        assertThat(solve(instance, "'timeLimit': 5").status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void reportsFeasibleWithABoundWhenThereIsNoProof() {
        Result result = solve(generate("NN-U-R-8", 200, 1), "'timeLimit': 0.5");

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isLessThan(objective(result));
    }

    @Test
    void givesTheSameResultWhenItsStagesTravelAsJson() {
        ObjectNode instance = generate("PP-K-R-4", 500, 3);
        Step step = Job.of("travelling", instance);
        int stages = 0;
        while (step instanceof Job job) {
            step = ENGINE.start(Json.read(Json.bytes(job), Job.class), progress -> {})
                    .step();
            stages++;
        }
        Result direct = ENGINE.solve(instance);

        assertThat(stages).isEqualTo(3);
        assertThat(((Result) step).solution()).isEqualTo(direct.solution());
        assertThat(((Result) step).statistics().get("nodes"))
                .isEqualTo(direct.statistics().get("nodes"));
    }

    @Test
    void solvesTheExample() throws IOException {
        Path example =
                Path.of(System.getProperty("tightbound.root"), "instances/examples/wind-and-solar-portfolio.json");

        Result result = agreeWithEnumeration((ObjectNode) Json.parse(Files.readAllBytes(example)));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
}
