package io.tightbound.knapsack;

import static io.tightbound.knapsack.Instances.generate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.core.input.Field;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import io.tightbound.knapsack.KnapsackInstance.Level;
import org.junit.jupiter.api.Test;

class KnapsackGeneratorTest {

    @Test
    void followsThePapersScheme() {
        KnapsackInstance instance =
                read("'customers': 2000, 'range': 100, 'correlation': 'strong', 'a': 0.5, 'b': 10.1, 'cv': 2");
        assertThat(instance.waitingCost()).isEqualTo(5);
        assertThat(instance.customers()).hasSize(2000).allMatch(c -> c.revenue() == c.arrivalRate() + 10);
        assertThat(instance.levels())
                .containsExactly(
                        new Level("", 100, 2, 12),
                        new Level("", 150, 2, 17),
                        new Level("", 200, 2, 20),
                        new Level("", 250, 2, 23),
                        new Level("", 300, 2, 27));
    }

    @Test
    void weakRevenuesSpanATenthOfTheRangeEachWay() {
        assertThat(read("'range': 20").customers().stream().map(c -> c.revenue() - c.arrivalRate()))
                .containsOnly(-2.0, -1.0, 0.0, 1.0, 2.0);
    }

    @Test
    void wideLevelsFollowTheTotalRate() {
        KnapsackInstance instance = read("'wide': true, 'b': 10.1");
        double total =
                instance.customers().stream().mapToDouble(Customer::arrivalRate).sum();
        assertThat(instance.levels().get(2).serviceRate()).isCloseTo(total / 2, within(1e-3));
    }

    @Test
    void theSeedDecidesTheCustomers() {
        assertThat(generate("", 1)).isEqualTo(generate("", 1));
        assertThat(generate("", 1).get("customers"))
                .isNotEqualTo(generate("", 2).get("customers"));
    }

    @Test
    void refusesMoreCustomersThanADocumentHolds() {
        assertThatThrownBy(() -> generate("'customers': 2000000000", 1)).hasMessageStartingWith("options.customers");
    }

    private static KnapsackInstance read(String options) {
        return KnapsackReader.instance(Field.root(generate(options, 1)));
    }
}
