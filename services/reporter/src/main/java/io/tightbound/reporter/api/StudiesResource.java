package io.tightbound.reporter.api;

import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.ingest.Intake;
import io.tightbound.reporter.store.StudyStore;
import io.tightbound.reporter.study.StudyCsv;
import io.tightbound.reporter.study.StudyMarkdown;
import io.tightbound.reporter.study.StudyReport;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;

/** Starts, reports on and cancels studies. Every method blocks on the database. */
@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
public class StudiesResource {

    private final StudyStore studies;
    private final Intake intake;

    StudiesResource(StudyStore studies, Intake intake) {
        this.studies = studies;
        this.intake = intake;
    }

    @POST
    public Response start(InputStream body) {
        return Accepted.at("/api/studies/", intake.startStudy(Bodies.read(body)));
    }

    @GET
    @Path("{id}")
    public StudyReport report(String id) {
        return StudyReport.read(studies, progress(id));
    }

    @GET
    @Path("{id}/progress")
    public StudyStore.State progress(String id) {
        return studies.find(id).orElseThrow(() -> Refusal.missing("study", id));
    }

    @DELETE
    @Path("{id}")
    public Response cancel(String id) {
        StudyStore.State study = progress(id);
        if (!study.running()) {
            return Response.ok(study).build();
        }
        intake.cancelStudy(id);
        return Response.accepted(study).build();
    }

    @GET
    @Path("{id}/summary.csv")
    @Produces("text/csv;charset=UTF-8")
    public Response csv(String id) {
        return download(StudyCsv.summary(report(id)), id, ".csv");
    }

    @GET
    @Path("{id}/profile.csv")
    @Produces("text/csv;charset=UTF-8")
    public Response profile(String id) {
        return download(StudyCsv.profile(report(id)), id, "-profile.csv");
    }

    @GET
    @Path("{id}/summary.md")
    @Produces("text/markdown;charset=UTF-8")
    public Response markdown(String id) {
        return download(StudyMarkdown.of(report(id)), id, ".md");
    }

    private static Response download(String text, String id, String ending) {
        return Response.ok(text)
                .header(HttpHeaders.CONTENT_DISPOSITION, Urls.attachment(id, ending))
                .build();
    }
}
