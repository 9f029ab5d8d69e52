package io.tightbound.ratio;

import static io.tightbound.ratio.Solving.ENGINE;
import static io.tightbound.ratio.Solving.answer;
import static io.tightbound.ratio.Solving.fault;
import static io.tightbound.ratio.Solving.generate;
import static io.tightbound.ratio.Solving.instance;
import static io.tightbound.ratio.Solving.json;
import static io.tightbound.ratio.Solving.objective;
import static io.tightbound.ratio.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Problem;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Solve;
import io.tightbound.ratio.RandomInstance.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThesisMethodsTest {
    /** Li 2020, chapter 2, Example 1, which has a local optimum. */
    private static final ObjectNode POSITIVE = instance("""
            'ratios': [
              {'numerator': {'constant': 3, 'coefficients': [27, 28, -46, -23]},
               'denominator': {'constant': 25, 'coefficients': [38, 44, 41, 40]}},
              {'numerator': {'constant': -17, 'coefficients': [41, -32, 36, -49]},
               'denominator': {'constant': 46, 'coefficients': [46, 6, 18, 28]}},
              {'numerator': {'constant': 27, 'coefficients': [13, -29, 23, 41]},
               'denominator': {'constant': 36, 'coefficients': [7, 14, 13, 38]}},
              {'numerator': {'constant': -43, 'coefficients': [-33, 36, 41, 32]},
               'denominator': {'constant': 43, 'coefficients': [49, 3, 19, 14]}}]""");

    /** Li 2020, chapter 3, Example 1. */
    private static final ObjectNode SIGNED = instance("""
            'ratios': [
              {'numerator': {'constant': 1, 'coefficients': [1, 1]}, 'denominator': {'constant': 3, 'coefficients': [1, -5]}},
              {'numerator': {'constant': 3, 'coefficients': [-1, 1]}, 'denominator': {'constant': 4, 'coefficients': [1, -7]}}]""");

    @ParameterizedTest
    @CsvSource({
        "mmfp1, none",
        "mmfp1, a",
        "mmfp1, b",
        "mmfp1, c",
        "mmfp1, bisection",
        "mmfp2, none",
        "mmfp2, a",
        "gmmfp1, none",
        "gmmfp1, sign",
        "gmmfp2, none",
        "gmmfp2, sign"
    })
    void eachModelAndPlanAgreesWithEnumeration(String method, String plan) {
        for (int seed = 0; seed < 12; seed++) {
            ObjectNode instance = RandomInstance.of(seed, Numbers.TINY, method.startsWith("g"), 5);
            Result expected = solve(instance, "'method': 'brute-force'");
            Result result = solve(instance, "'method': '" + method + "', 'presolve': '" + plan + "'");

            assertThat(answer(result)).as("seed %d", seed).isEqualTo(answer(expected));
            assertThat(result.status()).isEqualTo(expected.status());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "brute-force", "mmfp1", "mmfp2", "gmmfp1", "recursion"})
    void passesTheLocalOptimumOfTheThesis(String method) {
        assertThat(solve(POSITIVE, "'method': '" + method + "'").solution())
                .isEqualTo(json("{'selected': [1, 3], 'exact': '39/88'}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "brute-force", "gmmfp1", "gmmfp2", "recursion"})
    void findsTheOptimumWhereBothDenominatorsAreNegative(String method) {
        assertThat(answer(solve(SIGNED, "'method': '" + method + "'"))).isEqualTo("-3/2");
    }

    @Test
    void showsTheBoundsBeforeAndAfterAPlan() {
        JsonNode statistics =
                solve(POSITIVE, "'method': 'mmfp1', 'presolve': 'b'").statistics();

        assertThat(statistics.get("boundsBefore")).isEqualTo(json("{'lower': -2.64, 'upper': 104}"));
        assertThat(statistics.get("boundsAfter")).isEqualTo(json("{'lower': 0, 'upper': 0.75}"));
    }

    @Test
    void bisectsDownToTheInterval() {
        JsonNode after = solve(POSITIVE, "'method': 'mmfp1', 'presolve': 'bisection', 'interval': 0.1")
                .statistics()
                .get("boundsAfter");

        assertThat(after.get("lower").asDouble()).isBetween(39.0 / 88 - 0.1, 39.0 / 88);
        assertThat(after.get("upper").asDouble())
                .isBetween(39.0 / 88, after.get("lower").asDouble() + 0.1);
    }

    @Test
    void theSignPlanCapsEveryRatioAtZero() {
        JsonNode statistics =
                solve(SIGNED, "'method': 'gmmfp1', 'presolve': 'sign'").statistics();

        assertThat(statistics.get("boundsBefore")).isEqualTo(json("{'lower': -4, 'upper': 4}"));
        assertThat(statistics.get("boundsAfter")).isEqualTo(json("{'lower': -3, 'upper': 0}"));
    }

    @Test
    void aRealTypeOneErrorIsReportedAndThenCuredByPresolveAndByRecursion() {
        ObjectNode instance = generate("PP-U-N-2", 100, 1);
        String optimum = answer(solve(instance, ""));

        Result plain = solve(instance, "'method': 'mmfp1'");
        Result presolved = solve(instance, "'method': 'mmfp1', 'presolve': 'a'");
        Result repaired = solve(instance, "'method': 'recursion', 'model': 'mmfp1'");

        assertThat(plain.status()).isEqualTo(Status.FEASIBLE);
        assertThat(answer(plain)).isEqualTo("1").isNotEqualTo(optimum);
        assertThat(plain.warnings()).singleElement().asString().contains("a type I rounding error", "worth 1");
        assertThat(presolved.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer(presolved)).isEqualTo(optimum);
        assertThat(repaired.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer(repaired)).isEqualTo(optimum);
        assertThat(repaired.statistics().get("roundingErrors").asInt()).isEqualTo(1);
    }

    @Test
    void aRealTypeTwoErrorIsNamed() {
        Result result = solve(RandomInstance.of(30, Numbers.MILLIONS, false, 7), "'method': 'mmfp1'");

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).singleElement().asString().contains("type II rounding error");
    }

    @Test
    void aRecursionThatCannotNarrowItsBoundsEndsAndSaysSo() {
        Result result =
                solve(generate("PP-U-N-2", 100, 1), "'method': 'recursion', 'model': 'mmfp1', 'lambda2': 100000");

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).singleElement().asString().contains("stalled", "type I");
    }

    @Test
    void aWrongPointThatHighsCallsOptimalIsNotReportedSo() {
        ObjectNode instance = RandomInstance.of(28, Numbers.MILLIONS, false, 6);

        Result result = solve(instance, "'method': 'mmfp2'");

        assertThat(objective(result)).isGreaterThan(objective(solve(instance, "'method': 'brute-force'")));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.warnings()).singleElement().asString().contains("proof is false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'method': 'mmfp1'", "'method': 'mmfp2'", "'method': 'recursion', 'model': 'mmfp2'"})
    void aModelForPositiveDenominatorsRefusesSignedData(String options) {
        Result.Fault fault = fault(solve(SIGNED, options));

        assertThat(fault.path()).isEqualTo("ratios[0].denominator");
        assertThat(fault.message()).contains("use gmmfp1, gmmfp2 or auto");
    }

    @Test
    void constraintsMayBeWhatKeepsTheDenominatorsPositive() {
        ObjectNode instance = SIGNED.deepCopy();
        instance.set("constraints", json("[{'coefficients': [0, 1], 'max': 0}]"));

        assertThat(answer(solve(instance, "'method': 'mmfp2'"))).isEqualTo("1/2");
    }

    @Test
    void refusesNumbersThatAModelCannotHold() {
        ObjectNode instance = RandomInstance.of(1, Numbers.SEVENTEEN_DIGITS, false, 6);

        assertThat(fault(solve(instance, "'method': 'gmmfp2'")).message()).contains("1e14", "auto");
    }

    @Test
    void theExportedModelHasTheInstancesOptimum() {
        Model model = formulate(ENGINE.read(POSITIVE.deepCopy().set("options", json("{'method': 'mmfp1'}"))));

        // Table 2.1: n binary and n + 1 continuous variables, 4n + p constraints.
        assertThat(model.columns()).isEqualTo(9);
        assertThat(model.rows()).isEqualTo(20);
        assertThat(Highs.solve(model, Solve.unlimited()).objective()).isCloseTo(39.0 / 88, within(1e-6));
    }

    @SuppressWarnings("unchecked")
    private static <I> Model formulate(Problem<I, ?> problem) {
        return ((Formulation<I>) problem.method()).formulate(problem.instance(), problem.options());
    }
}
