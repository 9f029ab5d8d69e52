package io.tightbound.stack;

import java.util.List;

/** A topic that the local broker creates if it is missing. */
public record Topic(String name, int partitions) {
    /**
     * The pipeline's topics. The two work queues have one partition: Kafka lets members of a share group share a
     * partition only when they outnumber the partitions, so with more a job could wait while a worker is idle.
     */
    public static final List<Topic> ALL = List.of(
            new Topic("tightbound.studies", 1),
            new Topic("tightbound.instances", 4),
            new Topic("tightbound.heuristic", 1),
            new Topic("tightbound.milp", 1),
            new Topic("tightbound.progress", 4),
            new Topic("tightbound.results", 4),
            new Topic("tightbound.cancellations", 1));
}
