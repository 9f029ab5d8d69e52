package io.tightbound.reporter.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import io.tightbound.files.PlanWriter;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.store.JobStore;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;

/** A job's files, each saved under the job's name. Every method blocks on the database. */
@Path("/")
public class JobDownloads {

    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final JobStore jobs;
    private final Engine engine;
    private final JobBody body;

    JobDownloads(JobStore jobs, Engine engine, JobBody body) {
        this.jobs = jobs;
        this.engine = engine;
        this.body = body;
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

    @GET
    @Path("jobs/{id}/report.html")
    public Response report(String id) {
        return file(id, "-report.html", Views.HTML, body.report(id).getBytes(StandardCharsets.UTF_8));
    }

    @GET
    @Path("jobs/{id}/plan.xlsx")
    public Response workbook(String id) throws IOException {
        return file(id, "-plan.xlsx", WORKBOOK, plan(id, "plan.xlsx"));
    }

    /** The plan's main table. */
    @GET
    @Path("jobs/{id}/plan.csv")
    public Response table(String id) throws IOException {
        return file(id, "-plan.csv", "text/csv;charset=UTF-8", plan(id, "plan.csv"));
    }

    private byte[] plan(String id, String fileName) throws IOException {
        Result result = body.result(id);
        JsonNode solution = result.solution();
        JsonNode instance = body.instance(result);
        if (solution == null || instance == null) {
            throw Refusal.missing("plan of job", id);
        }
        List<Table> tables = engine.read(instance).describe(solution);
        File folder = Files.createTempDirectory("tightbound-plan").toFile();
        try {
            return Files.readAllBytes(
                    PlanWriter.write(result, tables, folder.toPath().resolve(fileName))
                            .get(0));
        } finally {
            for (File written : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
                Files.delete(written.toPath());
            }
            Files.delete(folder.toPath());
        }
    }

    private Response file(String id, String ending, String type, byte[] content) {
        String name = jobs.find(id).map(job -> new JobRow(job).name()).orElse(id);
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, Urls.attachment(name, ending))
                .build();
    }
}
