package io.tightbound.stack;

import io.tightbound.schemas.Topics;
import java.time.Duration;
import java.util.List;

/** A topic that the local broker creates if it is missing. */
public record Topic(String name, int partitions, Duration retention) {
    private static final Duration WEEK = Duration.ofDays(7);

    /** The topics that share groups read. */
    public static final List<String> QUEUES = List.of(Topics.STUDIES, Topics.INSTANCES, Topics.HEURISTIC, Topics.MILP);

    /**
     * The pipeline's topics. A queue has one partition: Kafka lets members of a share group share a partition only when
     * they outnumber the partitions, so with more a job could wait while a worker is idle.
     */
    public static final List<Topic> ALL = Topics.ALL.stream().map(Topic::named).toList();

    public Topic(String name, int partitions) {
        this(name, partitions, WEEK);
    }

    private static Topic named(String name) {
        return switch (name) {
            case Topics.CLAIMS -> new Topic(name, 1, Duration.ofDays(2));
            case Topics.PROGRESS, Topics.RESULTS -> new Topic(name, 4);
            default -> new Topic(name, 1);
        };
    }
}
