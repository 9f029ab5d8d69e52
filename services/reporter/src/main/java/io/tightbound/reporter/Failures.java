package io.tightbound.reporter;

import io.tightbound.reporter.api.Problem;
import io.tightbound.reporter.web.Views;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure: as a problem document in the API, and as a page in the dashboard. */
public class Failures {

    private static final int RETRY_SECONDS = 2;

    @ServerExceptionMapper
    public Response answer(Exception failure, UriInfo address) {
        Problem problem = Problem.of(failure);
        Response.ResponseBuilder response = Response.status(problem.status());
        if (problem.status() == Response.Status.SERVICE_UNAVAILABLE.getStatusCode()) {
            response.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        if (!address.getPath().startsWith("/api/")) {
            return response.type(Views.HTML)
                    .entity(Views.problem(problem).render())
                    .build();
        }
        return response.type(Problem.MEDIA_TYPE).entity(problem).build();
    }
}
