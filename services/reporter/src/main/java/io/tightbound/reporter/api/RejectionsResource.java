package io.tightbound.reporter.api;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.reporter.ingest.Intake;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;

/** Lets a client record a file that it could not read, so that bad input is stored however it came. */
@Path("/api/rejections")
@Produces(MediaType.APPLICATION_JSON)
public class RejectionsResource {

    private final Intake intake;

    RejectionsResource(Intake intake) {
        this.intake = intake;
    }

    @POST
    public Response reject(InputStream body) {
        Field rejection = Field.root(Json.parse(Bodies.read(body))).only("name", "path", "message");
        String name = rejection.get("name").text("");
        InvalidInputException fault = new InvalidInputException(
                rejection.get("path").text(""), rejection.get("message").text());
        return Accepted.at("/api/jobs/", intake.reject(name.isEmpty() ? null : name, fault));
    }
}
