package io.tightbound.schemas;

import org.jspecify.annotations.Nullable;

/**
 * Where a record stands in its topic. It is the same for every reader and on every delivery.
 *
 * @param timestamp the record's own, which keeps ids apart when a topic is made anew and its offsets start again
 * @param idHeader the value of {@link Topics#ID_HEADER}, if the record has one
 */
public record Origin(
        int partition,
        long offset,
        long timestamp,
        @Nullable String idHeader) {

    /** The origin of a document that is about to be published, with this id in its header. */
    public static Origin unpublished(String id) {
        return new Origin(-1, -1, 0, id);
    }

    /** A short text that tells this record from every other one of its topic. */
    public String position() {
        return partition + "-" + offset + "-" + timestamp;
    }
}
