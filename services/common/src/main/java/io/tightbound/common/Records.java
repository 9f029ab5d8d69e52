package io.tightbound.common;

import io.tightbound.schemas.Origin;
import io.tightbound.schemas.Submission;
import io.tightbound.schemas.Topics;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** Reads what identifies a Kafka record. */
public final class Records {

    private Records() {}

    /** The id and fingerprint of a record of {@link Topics#INSTANCES}, whatever it holds. */
    public static Submission submission(ConsumerRecord<?, byte[]> record) {
        return Submission.of(record.value(), origin(record));
    }

    public static Origin origin(ConsumerRecord<?, ?> record) {
        return new Origin(record.partition(), record.offset(), record.timestamp(), header(record, Topics.ID_HEADER));
    }

    public static @Nullable String header(ConsumerRecord<?, ?> record, String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }
}
