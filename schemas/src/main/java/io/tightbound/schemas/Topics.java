package io.tightbound.schemas;

import io.tightbound.core.Stage;
import java.util.List;

/** The names of the Kafka topics, and of the headers and groups that go with them. */
public final class Topics {

    /** Requests for studies, from anyone to the generator. */
    public static final String STUDIES = "tightbound.studies";

    /** Instances, from anyone to presolve. */
    public static final String INSTANCES = "tightbound.instances";

    /** Internal: which content took which id. The order of the log decides between rivals. */
    public static final String CLAIMS = "tightbound.claims";

    /** Internal: jobs that wait for the heuristic stage. */
    public static final String HEURISTIC = "tightbound.heuristic";

    /** Internal: jobs that wait for the exact stage. */
    public static final String MILP = "tightbound.milp";

    /** Stage changes, better objectives and bounds, keyed by id. */
    public static final String PROGRESS = "tightbound.progress";

    /** Results, keyed by id. */
    public static final String RESULTS = "tightbound.results";

    /** Ids of jobs to stop, as plain text. */
    public static final String CANCELLATIONS = "tightbound.cancellations";

    public static final List<String> ALL =
            List.of(STUDIES, INSTANCES, CLAIMS, HEURISTIC, MILP, PROGRESS, RESULTS, CANCELLATIONS);

    /** The topics whose records are work, each for one of a service's processes. */
    public static final List<String> QUEUES = List.of(STUDIES, INSTANCES, HEURISTIC, MILP);

    /** On an instance: the id to use when the document has none or cannot be read. */
    public static final String ID_HEADER = "tightbound-id";

    /** On progress and results: the {@link Submission#content() fingerprint} of the instance that they speak of. */
    public static final String CONTENT_HEADER = "tightbound-content";

    /** On progress: the job has not entered the record's stage yet, but waits in its queue. */
    public static final String WAITING_HEADER = "tightbound-waiting";

    /** The largest record by default: a 64 MB document, and as much again for a solution and findings. */
    public static final int MAX_RECORD_BYTES = 128 << 20;

    private Topics() {}

    /**
     * Where a job that has been begun waits for a stage. The topic of instances has no room for a checkpoint, so a
     * heuristic worker finishes a presolve that was handed back.
     */
    public static String queueOf(Stage stage) {
        return stage == Stage.MILP ? MILP : HEURISTIC;
    }
}
