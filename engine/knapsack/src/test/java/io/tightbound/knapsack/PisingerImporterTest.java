package io.tightbound.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import io.tightbound.knapsack.KnapsackInstance.Level;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PisingerImporterTest {
    private final PisingerImporter importer = new PisingerImporter();

    @Test
    void readsOneFreeLevelAndSkipsTheFlags() {
        KnapsackInstance expected = new KnapsackInstance(
                0, List.of(new Customer("", 4, 7), new Customer("", 2.5, 9)), List.of(new Level("", 10, 1, 0)));
        assertThat(read("2 10\n7 4\n\n 9\t2.5")).isEqualTo(expected);
        assertThat(read("2 10\n7 4\n9 2.5\n0 1\n")).isEqualTo(expected);
    }

    @Test
    void recognisesPairsOfNumbersOnly() {
        assertThat(importer.recognises("items.txt", "2 10\n7 4\n9 2\n")).isTrue();
        assertThat(importer.recognises("graph.txt", "100 200 5\n1 2 30\n")).isFalse();
        assertThat(importer.recognises("plan.txt", "15\n5\n0 1\n")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "3 10/7 4/9 2, line 1, which is 2",
        "999999999 10/7 4, line 1, which is 1",
        "1 0/7 4, line 1, a capacity above 0",
        "2 10/7 4//9 x, line 4, item 2 of 2",
        "2 10/7 -4/9 2, line 2, weight of 0 or more",
        "1 10/7 4/9 2, line 3, correct the number of items"
    })
    void namesTheLineAndTheFix(String lines, String path, String fix) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(fix);
    }

    private KnapsackInstance read(String text) {
        Options none = Options.read(Field.root(Json.object()), List.of());
        return KnapsackReader.instance(Field.root(importer.read(text, none)));
    }
}
