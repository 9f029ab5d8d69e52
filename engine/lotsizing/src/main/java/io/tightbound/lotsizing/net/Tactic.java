package io.tightbound.lotsizing.net;

/**
 * A way to narrow the gap that works in slices, so that several can share the time. Work is counted, not timed, in units
 * of about a second of one core, which keeps a run repeatable.
 */
public interface Tactic {

    /** Works for about so long, and returns the work done. */
    double advance(double work);

    /** Whether more work would be wasted. */
    boolean isExhausted();
}
