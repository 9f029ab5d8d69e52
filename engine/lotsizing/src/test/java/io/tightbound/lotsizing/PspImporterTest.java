package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PspImporterTest {

    /** Lines end with a slash. The best plan makes items 1, 0, nothing, 0, 1. */
    private static final String FILE = "5/2/0 1 0 0 1/1 0 0 0 1/2//0 5/3 0/";

    private static ObjectNode read(String file) {
        Options none = Options.read(Field.root(Json.object()), List.of());
        return new PspImporter().read(file.replace('/', '\n'), none).put("problem", "lot-sizing");
    }

    @Test
    void aFileIsSolvedToItsOptimum() {
        Result result = Solving.solve(read(FILE + "  /10"), "");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isEqualTo(10);
    }

    @Test
    void theKnownOptimumIsNotInput() {
        assertThat(read(FILE + "7")).isEqualTo(read(FILE)).isEqualTo(read(FILE + "7 12/"));
    }

    @Test
    void isRecognisedByNameOrContent() {
        assertThat(new PspImporter().recognises("week.psp", "")).isTrue();
        assertThat(new PspImporter().recognises("", FILE.replace('/', '\n'))).isTrue();
        assertThat(new PspImporter().recognises("", "3\n10\n4 5\n")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5/2/0 1 0 0/1 0 0 0 1/2/0 5/3 0         | line 3: found 4 numbers; give 5
            5/3/0 1 0 0 1/1 0 0 0 1/2/0 5/3 0       | line 5: found 1 number; give 5
            5/1/0 1 0 0 1/1 0 0 0 1/2/0 5/3 0       | line 4: found 5 numbers; give 1
            5/2/0 1 0 0 1/1 0 0 0 1/2//0 5 1/3 0 1  | line 7: found 3 numbers; give 2
            5/2/0 1 0 0 1/1 0 0 0 1/2/0 5           | line 7: the file ends here
            5/2/0 1 0 0 1/1 0 0 0 1/2/0 5/3 0/1 1/9 | line 8: there is more
            5/2/0 2 0 0 1                           | line 3: found 2 in a due row
            5/two                                   | line 2: found "two"
            """)
    void aFileWhoseSizesDisagreeIsRefusedWithTheLine(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }
}
