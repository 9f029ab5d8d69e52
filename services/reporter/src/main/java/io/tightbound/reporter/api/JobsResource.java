package io.tightbound.reporter.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.tightbound.core.Progress;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.ingest.Intake;
import io.tightbound.reporter.ingest.JobFeeds;
import io.tightbound.reporter.store.JobFilter;
import io.tightbound.reporter.store.JobStore;
import io.tightbound.reporter.store.JobSummary;
import io.tightbound.schemas.Ids;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Submits, looks up, follows and cancels jobs. Every method blocks on the database. */
@Path("/api/jobs")
@Produces(MediaType.APPLICATION_JSON)
public class JobsResource {

    /** @param next the address of the next page, or null on the last one */
    public record Listing(List<JobSummary> jobs, @Nullable String next) {}

    private final JobStore jobs;
    private final Intake intake;
    private final JobFeeds feeds;
    private final ObjectMapper json;

    JobsResource(JobStore jobs, Intake intake, JobFeeds feeds, ObjectMapper json) {
        this.jobs = jobs;
        this.intake = intake;
        this.feeds = feeds;
        this.json = json;
    }

    @POST
    public Response submit(@HeaderParam("Idempotency-Key") @Nullable String key, InputStream body) {
        if (key != null && !Ids.isValid(key)) {
            throw Refusal.badRequest("Idempotency-Key is no id; use 1 to " + Ids.MAX_LENGTH + " characters");
        }
        return Accepted.at("/api/jobs/", intake.submit(Bodies.read(body), key));
    }

    @GET
    public Listing list(@Context UriInfo address) {
        JobFilter filter = JobQuery.read(address.getQueryParameters());
        JobStore.Page page = jobs.list(filter);
        Long next = page.next();
        return new Listing(page.jobs(), next == null ? null : "/api/jobs" + JobQuery.write(filter, next));
    }

    @GET
    @Path("{id}")
    public Response get(String id) {
        return Response.ok(state(find(id))).build();
    }

    @DELETE
    @Path("{id}")
    public Response cancel(String id) {
        JobSummary job = find(id);
        if (job.finished()) {
            return Response.ok(state(job)).build();
        }
        intake.cancel(List.of(id));
        return Response.accepted(state(find(id))).build();
    }

    @GET
    @Path("{id}/instance")
    public byte[] instance(String id) {
        return jobs.instance(id).orElseThrow(() -> Refusal.missing("instance of job", id));
    }

    @GET
    @Path("{id}/progress")
    public List<Progress> progress(String id) {
        return jobs.progress(find(id).id());
    }

    @GET
    @Path("{id}/events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Blocking
    public Multi<OutboundSseEvent> events(String id, @Context Sse sse) {
        return feeds.follow(find(id).id()).map(update -> {
            if (update instanceof JobFeeds.Changed changed) {
                return sse.newEvent("progress", text(changed.job()));
            }
            return update instanceof JobFeeds.Ended ended
                    ? sse.newEvent("result", new String(ended.result(), StandardCharsets.UTF_8))
                    : sse.newEventBuilder().comment("no change").build();
        });
    }

    private JobSummary find(String id) {
        return jobs.find(id).orElseThrow(() -> Refusal.missing("job", id));
    }

    private Object state(JobSummary job) {
        return job.finished() ? jobs.result(job.id()).orElseThrow(() -> Refusal.missing("job", job.id())) : job;
    }

    private String text(JobSummary job) {
        try {
            return json.writeValueAsString(job);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
