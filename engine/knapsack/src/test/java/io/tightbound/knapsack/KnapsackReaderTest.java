package io.tightbound.knapsack;

import static io.tightbound.knapsack.Instances.ENGINE;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tightbound.core.input.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnapsackReaderTest {
    private static final String LEVEL = "{'serviceRate': 5, 'cv': 1, 'fixedCost': 2}";
    private static final String VALID =
            "'waitingCost': 10, 'customers': [{'arrivalRate': 3, 'revenue': 20}], 'levels': [" + LEVEL + "]";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'arrivalRate': 3   | 'arrivalRate': -3    | customers[0].arrivalRate | found -3; give a number that is 0",
                "'arrivalRate': 3   | 'arivalRate': 3      | customers[0].arivalRate  | arrivalRate",
                "'revenue': 20      | 'revenue': 'NaN'     | customers[0].revenue     | a finite number",
                "'revenue': 20      | 'revenue': 1e999     | customers[0].revenue     | finite",
                "'revenue': 20      | 'revenue': 1e200     | customers[0].revenue     | in other units",
                "'serviceRate': 5   | 'serviceRate': 0     | levels[0].serviceRate    | above 0",
                "'cv': 1            | 'cv': -0.5           | levels[0].cv             | found -0.5",
                "'cv': 1,           | \"\"                 | levels[0].cv             | 1 if exponential",
                "'fixedCost': 2     | 'fixedCost': -2      | levels[0].fixedCost      | 0 or more",
                "'waitingCost': 10  | 'waitingCost': -1    | waitingCost              | 0 or more",
                "'waitingCost': 10, | \"\"                 | waitingCost              | or 0 for none",
                LEVEL + "           | \"\"                 | levels                   | at least one level"
            })
    void namesThePlaceAndTheFix(String good, String bad, String path, String fix) {
        assertThatThrownBy(() -> ENGINE.read(Instances.instance(VALID.replace(good, bad))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(fix);
    }
}
