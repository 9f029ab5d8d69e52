package io.tightbound.reporter.web;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.Stage;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.pages.JobPage;
import io.tightbound.pages.OpenJob;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.store.JobStore;
import io.tightbound.reporter.store.JobSummary;
import jakarta.inject.Singleton;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Fetches what {@link JobPage} draws: the part of a job's page below its heading, and the same as a file. */
@Singleton
final class JobBody {

    private final JobStore jobs;
    private final JobPage page;

    JobBody(JobStore jobs, Engine engine) {
        this.jobs = jobs;
        this.page = new JobPage(engine);
    }

    String html(JobSummary job) {
        if (job.finished()) {
            Result result = result(job.id());
            return page.finished(result, instance(result), jobs.progress(job.id()));
        }
        String stage = job.stage();
        OpenJob open = new OpenJob(
                job.status().equals("running"),
                stage == null ? null : Stage.valueOf(stage.toUpperCase(Locale.ROOT)),
                job.objective(),
                job.bound(),
                job.seconds());
        return page.open(open, jobs.progress(job.id()));
    }

    String report(String id) {
        Result result = result(id);
        return page.report(result, instance(result), jobs.progress(id));
    }

    Result result(String id) {
        return Json.read(jobs.result(id).orElseThrow(() -> Refusal.missing("result of job", id)), Result.class);
    }

    /** The instance, if there is a plan to draw on it. */
    @Nullable
    JsonNode instance(Result result) {
        try {
            return result.objective() == null
                    ? null
                    : jobs.instance(result.id()).map(Json::parse).orElse(null);
        } catch (InvalidInputException pastThisReportersLimits) {
            return null;
        }
    }
}
