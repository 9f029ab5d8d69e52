package io.tightbound.bench.peer;

/** What every solver is given for a run: seconds, the relative gap at which to stop, and threads. */
public record Budget(double timeLimit, double gap, int threads) {}
