package io.tightbound.reporter.api;

import io.tightbound.reporter.Urls;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** The answer to a submission. */
public record Accepted(String id) {

    /** Status 202, with the id and where to ask after it. */
    static Response at(String collection, String id) {
        return Response.accepted(new Accepted(id))
                .header(HttpHeaders.LOCATION, collection + Urls.escape(id))
                .build();
    }
}
