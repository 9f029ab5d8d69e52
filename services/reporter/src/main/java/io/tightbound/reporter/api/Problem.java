package io.tightbound.reporter.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.store.StoreException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong with a request, as in RFC 9457.
 *
 * @param path the place in the body that is at fault, if there is one
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        String path) {

    public static final String MEDIA_TYPE = "application/problem+json";

    private static final Logger LOG = Logger.getLogger(Problem.class);

    /** Says what a user needs to know of a failure. The rest goes to the log. */
    public static Problem of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return of(refusal.status(), refusal.detail(), null);
        }
        if (failure instanceof InvalidInputException invalid) {
            return of(400, invalid.reason(), invalid.path());
        }
        if (failure instanceof WebApplicationException web) {
            int status = web.getResponse().getStatus();
            String detail = status == 404 ? "There is nothing at this address." : "This address takes no such request.";
            return of(status, detail + " The API is described at /q/openapi.", null);
        }
        if (failure instanceof StoreException store && !store.causedByData()) {
            LOG.warnf("Could not use the database: %s", store.getMessage());
            return of(503, "PostgreSQL does not answer. Try again shortly.", null);
        }
        LOG.error("A request failed", failure);
        return of(500, "The reporter failed on this request. Its log has the cause.", null);
    }

    private static Problem of(int status, String detail, @Nullable String path) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new Problem("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail, path);
    }
}
