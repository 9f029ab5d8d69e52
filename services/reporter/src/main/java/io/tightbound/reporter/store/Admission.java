package io.tightbound.reporter.store;

/** What became of a job or a study that asked for an id. */
public enum Admission {
    NEW,
    /** The id already holds the same content. */
    REPEATED,
    /** The id holds other content, which stands. */
    TAKEN
}
