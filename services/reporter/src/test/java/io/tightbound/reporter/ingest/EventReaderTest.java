package io.tightbound.reporter.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.Sense;
import io.tightbound.reporter.store.Event;
import io.tightbound.schemas.Topics;
import java.time.Instant;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventReaderTest {

    private final Engine engine = Engine.load();
    private final EventReader reader = new EventReader(engine);

    @ParameterizedTest
    @NullSource
    @ValueSource(
            strings = {
                "",
                "\0",
                "null",
                "[]",
                "{'id':'a'}",
                "{'status':'optimal','stage':'milp'}",
                "{'id':'a\\u0000','status':'optimal','stage':'milp'}",
                "{'id':'a','status':'splendid','stage':'lunch'}",
                "{'id':'a','status':'optimal','stage':'milp','objective':1e999}",
                "{'id':'a','status':'optimal','stage':'milp','bound':'NaN'}"
            })
    void nonsenseIsRefusedExceptAsAnInstance(String value) {
        for (String topic : new String[] {Topics.RESULTS, Topics.PROGRESS, Topics.STUDIES}) {
            assertThat(read(topic, value, 1000))
                    .isInstanceOfSatisfying(
                            Event.Refused.class,
                            refused -> assertThat(refused.origin()).isEqualTo(topic + "-2-7-1000"));
        }
        assertThat(read(Topics.INSTANCES, value, 1000)).isInstanceOf(Event.Submitted.class);
    }

    @Test
    void aResultKeepsFieldsOfALaterVersion() {
        Event.Finished event = (Event.Finished) read(Topics.RESULTS, "{'id':'a','status':'unknown','novelty':1}", 1000);
        assertThat(event.document().has("novelty")).isTrue();
    }

    @Test
    void aTimestampIsNeverInTheFuture() {
        assertThat(read(Topics.INSTANCES, "", Long.MAX_VALUE).at()).isBeforeOrEqualTo(Instant.now());
        assertThat(read(Topics.INSTANCES, "", 1000).at()).isEqualTo(Instant.ofEpochSecond(1));
    }

    @Test
    void aStudyTakesTheSenseOfItsFamily() {
        for (Family<?, ?> family : engine.families()) {
            Event.StudyRequested event =
                    (Event.StudyRequested) read(Topics.STUDIES, "{'problem':'" + family.name() + "'}", 1000);
            assertThat(event.sense())
                    .isEqualTo(family.name().equals("congested-knapsack") ? Sense.MAXIMISE : Sense.MINIMISE);
        }
    }

    private Event read(String topic, String value, long timestamp) {
        byte[] bytes = value == null ? null : value.replace('\'', '"').getBytes(UTF_8);
        return reader.read(new ConsumerRecord<>(
                topic,
                2,
                7,
                timestamp,
                TimestampType.CREATE_TIME,
                0,
                0,
                null,
                bytes,
                new RecordHeaders(),
                Optional.empty()));
    }
}
