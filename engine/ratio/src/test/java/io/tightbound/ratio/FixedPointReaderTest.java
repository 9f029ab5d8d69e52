package io.tightbound.ratio;

import static io.tightbound.ratio.Solving.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedPointReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"1, -2147483648, 2147483647", "3, 0.1, -0.07, 1e3", "0.000000001, 2.147483647", "2.0, -0.0"})
    void readsShortDecimalsExactly(String numbers) {
        assertThat(FixedPointReader.read(json("[" + numbers + "]")))
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactlyElementsOf(
                        Arrays.stream(numbers.split(", ")).map(BigDecimal::new).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2147483648",
                "0.5, 2147483647",
                "0.30000000000000004",
                "0.1000000000000000000001",
                "1e-10",
                "1e300",
                "1, NaN",
                "1, '2'",
                "null"
            })
    void leavesEverythingElseToTheGeneralReader(String numbers) {
        assertThat(FixedPointReader.read(json("[" + numbers + "]"))).isNull();
    }
}
