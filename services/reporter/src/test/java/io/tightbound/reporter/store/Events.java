package io.tightbound.reporter.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.core.Sense;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Origin;
import io.tightbound.schemas.Study;
import io.tightbound.schemas.Submission;
import java.time.Instant;

/** Events for tests. JSON is written with single quotes. */
final class Events {

    static final Instant NOON = Instant.parse("2025-03-01T12:00:00Z");

    private Events() {}

    static ObjectNode json(String text) {
        return (ObjectNode) Json.read(text.replace('\'', '"').getBytes(UTF_8), JsonNode.class);
    }

    static Event.Submitted submitted(String id, String document) {
        byte[] bytes = document.replace('\'', '"').getBytes(UTF_8);
        return new Event.Submitted(NOON, Submission.of(bytes, Origin.unpublished(id)), bytes);
    }

    static Event.Advanced advanced(Event.Submitted job, double seconds, Stage stage, Double objective, Double bound) {
        Progress progress = new Progress(job.id(), seconds, stage, objective, bound);
        return new Event.Advanced(NOON.plusSeconds(1), job.submission().content(), progress, false);
    }

    static Event.Finished finished(Event.Submitted job, String fields) {
        ObjectNode result = json(fields).put("id", job.id());
        return finished(NOON.plusSeconds(5), job.submission().content(), result);
    }

    static Event.Finished finished(Instant at, String content, ObjectNode result) {
        return new Event.Finished(at, content, Json.read(result, Result.class), result);
    }

    static Event.StudyRequested study(String request, Sense sense) {
        return new Event.StudyRequested(NOON, Study.read(json(request)), sense);
    }

    /** The result of the run at this place in the study. */
    static Event.Finished run(Event.StudyRequested study, int position, String fields) {
        ObjectNode result = json(fields)
                .put("id", study.study().runs().get(position).id())
                .put("study", study.study().id());
        return finished(NOON.plusSeconds(5), null, result);
    }
}
