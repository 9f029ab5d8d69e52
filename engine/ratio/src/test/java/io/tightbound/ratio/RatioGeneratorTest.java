package io.tightbound.ratio;

import static io.tightbound.ratio.Solving.ENGINE;
import static io.tightbound.ratio.Solving.generate;
import static io.tightbound.ratio.Solving.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.ratio.model.LinearForm;
import io.tightbound.ratio.model.RatioInstance;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RatioGeneratorTest {
    static Stream<String> classes() {
        return Stream.of("PP", "NP", "NN")
                .flatMap(signs -> Stream.of(signs + "-U", signs + "-K", signs + "-A"))
                .flatMap(stem -> Stream.of(stem + "-R", stem + "-P", stem + "-N"));
    }

    @ParameterizedTest
    @MethodSource("classes")
    void followsTheSchemeOfItsClass(String code) {
        boolean assignment = code.charAt(3) == 'A';
        RatioInstance instance = RatioReader.read(Field.root(generate(code + "-3", assignment ? 8 : 64, 5)));

        assertThat(instance.ratios()).hasSize(3);
        assertThat(instance.variables()).isEqualTo(64);
        assertThat(instance.structure().charAt(0)).isEqualTo(Character.toLowerCase(code.charAt(3)));
        instance.constraints().forEach(knapsack -> assertThat(knapsack.max()).isEqualByComparingTo("808"));
        for (RatioInstance.Ratio ratio : instance.ratios()) {
            checkForm(ratio.numerator(), code.charAt(0), code.charAt(5) == 'R' ? 'R' : 'P');
            checkForm(ratio.denominator(), code.charAt(1), code.charAt(5));
        }
    }

    private static void checkForm(LinearForm form, char sign, char order) {
        List<Integer> values =
                form.coefficients().stream().map(BigDecimal::intValueExact).toList();
        assertThat(values).allMatch(value -> Math.abs(value) <= 100);
        assertThat(values.stream().allMatch(value -> value > 0)).isEqualTo(sign == 'P');
        assertThat(values.equals(values.stream().sorted().toList())).isEqualTo(order == 'P');
        assertThat(values.equals(
                        values.stream().sorted(Comparator.reverseOrder()).toList()))
                .isEqualTo(order == 'N');
        if (order != 'R') {
            assertThat(form.constant()).isEqualByComparingTo("1");
        }
    }

    @Test
    void canSortEachRowOnItsOwn() {
        RatioInstance instance = RatioReader.read(
                Field.root(ENGINE.generate("minimax-ratio", json("{'class': 'PP-A-P', 'n': 10, 'byRow': true}"), 0)));
        List<BigDecimal> matrix = instance.ratios().get(0).numerator().coefficients();

        assertThat(matrix.subList(10, 20)).isSorted();
        assertThat(matrix.get(9)).isGreaterThan(matrix.get(10));
    }

    @Test
    void theSeedDecidesTheInstance() {
        assertThat(generate("NN-K-R", 20, 7)).isEqualTo(generate("NN-K-R", 20, 7));
        assertThat(generate("NN-K-R", 20, 7).get("ratios"))
                .isNotEqualTo(generate("NN-K-R", 20, 8).get("ratios"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'class': 'PN-U-R'}               | options.class
            {'class': 'PP-U-R-3', 'p': 4}     | options.p
            {'class': 'PP-A-R', 'n': 100000}  | options.n
            """)
    void refusesBadOptions(String options, String path) {
        assertThatThrownBy(() -> ENGINE.generate("minimax-ratio", json(options), 0))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.path()).isEqualTo(path));
    }
}
