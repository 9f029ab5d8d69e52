package io.tightbound.common;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Envelope;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Ids;
import io.tightbound.schemas.Origin;
import io.tightbound.schemas.Submission;
import io.tightbound.schemas.Topics;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** Reads what identifies a Kafka record. */
public final class Records {

    private static final int LONGEST_CANCELLATION = 4096;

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

    /** The id that a record of {@link Topics#CANCELLATIONS} names, if it names one. */
    public static @Nullable String cancelledId(ConsumerRecord<String, byte[]> record) {
        String id = idIn(record.key(), record.value());
        return id != null && Ids.isValid(id) ? id : null;
    }

    /** The value is the id as plain text, as a JSON string, or as {@code {"id": ...}}. With no value it is the key. */
    static @Nullable String idIn(@Nullable String key, byte @Nullable [] value) {
        if (value == null || value.length == 0 || value.length > LONGEST_CANCELLATION) {
            return key;
        }
        String text = new String(value, StandardCharsets.UTF_8);
        if (text.equals(key)) {
            return key;
        }
        try {
            JsonNode json = Json.parse(value);
            if (json.isObject()) {
                return Envelope.id(json);
            }
            return json.isTextual() ? json.asText() : text.strip();
        } catch (InvalidInputException plainText) {
            return text.strip();
        }
    }
}
