package io.tightbound.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Envelope;
import io.tightbound.core.Job;
import io.tightbound.core.Result;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.files.Input;
import java.net.HttpURLConnection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What became of one input on its way to the reporter.
 *
 * @param refusal its result, if it was rejected before it could become a job
 */
record Ticket(String id, @Nullable Result refusal) {

    static Ticket submit(Reporter reporter, Input input) {
        if (input instanceof Input.Unreadable unreadable) {
            String id = reporter.reject(unreadable.name(), unreadable.refusal());
            return new Ticket(id, Result.rejected(id, unreadable.name(), unreadable.refusal()));
        }
        JsonNode document = ((Input.Document) input).json();
        try {
            return new Ticket(reporter.submit(document), null);
        } catch (ServerException e) {
            if (!e.refusesInput()) {
                throw e;
            }
            String id = Objects.requireNonNullElseGet(Envelope.id(document), Engine::newId);
            String path = e.status() == HttpURLConnection.HTTP_CONFLICT ? "id" : e.path();
            return new Ticket(id, Job.of(id, document).rejected(new InvalidInputException(path, e.detail())));
        }
    }
}
