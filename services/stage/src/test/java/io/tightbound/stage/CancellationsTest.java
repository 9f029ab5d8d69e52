package io.tightbound.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellationsTest {

    @ParameterizedTest
    @ValueSource(strings = {"week 7", "week 7\n", "\"week 7\"", "{\"id\": \"week 7\"}"})
    void readsAnIdInEachFormThatAProducerMayChoose(String value) {
        assertThat(Cancellations.idIn(null, value.getBytes(UTF_8))).isEqualTo("week 7");
    }

    @Test
    void takesTheKeyWhenThereIsNoValue() {
        assertThat(Cancellations.idIn("week 7", null)).isEqualTo("week 7");
    }

    @Test
    void anIdThatLooksLikeJsonIsTakenAsItIs() {
        assertThat(Cancellations.idIn(null, "1.50".getBytes(UTF_8))).isEqualTo("1.50");
        assertThat(Cancellations.idIn("\"a\"", "\"a\"".getBytes(UTF_8))).isEqualTo("\"a\"");
    }
}
