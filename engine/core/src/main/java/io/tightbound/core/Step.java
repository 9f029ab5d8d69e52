package io.tightbound.core;

/** What a stage gives: the {@link Job} for the stage that comes next, or its {@link Result}. */
public sealed interface Step permits Job, Result {
    String id();
}
