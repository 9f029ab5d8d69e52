package io.tightbound.reporter.web;

import io.tightbound.core.Engine;
import io.tightbound.core.input.Json;
import io.tightbound.files.Input;
import io.tightbound.files.InstanceReader;
import io.tightbound.reporter.Refusal;
import io.tightbound.reporter.ingest.Intake;
import io.tightbound.reporter.store.JobStore;
import io.tightbound.reporter.store.JobSummary;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes jobs of what the form sends: files of any supported format, or an example. */
@Singleton
final class Uploads {

    /** @param jobs as presolve left them, if it was quick enough */
    record Outcome(List<JobSummary> jobs, List<Receipt.Fault> refused) {}

    private static final long VERDICT_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(25);

    private final Engine engine;
    private final Intake intake;
    private final JobStore jobs;
    private final Shelf examples;

    Uploads(Engine engine, Intake intake, JobStore jobs, @ConfigProperty(name = "tightbound.home") String home) {
        this.engine = engine;
        this.intake = intake;
        this.jobs = jobs;
        this.examples = Shelf.of(home, "examples");
    }

    Choices choices() {
        return Choices.of(engine, examples.names());
    }

    /** Blocks a moment for presolve's verdict, so that a rejection can be shown beside the form. */
    Outcome submit(JobForm form) throws IOException {
        InstanceReader reader = new InstanceReader(engine, form.settings());
        List<String> ids = new ArrayList<>();
        List<Receipt.Fault> refused = new ArrayList<>();
        for (Input input : inputs(reader, form)) {
            try {
                ids.add(submit(input));
            } catch (Refusal refusal) {
                refused.add(new Receipt.Fault(input.source(), refusal.detail(), ""));
            }
        }
        long deadline = System.nanoTime() + VERDICT_NANOS;
        return new Outcome(ids.stream().map(id -> verdict(id, deadline)).toList(), refused);
    }

    private List<Input> inputs(InstanceReader reader, JobForm form) throws IOException {
        Map<String, byte[]> files = Attachments.read(form.files);
        if (!files.isEmpty()) {
            return reader.read(files);
        }
        if (form.example.isEmpty()) {
            throw Refusal.badRequest("Choose a file or an example first.");
        }
        List<Input> inputs = new ArrayList<>();
        reader.read(List.of(examples.take(form.example)), inputs::add);
        return inputs;
    }

    private String submit(Input input) {
        return input instanceof Input.Unreadable unreadable
                ? intake.reject(unreadable.name(), unreadable.refusal())
                : intake.submit(Json.document(((Input.Document) input).json()), null);
    }

    private JobSummary verdict(String id, long deadline) {
        while (true) {
            JobSummary job = jobs.find(id).orElseThrow(() -> Refusal.missing("job", id));
            if (job.finished() || job.stage() != null || deadline - System.nanoTime() < 0) {
                return job;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }
}
