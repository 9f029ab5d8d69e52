package io.tightbound.reporter.web;

import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.ingest.Intake;
import io.tightbound.reporter.store.StudyStore;
import io.tightbound.reporter.study.StudyReport;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The list of studies with the form for a new one, and each study's page. Every method blocks on the database. */
@Path("/studies")
@Produces(Views.HTML)
public class StudyPages {

    private static final int PAGE_SIZE = 25;

    private final StudyStore studies;
    private final Intake intake;
    private final Shelf shipped;

    StudyPages(StudyStore studies, Intake intake, @ConfigProperty(name = "tightbound.home") String home) {
        this.studies = studies;
        this.intake = intake;
        this.shipped = Shelf.of(home, "studies");
    }

    @GET
    public String list(@QueryParam("skip") int skip) {
        int offset = Math.max(0, skip);
        List<StudyStore.State> found = studies.list(offset, PAGE_SIZE + 1);
        List<Link> paging = new ArrayList<>();
        if (offset > 0) {
            paging.add(new Link("Newest", "/studies"));
        }
        if (found.size() > PAGE_SIZE) {
            paging.add(new Link("Older", "/studies?skip=" + (offset + PAGE_SIZE)));
        }
        return Views.studies(found.stream().limit(PAGE_SIZE).map(StudyRow::new).toList(), shipped.names(), paging)
                .render();
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response start(
            @RestForm List<FileUpload> files, @RestForm @DefaultValue("") String example, @Context HttpHeaders request)
            throws IOException {
        Collection<byte[]> chosen = Attachments.read(files).values();
        if (chosen.isEmpty() && example.isEmpty()) {
            throw Refusal.badRequest("Choose a file or a paper's experiment first.");
        }
        byte[] study = chosen.isEmpty()
                ? Files.readAllBytes(shipped.take(example))
                : chosen.iterator().next();
        return Redirects.to("/studies/" + Urls.escape(intake.startStudy(study)), request);
    }

    @GET
    @Path("{id}")
    public String study(String id) {
        StudyReport report = StudyReport.read(studies, find(id));
        return Views.study(new StudyRow(report.state()), StudyTables.of(report), ProfileChart.of(report.profile()))
                .render();
    }

    @POST
    @Path("{id}/cancel")
    public Response cancel(String id, @Context HttpHeaders request) {
        intake.cancelStudy(find(id).id());
        return Redirects.to("/studies/" + Urls.escape(id), request);
    }

    private StudyStore.State find(String id) {
        return studies.find(id).orElseThrow(() -> Refusal.missing("study", id));
    }
}
