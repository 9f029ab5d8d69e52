package io.tightbound.reporter.web;

import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.store.JobStore;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** A job's files, each saved under the job's name. Every method blocks on the database. */
@Path("/")
public class JobDownloads {

    private final JobStore jobs;

    JobDownloads(JobStore jobs) {
        this.jobs = jobs;
    }

    @GET
    @Path("jobs/{id}/result.json")
    public Response result(String id) {
        byte[] result = jobs.result(id).orElseThrow(() -> Refusal.missing("result of job", id));
        return file(id, "-result.json", MediaType.APPLICATION_JSON, result);
    }

    @GET
    @Path("jobs/{id}/instance.json")
    public Response instance(String id) {
        byte[] instance = jobs.instance(id).orElseThrow(() -> Refusal.missing("instance of job", id));
        return file(id, ".json", MediaType.APPLICATION_JSON, instance);
    }

    private Response file(String id, String ending, String type, byte[] content) {
        String name = jobs.find(id).map(job -> new JobRow(job).name()).orElse(id);
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, Urls.attachment(name, ending))
                .build();
    }
}
