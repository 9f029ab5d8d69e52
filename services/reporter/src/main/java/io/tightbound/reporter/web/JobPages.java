package io.tightbound.reporter.web;

import io.quarkus.qute.RawString;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.Urls;
import io.tightbound.reporter.api.JobQuery;
import io.tightbound.reporter.ingest.Intake;
import io.tightbound.reporter.ingest.Meters;
import io.tightbound.reporter.store.JobFilter;
import io.tightbound.reporter.store.JobStore;
import io.tightbound.reporter.store.JobSummary;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The list of jobs with the form for a new one, and each job's page. A live page fetches itself again and takes the part
 * that changes. Every method blocks on the database.
 */
@Path("/")
@Produces(Views.HTML)
public class JobPages {

    private static final int MOST_FAULTS = 10;

    private final JobStore jobs;
    private final Intake intake;
    private final Uploads uploads;
    private final JobBody body;
    private final Meters meters;

    JobPages(JobStore jobs, Intake intake, Uploads uploads, JobBody body, Meters meters) {
        this.jobs = jobs;
        this.intake = intake;
        this.uploads = uploads;
        this.body = body;
        this.meters = meters;
    }

    @GET
    public String list(@Context UriInfo address) {
        JobFilter filter = JobQuery.read(address.getQueryParameters());
        return Views.jobs(JobList.read(jobs, filter, meters.depths()), uploads.choices())
                .render();
    }

    @POST
    @Path("jobs")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(@BeanParam JobForm form, @Context HttpHeaders request) throws IOException {
        Uploads.Outcome outcome = uploads.submit(form);
        List<Receipt.Fault> faults = new ArrayList<>(outcome.refused());
        List<JobRow> accepted = new ArrayList<>();
        for (JobSummary summary : outcome.jobs()) {
            JobRow job = new JobRow(summary);
            if (summary.status().equals("rejected")) {
                faults.add(new Receipt.Fault(job.name(), job.fault(), "/jobs/" + job.key()));
            } else {
                accepted.add(job);
            }
        }
        if (faults.isEmpty() && accepted.size() == 1) {
            return Redirects.to("/jobs/" + accepted.get(0).key(), request);
        }
        int shown = Math.min(faults.size(), MOST_FAULTS);
        Receipt receipt = new Receipt(accepted.size(), faults.subList(0, shown), faults.size() - shown);
        return Response.ok(Views.submitted(receipt).render()).build();
    }

    @GET
    @Path("jobs/{id}")
    public String job(String id) {
        JobSummary job = find(id);
        return Views.job(new JobRow(job), new RawString(body.html(job)), downloads(job))
                .render();
    }

    @POST
    @Path("jobs/{id}/cancel")
    public Response cancel(String id, @Context HttpHeaders request) {
        if (!find(id).finished()) {
            intake.cancel(List.of(id));
        }
        return request.getHeaderString("HX-Request") == null
                ? Redirects.to("/jobs/" + Urls.escape(id), request)
                : Response.noContent().header("HX-Trigger", "refresh").build();
    }

    private JobSummary find(String id) {
        return jobs.find(id).orElseThrow(() -> Refusal.missing("job", id));
    }

    private List<Link> downloads(JobSummary job) {
        String page = "/jobs/" + Urls.escape(job.id());
        List<Link> links = new ArrayList<>();
        boolean hasInstance = jobs.hasInstance(job.id());
        if (job.finished() && job.objective() != null && hasInstance) {
            links.add(new Link("Workbook", page + "/plan.xlsx"));
            links.add(new Link("CSV", page + "/plan.csv"));
        }
        if (job.finished()) {
            links.add(new Link("Report", page + "/report.html"));
            links.add(new Link("Result", page + "/result.json"));
        }
        if (hasInstance) {
            links.add(new Link("Instance", page + "/instance.json"));
        }
        return links;
    }
}
