package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.core.input.InvalidInputException;
import io.tightbound.lotsizing.data.Item;
import io.tightbound.lotsizing.data.Line;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HaaseKimmsGeneratorTest {

    @Test
    void followsTheScheme() {
        Line line = Solving.line(Solving.generated(9, 5, 7));
        for (Item item : line.items()) {
            assertThat(Arrays.stream(item.demand())).allMatch(demand -> demand >= 40 && demand <= 60);
            assertThat(item.holdingCost()).isBetween(2.0, 10.0);
            assertThat(item.minBatch())
                    .isCloseTo(0.1 * Arrays.stream(item.demand()).sum(), within(1e-9));
        }
        double busiest = IntStream.range(0, 5)
                .mapToDouble(t -> line.items().stream()
                        .mapToDouble(item -> item.demand()[t])
                        .sum())
                .max()
                .orElseThrow();
        assertThat(line.periods()).allMatch(period -> period.capacity() == busiest * 1.25 && period.positions() == 9);
        assertThat(line.changeoverTime().of(3, 4)).isBetween(2.0, 10.0);
        assertThat(line.changeoverCost().of(3, 4))
                .isEqualTo(50 * line.changeoverTime().of(3, 4));
        assertThat(line.changeoverCost().initial())
                .isEqualTo(line.changeoverCost().between()[0]);
    }

    @Test
    void theSeedDecidesTheInstance() {
        assertThat(Solving.generated(6, 3, 1)).isEqualTo(Solving.generated(6, 3, 1));
        assertThat(Solving.generated(6, 3, 1).get("items"))
                .isNotEqualTo(Solving.generated(6, 3, 2).get("items"));
    }

    @Test
    void refusesASizeBeyondTheLimit() {
        assertThatThrownBy(() -> Solving.generated(10_000, 10_000, 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("TIGHTBOUND_MAX_MODEL_SIZE");
    }
}
