package io.tightbound.reporter.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.tightbound.core.Engine;
import io.tightbound.reporter.store.Stores;
import io.tightbound.schemas.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Stores.Shared.class)
class RecorderTest {

    @Test
    void badRecordsAreSetAsideAndTheirNeighboursAreStoredOnce(Stores stores) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        for (String value : List.of(
                "{'id':'a','status':'optimal'}",
                "\0",
                "{'id':'b','status':'optimal','name':'\\u0000'}",
                "{'id':'too-large-for-jsonb','status':'optimal','solution':1.00000000000000000001e-99999}",
                "{'id':'c','status':'failed'}")) {
            records.add(new ConsumerRecord<>(
                    Topics.RESULTS,
                    0,
                    records.size(),
                    null,
                    value.replace('\'', '"').getBytes(UTF_8)));
        }
        ConsumerRecords<String, byte[]> batch =
                new ConsumerRecords<>(Map.of(new TopicPartition(Topics.RESULTS, 0), records), Map.of());
        MeterRegistry meters = new SimpleMeterRegistry();
        JobFeeds feeds = new JobFeeds(stores.jobs);
        Recorder recorder =
                new Recorder(new EventReader(Engine.load()), stores.events, feeds, new Meters(meters, stores.jobs));
        try {
            recorder.record(batch);
            recorder.record(batch);
        } finally {
            feeds.stop(new ShutdownEvent());
        }
        assertThat(stores.view("select id from tightbound.jobs order by id")).containsExactly("(a)", "(b)", "(c)");
        assertThat(stores.view("select origin from tightbound.refused_records order by origin"))
                .containsExactly("(tightbound.results-0-1--1)", "(tightbound.results-0-3--1)");
        assertThat(meters.counter("tightbound.jobs.ended", "status", "optimal").count())
                .isEqualTo(2);
    }
}
