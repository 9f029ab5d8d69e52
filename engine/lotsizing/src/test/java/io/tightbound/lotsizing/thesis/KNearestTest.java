package io.tightbound.lotsizing.thesis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KNearestTest {

    @ParameterizedTest
    @CsvSource({"6, 4, 3, 2", "7, 5, 4, 2", "8, 6, 4, 3", "9, 7, 5, 3"})
    void choosesKAsInTheThesisTable(int items, int atEighty, int atSixty, int atForty) {
        assertThat(KNearest.neighbours(items, 0.8)).isEqualTo(atEighty);
        assertThat(KNearest.neighbours(items, 0.6)).isEqualTo(atSixty);
        assertThat(KNearest.neighbours(items, 0.4)).isEqualTo(atForty);
    }
}
