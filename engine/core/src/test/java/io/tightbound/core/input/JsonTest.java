package io.tightbound.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JsonTest {

    @Property(tries = 2000, seed = "2")
    void noDigitIsLostOnTheWayThroughAMessage(
            @ForAll BigInteger digits, @ForAll @IntRange(min = -30, max = 340) int scale) {
        BigDecimal written = new BigDecimal(digits, scale);

        JsonNode received = Json.read(Json.bytes(Json.parse(written.toString())), JsonNode.class);

        assertThat(Field.root(received).decimal()).isEqualByComparingTo(written);
    }

    @Test
    void refusesDeepNestingAndLongNumbersWithTheSetting() {
        assertThatThrownBy(() -> Json.parse("[".repeat(100_000))).hasMessageContaining("TIGHTBOUND_MAX_NESTING");
        assertThatThrownBy(() -> Json.parse("[" + "1".repeat(101) + "]"))
                .hasMessageContaining("TIGHTBOUND_MAX_NUMBER_LENGTH");
    }

    @Test
    void refusesAnExponentThatWouldTakeGigabytesToSpellOut() {
        Field tiny = Field.root(Json.parse("1e-999999999"));

        assertThatThrownBy(tiny::decimal).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> tiny.integer(0, 5)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void limitsAreSettings() {
        Limits limits = Limits.from(name -> name.equals("TIGHTBOUND_MAX_MODEL_SIZE") ? "1000" : null);

        limits.requireModelSize(1000, "zones", "the matrix");
        assertThatThrownBy(() -> limits.requireModelSize(1001, "zones", "the matrix"))
                .hasMessageStartingWith("zones: the matrix needs 1,001");
        assertThatThrownBy(() -> limits.requireDocumentSize((64 << 20) + 1)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Limits.from(name -> "lots")).hasMessageContaining("whole number");
    }
}
