package io.tightbound.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {

    @ParameterizedTest
    @ValueSource(strings = {"week 7", "week 7\n", "\"week 7\"", "{\"id\": \"week 7\"}"})
    void readsACancelledIdInEachFormThatAProducerMayChoose(String value) {
        assertThat(Records.idIn(null, value.getBytes(UTF_8))).isEqualTo("week 7");
    }

    @Test
    void takesTheKeyWhenThereIsNoValue() {
        assertThat(Records.idIn("week 7", null)).isEqualTo("week 7");
    }

    @Test
    void anIdThatLooksLikeJsonIsTakenAsItIs() {
        assertThat(Records.idIn(null, "1.50".getBytes(UTF_8))).isEqualTo("1.50");
        assertThat(Records.idIn("\"a\"", "\"a\"".getBytes(UTF_8))).isEqualTo("\"a\"");
    }
}
